export { type Progress, serveTasks } from '@var/security';
export { Checkpoint } from '@var/workers';
export { type PlanOptions, planStudy } from './plan-study.js';
export type { MachineUse } from './result/machines.js';
export type { Evidence, PlanResult } from './result/plan-result.js';
export { METHOD_NAMES, type MethodName } from './search/listed.js';
export { solveOpf } from './solve-opf.js';
export { choosePoints, type PointChoice } from './verification/choose-points.js';
export {
  type Assessment,
  type AssessOptions,
  assessGrid,
  type Coverage,
  type VerifyOptions,
  verifyPlan,
} from './verify.js';
