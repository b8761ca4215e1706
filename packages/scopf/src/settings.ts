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
} as const;
