export type { ActivePower } from './algebra/arc-terms.js';
export type { Node } from './algebra/nodes.js';
export {
  constraintAssetsHoldVoltage,
  constraintBank,
  constraintDynamicAsset,
  constraintShunt,
} from './constraints/assets.js';
export {
  type CurrentRows,
  constraintBranchFlow,
  constraintCurrentLimit,
  variableTapRatio,
} from './constraints/branches.js';
export { type BusVoltage, constraintPowerBalance, variableVoltage } from './constraints/buses.js';
export { constraintCollapse } from './constraints/collapse.js';
export { constrain, type Inequality, type Term } from './constraints/constrain.js';
export {
  constraintActivePower,
  constraintGeneratorCapability,
  constraintPlantCapability,
  constraintPooledCapability,
} from './constraints/generation.js';
export type { LimitLabel } from './limits.js';
export { buildOpf, type OpfResult } from './opf.js';
export { buildScopf, type ScopfOptions } from './scopf.js';
export { EXCESS_PRICES, LIKE_EASING, REAL_EXCESS } from './settings.js';
export type { Size } from './sizes.js';
export { idleStates } from './solving/idle-states.js';
export {
  largestExcess,
  type PointSolution,
  type ProgramOutcome,
  type ProgramRequest,
  type ScopfEngine,
  solveScopf,
} from './solving/solve-scopf.js';
export type {
  ActiveLimit,
  CollapseConstraint,
  CollapseGuard,
  PointResult,
  PointSpec,
  ScopfResult,
  ScopfSpec,
  TupleResult,
  TupleVoltages,
} from './spec.js';
export { formulateTuple } from './tuple.js';
export { busLimit, type Constraint, type TupleModel } from './tuple-model.js';
export type { Pool, TupleSets, UnitInService } from './tuple-sets.js';
