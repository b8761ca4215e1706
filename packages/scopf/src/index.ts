export { buildOpf, type OpfResult } from './opf.js';
export { buildScopf } from './scopf.js';
export type {
  ActiveLimit,
  CollapseGuard,
  PointResult,
  PointSpec,
  ScopfResult,
  ScopfSpec,
  TupleResult,
  TupleVoltages,
} from './spec.js';
