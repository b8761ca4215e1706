/** The package's limits and tuning, in one place. */
export const SETTINGS = {
  /** In p.u. A plain power flow of a written case must give the tuple's voltages to this. */
  voltageTolerance: 1e-6,
  /** The tuples of one export. A slip in the choice must not fill a disk with a year of cases. */
  maxTuples: 1000,
  /** A file's name is also that of a MATLAB function, which has at most 63 characters. */
  maxStemLength: 56,
  report: {
    /** Every plan pays for the cases in its report. So it holds only the dearest few, with at most so many buses together. */
    cases: 3,
    buses: 3000,
    /** It holds one case of a larger grid, up to this size. */
    busesOfOneCase: 12_000,
  },
  /** A spreadsheet's own limits. */
  workbook: { maxRows: 1_048_576, maxCellLength: 32_767, maxColumnWidth: 60 },
} as const;
