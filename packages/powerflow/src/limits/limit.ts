import type { LimitKind } from '@var/model';
import type { Adjoint } from '../tuple/adjoint.js';

/** One side of one limit of a study. */
export interface Limit {
  kind: Exclude<LimitKind, 'diverged'>;
  side: 'min' | 'max';
  /** A bus number, a branch, a generator or a plant's name. */
  element: string;
  /** The index of the bus at which it acts; a branch's from bus. That of a margin depends on the tuple: see `busOf`. */
  bus: number;
  /** The excess, in p.u., up to which it counts as met. */
  tolerance: number;
  /** If not, an excess is reported but leaves the tuple secure. */
  enforced: boolean;
}

/** The tolerances that define "secure", in p.u. */
export const TOLERANCES = {
  voltage: 1e-4,
  deviation: 1e-4,
  current: 1e-3,
  reactive: 1e-3,
  slack: 1e-3,
  /** A share of the load. */
  margin: 1e-3,
} as const;

/** The same for the settings of shunts, taps and banks: in p.u., and in steps. */
export const SETTING_TOLERANCE = 1e-6;

/** The limits of one kind. Indices count within the group. */
export interface LimitGroup {
  readonly limits: Limit[];
  /** Writes the excess of each in the solved tuple: −Infinity where it does not apply. */
  evaluate(excess: Float64Array): void;
  /** After `evaluate`: adds the partial derivatives of one excess. */
  differentiate(limit: number, adjoint: Adjoint): void;
}

/** The lower and then the upper limit of a quantity. */
export function bothSides(kind: Limit['kind'], element: string, bus: number, enforced = true): Limit[] {
  const tolerance = TOLERANCES[kind];
  return (['min', 'max'] as const).map((side) => ({ kind, side, element, bus, tolerance, enforced }));
}

/** In a list made of `bothSides`: how an excess moves with its quantity. */
export function signOf(limit: number): 1 | -1 {
  return limit & 1 ? 1 : -1;
}
