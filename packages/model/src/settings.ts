/** The package's tuning, in one place. The sizes past which input is refused are in `LIMITS`. */
export const MODEL_SETTINGS = {
  /** α is looked for up to here, in enough halvings to reach the precision of a number. */
  largestAlpha: 1e3,
  alphaBisections: 70,
  /** Stands in for a Pmax without a limit, at which no cost per MWh can be worked out. */
  unlimitedMw: 1e6,

  /** A plant may run a little above its nameplate; beyond this the values are in another unit. */
  largestPlantFactor: 1.5,
  largestLoadFactor: 5,
  /** An area that never comes near its load in the grid file, or far exceeds it, is likely not in MW. */
  plausibleAreaFactors: { min: 0.02, max: 5 },
  /** A load that never reaches this share of the grid file's was likely divided by 100 twice. */
  leastPeakLoadFactor: 0.05,
  /** From these values on, a key that is a share was likely given in percent. */
  percentagesFrom: { perUnit: 10, growth: 0.5, reserve: 2, voltageStep: 0.5 },
  /** How closely, as a share, a rounded total matches the sum of its rows. */
  sumTolerance: 2e-3,
  maxSummaryRows: 5,
  /** Ratios of parallel transformers in settings.csv that are this close count as one. */
  sameRatio: 1e-6,

  /** Reading stops after so many faults, since more would hide the first. */
  maxStudyFaults: 200,
  maxOutageFaults: 150,
  maxPlanFaults: 20,
  /** Characters of settings.csv that are written at once. */
  csvPieceLength: 2 ** 18,

  /** What a first study assumes. */
  starter: {
    /** Voltage limits apply from this level up. */
    transmissionKv: 100,
    /** In p.u. */
    setPointRange: 0.02,
    /** The range of a tap for which the grid file gives none. */
    usualRatios: { min: 0.9, max: 1.1 },
    /** No bank is offered larger than this. */
    largestBankMvar: 1000,
    /** A bank's step, where the grid is large enough for it. */
    bankStepMvar: 5,
  },
};
