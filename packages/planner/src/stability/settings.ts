/** The tuning of what is told of voltage stability. Margins are shares of the load. */
export const STABILITY = {
  plan: {
    /** A plan states a margin up to this. */
    horizon: 1,
    /** Its hardest tuples: so many by their deviation, by their reserve, of those that bind; and the worst at so many `points` of least reserve. */
    tuples: { byDeviation: 6, byReserve: 2, binding: 6, points: 6 },
    /** At the worst point, this share of a long list of outages is examined by each measure. */
    shareOfStates: 0.05,
  },
  analysis: {
    horizon: 10,
    /** So many of the hardest tuples by each measure go first; of few operating points, more. */
    hardest: 8,
    hardestTuples: 200,
    /** The tuples that are ranked by default, those that get a P-V curve, and the buses that each curve shows. */
    ranked: 25,
    curves: 3,
    buses: 5,
    /** The weakest buses that get a Q-V curve unless others are named. */
    qvBuses: 3,
  },
} as const;
