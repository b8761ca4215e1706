/** What the generator assumes, searches and refuses. */
export const SETTINGS = {
  history: {
    /** A shorter history is refused. */
    minHours: 72,
    /** A shorter one gets a warning. */
    fewDays: 28,
    /** An hour is dark if its mean output is below this share of the best hour's. */
    darkShare: 0.01,
    /** A longer span is a wrong date. */
    maxYears: 100,
    /** Past this share of conflicting rows, the file holds more than one series. */
    maxConflictShare: 0.1,
    /** Plants draw a little at rest and exceed their rating a little; more than this is another unit. */
    meterTolerance: 0.05,
    /** A month with fewer values at an hour borrows those of its neighbours. */
    minValuesOfMonth: 14,
  },
  fit: {
    /** The largest p and q, and the largest d, that may be asked for. */
    maxTerms: 10,
    maxDifferences: 2,
    /** Without an order, all up to this one are tried. */
    searched: { p: 3, q: 2 },
    /** A series with fewer is refused. */
    valuesPerParameter: 5,
    /** Two years of hours tell the order; more would only make the search slow. */
    maxValuesToSearch: 17_544,
    /** A fit ends when a step gains less than this in AIC. */
    aicTolerance: 1e-3,
  },
  leastSquares: {
    maxIterations: 100,
    /** Of the forward differences, for parameters of order 1. */
    differenceStep: 1e-6,
    /** A share of the sum of squares. It rises by `factor` after a bad step, and falls by it after a good one. */
    damping: { first: 1e-3, least: 1e-12, most: 1e6, factor: 5 },
  },
  reduction: {
    /** A sample is not worth choosing for widening the range of a period by less than this factor. */
    leastWidening: 0.01,
  },
  sizes: {
    /** The hours of a leap year. */
    maxPeriods: 8784,
    /** Paths times periods, which bound the file and the memory. */
    maxWrittenValues: 2_500_000,
    maxSampledValues: 25_000_000,
  },
};
