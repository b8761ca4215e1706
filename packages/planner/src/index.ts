export { type Progress, serveTasks } from '@var/security';
export { Checkpoint } from '@var/workers';
export { type PlanOptions, planStudy } from './plan-study.js';
export { PlanSequence, type Sweep, type SweepRow, sweepRow } from './plan-sweep.js';
export type { AssetEffect } from './result/asset-effects.js';
export type { MachineUse } from './result/machines.js';
export type { Evidence, PlanResult } from './result/plan-result.js';
export { METHOD_NAMES, type MethodName } from './search/listed.js';
export { solveOpf } from './solve-opf.js';
export {
  analyseStability,
  type BusQvCurve,
  type Stability,
  type StabilityOptions,
  type TuplePvCurve,
} from './stability/analyse-stability.js';
export type { BusCurves } from './stability/labels.js';
export type { WorstCurve } from './stability/plan-stability.js';
export { stabilityTables } from './stability/stability-tables.js';
export { choosePoints, type PointChoice } from './verification/choose-points.js';
export {
  type Assessment,
  type AssessOptions,
  assessGrid,
  type Coverage,
  type VerifyOptions,
  verifyPlan,
} from './verify.js';
