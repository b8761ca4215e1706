import type { ControlKind, OperatingPoint, Study } from '@var/model';
import type { Node } from './algebra/nodes.js';
import type { Program } from './algebra/program.js';
import type { LimitLabel, TupleLimits } from './limits.js';
import type { SettingVariables } from './point-settings.js';
import type { Size } from './sizes.js';
import type { ScopfSpec, TupleVoltages } from './spec.js';
import type { TupleSets } from './tuple-sets.js';

/** One state at one operating point, as its constraints see it. Variables and rows are indices into `program`. */
export interface TupleModel {
  study: Study;
  spec: ScopfSpec;
  point: OperatingPoint;
  /** 0 is normal operation. */
  state: number;
  start: TupleVoltages;
  /** (15): the active power of each generator. */
  dispatch: Float64Array;
  sets: TupleSets;

  program: Program;
  /** By candidate. */
  sizes: Size[];
  /** By bus: its voltage and its balances. There are holes at the buses that the outage cuts off. */
  nodes: Node[];
  /** Those of normal operation at the same point. */
  normalNodes: Node[];
  limits: TupleLimits;
  settings: SettingVariables;
  /** The variable of a control in this state, or −1 if the element has no such control. */
  setting(kind: ControlKind, index: number): number;
}

/** Adds variables and rows to one tuple. */
export type Constraint = (tuple: TupleModel) => void;

/** The name of a limit that belongs to a bus. */
export function busLimit({ study }: TupleModel, kind: LimitLabel['kind'], bus: number): LimitLabel {
  return { kind, element: String(study.network.buses[bus].id), bus };
}
