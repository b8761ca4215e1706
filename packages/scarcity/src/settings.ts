/** The tuning constants of this package. */
export const SETTINGS = {
  /** Insecure points that get their own NLP: many at the break point, which ranks the buses, and few after it. */
  mostOptimised: { atBreakPoint: 200, later: 20 },
  nlp: {
    /**
     * The voltage limits are the ones to relax. The others are elastic only so that the NLP always has a
     * solution: reactive power is dear enough to be exceeded only where no voltage can give way instead.
     */
    excessPrices: { voltage: 1, reactive: 30, current: 0.03, slack: 0.03, diverged: 100 },
    /** Contingencies in the NLP of one point. */
    mostStates: 30,
    /** Failed points that get their NLP in the first wave. The number doubles with each further one. */
    firstAtOnce: 2,
  },
  linear: {
    /** Of the points that fail in one wave, so many have their contingencies tried for a cure. */
    pointsToCure: 2,
  },
} as const;
