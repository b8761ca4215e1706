/** The tuning constants of this package. */
export const SETTINGS = {
  /** Below this radicand of an arc, where √ has no bounded slope, a smooth curve takes its place. */
  softRadicand: 1e-4,
  /** The points of a P-Q curve, unless the caller says otherwise. */
  curveSamples: 50,
} as const;
