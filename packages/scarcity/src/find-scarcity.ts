import {
  type Covers,
  type Fault,
  type InputHash,
  resolveStudy,
  type Study,
  type StudySource,
  stageNames,
  type TupleLabel,
  type Violation,
} from '@var/model';
import {
  type ComputeOptions,
  type ContingencyAnalysis,
  type Progress,
  SolutionStore,
  withExecutors,
} from '@var/security';
import { type Examination, examine } from './examine.js';
import { type HotSpot, rankHotSpots } from './hot-spots.js';
import { SETTINGS } from './settings.js';

/** When reactive power runs out, and where. */
export interface Scarcity {
  version: 1;
  study: string;
  /** The first stage that cannot be secured without new assets. */
  breakPoint: string | null;
  stages: StageScarcity[];
  /** At the break point, the worst first. */
  hotSpots: HotSpot[];
  worstTuples: (TupleLabel & { violation: number })[];
  inputs: InputHash[];
  /** As in a plan. */
  covers?: Covers;
  warnings?: Fault[];
}

export interface StageScarcity extends Reserve {
  name: string;
  secure: boolean;
  status: Examination['status'];
  tuples: { total: number; secure: number };
  /** The largest excess of an enforced limit. */
  worstViolation: Violation | null;
  /** With `incurable: set-aside`: what no candidate cures. It makes no break point. */
  exceptions?: Violation[];
}

/** What the regulating units together could still produce, and absorb, in the tuple that leaves least. */
export interface Reserve {
  reserveUpMvar: number | null;
  reserveDownMvar: number | null;
}

/** With the power flows behind it, at the break point or else at the last stage. */
export interface ScarcityResult {
  scarcity: Scarcity;
  study: Study;
  survey: ContingencyAnalysis;
}

export interface ScarcityOptions extends ComputeOptions {
  onProgress?: (progress: Progress) => void;
}

/** The name of the only stage of a study without a transition. */
export const ONLY_STAGE = 'base';

/** Walks the study's transition and examines each stage with nothing built. */
export function findScarcity(source: StudySource, options: ScarcityOptions = {}): Promise<ScarcityResult> {
  const names = stageNames(source);
  const staged = (names.length > 0 ? names : [undefined]).map((stage) => resolveStudy(source, { stage }));
  const studies = staged.map((study) => ({ ...study, candidates: [] }));
  return withExecutors(studies, options, async (executors) => {
    const examinations: Examination[] = [];
    let store: SolutionStore | undefined;
    for (const executor of executors) {
      store = new SolutionStore(executor, store);
      const isPast = examinations.some(({ status }) => status === 'insecure');
      const maxOptimised = isPast ? SETTINGS.mostOptimised.later : SETTINGS.mostOptimised.atBreakPoint;
      examinations.push(
        await examine(store, {
          maxOptimised,
          candidates: staged[0].candidates,
          onProgress: options.onProgress,
        }),
      );
    }
    return summarise(source, studies, examinations);
  });
}

/** Null where no power flow converged, or where a unit has no limit. */
export function leastReserve({ network }: Study, { points }: ContingencyAnalysis): Reserve {
  const least = (side: 'reserveUp' | 'reserveDown') => {
    const reserve = points.reduce((min, point) => Math.min(min, point[side]), Infinity);
    return Number.isFinite(reserve) ? reserve * network.baseMva : null;
  };
  return { reserveUpMvar: least('reserveUp'), reserveDownMvar: least('reserveDown') };
}

function summarise(source: StudySource, studies: Study[], examinations: Examination[]): ScarcityResult {
  const stages = examinations.map(({ status, survey: analysis }, k): StageScarcity => {
    const worst = analysis.violations.find(({ enforced }) => enforced);
    return {
      name: studies[k].stage ?? ONLY_STAGE,
      secure: status === 'secure',
      status,
      tuples: { total: analysis.tuples, secure: analysis.secureTuples },
      worstViolation: worst ?? null,
      ...(analysis.exceptions && { exceptions: analysis.exceptions }),
      ...leastReserve(studies[k], analysis),
    };
  });
  const breakIndex = stages.findIndex(({ status }) => status === 'insecure');
  const [study, examination] = [studies.at(breakIndex) as Study, examinations.at(breakIndex) as Examination];
  const worstTuples = examination.survey.worstTuples.map(({ point, state, violation }) => {
    const { scenario, period } = study.points[point];
    return { scenario, period, contingency: study.states[state].name, violation };
  });
  const scarcity: Scarcity = {
    version: 1,
    study: study.name,
    breakPoint: stages[breakIndex]?.name ?? null,
    stages,
    hotSpots: breakIndex < 0 ? [] : rankHotSpots(study, examination),
    worstTuples: breakIndex < 0 ? [] : worstTuples,
    inputs: source.inputs,
    ...(study.covers && { covers: study.covers }),
    warnings: source.resultWarnings ?? source.warnings,
  };
  return { scarcity, study, survey: examination.survey };
}
