export {
  /** @deprecated Use `costOf` of `@var/model`. */
  costOf,
  /** @deprecated Use `withinRange` of `@var/model`. */
  withinRange,
} from '@var/model';
export {
  /** @deprecated Use `EXCESS_PRICES` of `@var/scopf`. */
  EXCESS_PRICES,
  /** @deprecated Use `LIKE_EASING` of `@var/scopf`. */
  LIKE_EASING,
  /** @deprecated Use `largestExcess` of `@var/scopf`. */
  largestExcess,
  /** @deprecated Use `PointSolution` of `@var/scopf`. */
  type PointSolution as Draft,
  /** @deprecated Use `REAL_EXCESS` of `@var/scopf`. */
  REAL_EXCESS,
} from '@var/scopf';
export {
  /** @deprecated Use `Attempt` of `@var/security`. */
  type Attempt,
  /** @deprecated Use `Build` of `@var/security`. */
  type Build,
  /** @deprecated Use `ComputeOptions` of `@var/security`. */
  type ComputeOptions,
  /** @deprecated Use `ContingencyAnalysis` of `@var/security`. */
  type ContingencyAnalysis as Survey,
  /** @deprecated Use `Executor` of `@var/security`. */
  type Executor as Team,
  /** @deprecated Use `InsecureTuple` of `@var/security`. */
  type InsecureTuple,
  /** @deprecated Use `PointAnalysis` of `@var/security`. */
  type PointAnalysis as PointSurvey,
  /** @deprecated Use `Progress` of `@var/security`. */
  type Progress,
  /** @deprecated Use `roundDown` of `@var/security`. */
  roundDown,
  /** @deprecated Use `roundSizesUp` of `@var/security`. */
  roundSizesUp,
  /** @deprecated Use `roundUp` of `@var/security`. */
  roundUp,
  /** @deprecated Use `serveTasks` of `@var/security`. */
  serveTasks,
  /** @deprecated Use `solutionCarrier` of `@var/security`. */
  solutionCarrier as draftCarrier,
  /** @deprecated Use `sweep` of `@var/security`. */
  sweep,
  /** @deprecated Use `WorstViolation` of `@var/security`. */
  type WorstViolation as SurveyedViolation,
  /** @deprecated Use `withExecutors` of `@var/security`. */
  withExecutors as withTeams,
} from '@var/security';
export {
  /** @deprecated Use `Checkpoint` of `@var/workers`. */
  Checkpoint,
  /** @deprecated Use `CheckpointOrigin` of `@var/workers`. */
  type CheckpointOrigin,
} from '@var/workers';
export { Ledger } from './ledger.js';
