/** `[p, d, q]`: autoregressive terms, differences, moving-average terms. */
export type ArimaOrder = readonly [number, number, number];

/**
 * With x the series after d differences and e white noise,
 *   x[t] − mean = Σ ar[i]·(x[t−1−i] − mean) + e[t] + Σ ma[j]·e[t−1−j].
 */
export interface ArimaModel {
  order: ArimaOrder;
  /** 0 when d > 0: a bounded series has no drift. */
  mean: number;
  ar: number[];
  ma: number[];
  /** Of e. */
  variance: number;
}

/** The series after `times` differences, at its own length: NaN where a term is lacking. */
export function difference(series: Float64Array, times: number): Float64Array {
  if (times === 0) return series;
  const once = series.map((value, t) => (t === 0 ? Number.NaN : value - series[t - 1]));
  return difference(once, times - 1);
}

export const withoutGaps = (series: Float64Array) => series.filter((value) => !Number.isNaN(value));
