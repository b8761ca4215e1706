export { type Progress, serveTasks } from '@var/security';
export { Checkpoint } from '@var/workers';
export { type PlanOptions, planStudy } from './plan-study.js';
export type { MachineUse } from './result/machines.js';
export type { Evidence, PlanResult } from './result/plan-result.js';
export { METHOD_NAMES, type MethodName } from './search/listed.js';
export { solveOpf } from './solve-opf.js';
export { type Assessment, type AssessOptions, assessGrid, verifyPlan } from './verify.js';
