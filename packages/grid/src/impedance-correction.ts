import type { Admittance, CorrectionPoint } from './grid.js';
import type { Branch } from './network.js';

/** Linear between the points of a table, and constant beyond its ends. */
export function correctionAt(table: CorrectionPoint[], at: number): Pick<CorrectionPoint, 're' | 'im'> {
  const place = table.findIndex((point) => point.at >= at);
  if (place <= 0) return table[place < 0 ? table.length - 1 : 0];
  const [below, above] = [table[place - 1], table[place]];
  const share = (at - below.at) / (above.at - below.at);
  return { re: below.re + share * (above.re - below.re), im: below.im + share * (above.im - below.im) };
}

/** The series admittance of a branch at a ratio, by its correction table if it has one. */
export function correctedSeries(
  { series, nominalSeries, impedanceCorrection }: Branch,
  ratio: number,
): Admittance {
  if (!impedanceCorrection) return series;
  const { g, b } = nominalSeries ?? series;
  const { re, im } = correctionAt(impedanceCorrection, ratio);
  const square = re * re + im * im;
  return { g: (g * re + b * im) / square, b: (b * re - g * im) / square };
}
