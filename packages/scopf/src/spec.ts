import type { LimitKind, PointSettings } from '@var/model';

/** Which program to build from a study. */
export interface ScopfSpec {
  points: PointSpec[];
  /**
   * By candidate, in p.u. Equal bounds fix a size. A dynamic candidate holds its voltage if it is
   * required or its upper bound is above zero.
   */
  sizes: { lower: Float64Array; upper: Float64Array; start: Float64Array };
  /**
   * - `cost`: (1), with a pull of the voltages to 1 p.u. that makes the settings unique but is far too weak to move it.
   * - `flatness`: (31).
   * - `violation`: only the priced excesses of `elastic`, and that pull.
   */
  objective: 'cost' | 'flatness' | 'violation';
  /** Lets dynamic candidates that may stay unbuilt act without holding their voltage: a relaxation of site choice. */
  relaxSites?: boolean;
  /**
   * The price of each p.u. by which a kind of limit is exceeded; kinds left out are hard. `diverged` prices
   * power injected from nowhere, without which a tuple has no power flow. Held voltages stay in their band.
   */
  elastic?: Partial<Record<LimitKind, number>>;
}

/** An operating point with the states to model, and where to start. */
export interface PointSpec {
  point: number;
  /** Normal operation first. */
  tuples: TupleVoltages[];
  settings: PointSettings;
  /** Controls that keep the values of `settings`, in every state. */
  frozen?: number[];
  /** The collapse constraints of this point. */
  guards?: CollapseConstraint[];
}

/** Keeps a bus that does not hold its voltage away from voltage collapse in one state. */
export interface CollapseConstraint {
  state: number;
  bus: number;
  /** In p.u. The voltage lies about half of this, or more, above the bottom of its Q-V curve. */
  drop: number;
}

/** @deprecated Use `CollapseConstraint`. */
export type CollapseGuard = CollapseConstraint;

export interface TupleVoltages {
  state: number;
  vm: Float64Array;
  va: Float64Array;
  /** They solve the balances at the starting settings, so the tuple needs no power from nowhere. */
  isPowerFlow?: boolean;
}

/** A solved program, in the study's terms. */
export interface ScopfResult {
  sizes: Float64Array;
  /** (1), in the study's unit. */
  cost: number;
  /** (31). */
  flatness: number;
  points: PointResult[];
}

export interface PointResult extends PointSpec {
  tuples: TupleResult[];
  /** By candidate: the cost saved at this point alone by one more p.u. of size. */
  sizePrices: Float64Array;
}

export interface TupleResult extends TupleVoltages {
  /** By bus: the rise of the objective with each p.u. of reactive load; for `cost`, in the study's unit. */
  reactivePrices: Float64Array;
  /** Limits that bind or are exceeded. */
  limits: ActiveLimit[];
}

export interface ActiveLimit {
  kind: LimitKind;
  side: 'min' | 'max';
  /** A bus number, a branch, a generator or a plant's name. */
  element: string;
  /** Index of the bus at which it acts. */
  bus: number;
  /** The fall of the objective with each p.u. that it is eased; for `cost`, in the study's unit. */
  price: number;
  /** In p.u.; above zero only where it is elastic. */
  excess: number;
}
