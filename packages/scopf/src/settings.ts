import type { LimitKind } from '@var/model';

/** The tuning constants of this package. */
export const SETTINGS = {
  objective: {
    /**
     * The weight of the mean (V − 1)² of an operating point, against 1 for a p.u. of the cheapest asset.
     * Voltages 5 % off then weigh as much as 0.0025 Mvar on a base of 100 MVA.
     */
    voltagePull: 1e-2,
    /** Keeps the size of a free asset from drifting up to its cap. Against 1 for the cheapest that has a price. */
    leastCost: 1e-3,
  },
  /**
   * Even an elastic voltage stays where the equations mean something, in p.u. Enough banks would carry any
   * load at a high enough one. The ceiling is at least `aboveBand` over the bus's band.
   */
  elasticVoltage: { floor: 0.3, ceiling: 1.3, aboveBand: 0.1 },
  reading: {
    /**
     * An interior-point solver never quite reaches a bound: a size this close to its least, in p.u., is on it.
     * A bank's size moves voltages, so it gets less leeway.
     */
    boundDistance: { bank: 2e-5, dynamic: 1e-4 },
    /** Multipliers and excesses below this are what the barrier leaves of zero. */
    negligible: 1e-5,
  },
  /** The sweeps over the buses that smooth the starting voltages of an OPF. */
  opfStartSweeps: 20,
  solving: {
    /** The solver's options, and those that differ in the last resort of a flat start. */
    solver: { tolerance: 1e-7, initialBarrier: 1e-2, boundPush: 1e-2, maxIterations: 400 },
    solverFromFlatStart: { initialBarrier: 0.1, boundPush: 0.01 },
    /** Makes `EXCESS_PRICES` dearer than any asset, so that the cheapest plan has no excess if one without exists. */
    prohibitive: 1e4,
    /** In p.u. A power flow this far from an NLP's voltages at the same settings is no start for the next. */
    farApart: 0.05,
    collapse: {
      /** In p.u. An NLP's voltage and a power flow's that differ by more are two solutions of the same equations. */
      otherSolution: 2e-3,
      /** Of a state's collapse constraints, in p.u. Newton's method can miss a stable solution that is merely near collapse, so they widen. */
      drops: [0.02, 0.06],
      /** Times that a request is solved again with further collapse constraints. */
      mostRounds: 4,
    },
    idle: {
      /** A contingency is idle up to this share of what the weightiest one of its point is worth. */
      leastShare: 1e-3,
      /** In a point with fewer buses × tuples, an idle tuple costs less than the round that might have to bring it back. */
      worthPruning: 3000,
    },
  },
} as const;

/**
 * Prices of the excesses, in p.u. of voltage. A shortage of reactive power then shows in the voltages,
 * a unit's range is exceeded only where nothing else helps, and power from nowhere is the last resort.
 * Active power is cheap, as settings can do little about it and should not distort the voltages to try.
 */
export const EXCESS_PRICES = {
  voltage: 1,
  deviation: 1,
  reactive: 0.3,
  current: 0.03,
  slack: 0.03,
  diverged: 10,
  margin: 0.1,
} as const;

/** A like easing of each kind of limit, in p.u., so that their prices can be compared. */
export const LIKE_EASING: Record<LimitKind, number> = {
  voltage: 0.01,
  deviation: 0.01,
  reactive: 0.1,
  current: 0.1,
  slack: 0.1,
  diverged: 0,
  margin: 0.01,
};

/** In p.u. Less than this proves nothing: it is within the tolerance of "secure". */
export const REAL_EXCESS = 1e-4;
