import { InputError } from '@var/model';
import { SETTINGS } from '../settings.js';
import { innovations } from './innovations.js';
import { dot, minimiseSquares } from './least-squares.js';
import { type ArimaModel, type ArimaOrder, difference, withoutGaps } from './model.js';
import { stateSpace } from './state-space.js';

interface Fit {
  model: ArimaModel;
  aic: number;
  /** The unconstrained parameters at the optimum. */
  x: number[];
}

/**
 * The exact maximum-likelihood ARIMA model of a series, in which NaN marks a gap. Without `order`, the
 * one of least AIC with p ≤ 3, d = 0 and q ≤ 2: AIC cannot compare numbers of differences, and a bounded
 * series needs none.
 */
export function fitArima(series: ArrayLike<number>, order?: ArimaOrder): ArimaModel {
  if (order) checkOrder(order);
  const [p, d, q] = order ?? [SETTINGS.fit.searched.p, 0, SETTINGS.fit.searched.q];
  const values = difference(Float64Array.from(series), d);
  const known = withoutGaps(values);
  const needed = SETTINGS.fit.valuesPerParameter * (p + q + 2);
  if (known.length < needed)
    throw new InputError({
      message: `the fit needs at least ${needed} usable values, and there are ${known.length}`,
    });
  if (!known.every(Number.isFinite)) throw new InputError({ message: 'the series has an infinite value' });
  if (known.every((value) => value === known[0]))
    throw new InputError({ message: 'the series does not vary, so there is nothing to fit' });
  if (order) return fitOrder(values, order).model;

  const isLong = known.length > SETTINGS.fit.maxValuesToSearch;
  let start = isLong ? values.length : 0;
  for (let seen = 0; isLong && seen < SETTINGS.fit.maxValuesToSearch; )
    if (!Number.isNaN(values[--start])) seen++;
  const best = search(values.subarray(start)).model;
  return isLong ? fitOrder(values, best.order).model : best;
}

function checkOrder(order: ArimaOrder): void {
  const limits = [SETTINGS.fit.maxTerms, SETTINGS.fit.maxDifferences, SETTINGS.fit.maxTerms];
  if (order.length === 3 && order.every((n, i) => Number.isInteger(n) && n >= 0 && n <= limits[i])) return;
  const message = `must be three whole numbers p,d,q, with p and q from 0 to ${SETTINGS.fit.maxTerms} and d from 0 to ${SETTINGS.fit.maxDifferences}, not ${order.join()}`;
  throw new InputError({ key: 'order', message });
}

function search(values: Float64Array): Fit {
  const fits: Fit[] = [];
  for (let p = 0; p <= SETTINGS.fit.searched.p; p++) {
    const autoregression = fitOrder(values, [p, 0, 0]);
    fits.push(autoregression);
    for (let q = 1; q <= SETTINGS.fit.searched.q; q++) fits.push(fitOrder(values, [p, 0, q], autoregression));
  }
  return fits.reduce((best, fit) => (fit.aic < best.aic ? fit : best));
}

/** The moving-average terms start at zero from the best pure autoregression, so they can only improve it. */
function fitOrder(values: Float64Array, order: ArimaOrder, autoregression?: Fit): Fit {
  const [p, d, q] = order;
  const known = withoutGaps(values);
  const n = known.length;
  const centre = known.reduce((sum, value) => sum + value) / n;
  const scale = Math.sqrt(known.reduce((sum, value) => sum + (value - centre) ** 2, 0) / n);
  const first = d === 0 ? 1 : 0;
  const unpack = (x: number[]) => ({
    mean: d === 0 ? centre + scale * x[0] : 0,
    ar: stableCoefficients(x.slice(first, first + p)),
    ma: stableCoefficients(x.slice(first + p)).map((coefficient) => -coefficient),
  });
  const filter = (x: number[], out: Float64Array) => {
    const { mean, ar, ma } = unpack(x);
    return innovations(values, mean, stateSpace(ar, ma), out);
  };
  // Scaled by (Π F)^(1/2n), the innovations have a sum of squares that falls as the likelihood rises.
  const residuals = (x: number[], out: Float64Array) => {
    const factor = Math.exp(filter(x, out) / (2 * n));
    for (let t = 0; t < n; t++) out[t] *= factor;
  };

  const start: number[] = Array(first + p + q).fill(0);
  if (q > 0) start.splice(0, first + p, ...(autoregression ?? fitOrder(values, [p, d, 0])).x);
  const x = minimiseSquares(residuals, start, n, SETTINGS.fit.aicTolerance / n);
  const errors = new Float64Array(n);
  const logVariances = filter(x, errors);
  const variance = dot(errors, errors) / n;
  const aic = n * Math.log(2 * Math.PI * variance) + n + logVariances + 2 * (x.length + 1);
  return { model: { order: [p, d, q], ...unpack(x), variance }, aic, x };
}

/**
 * Maps any numbers to partial autocorrelations in (−1, 1), and those by the Durbin–Levinson recursion
 * to a polynomial with its roots outside the unit circle. Every trial is then stationary and invertible.
 */
function stableCoefficients(x: number[]): number[] {
  return x.reduce<number[]>((lower, value) => {
    const partial = value / Math.hypot(1, value);
    return [...lower.map((coefficient, i) => coefficient - partial * lower[lower.length - 1 - i]), partial];
  }, []);
}
