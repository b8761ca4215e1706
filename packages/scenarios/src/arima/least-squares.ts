import { SETTINGS } from '../settings.js';
import { solve } from './cholesky.js';

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/**
 * Levenberg–Marquardt for parameters of order 1, with a forward-difference Jacobian.
 * `residuals` fills `count` values, with NaN where the parameters are not allowed.
 * Ends when a step lowers the sum of squares by less than the fraction `tolerance`.
 */
export function minimiseSquares(
  residuals: (x: number[], out: Float64Array) => void,
  start: number[],
  count: number,
  tolerance: number,
): number[] {
  const n = start.length;
  const columns = start.map(() => new Float64Array(count));
  let [current, trial] = [new Float64Array(count), new Float64Array(count)];
  let x = start;
  let damping = SETTINGS.leastSquares.damping.first;
  residuals(x, current);
  for (let iteration = 0; iteration < SETTINGS.leastSquares.maxIterations && n > 0; iteration++) {
    const squares = dot(current, current);
    const normal = new Float64Array(n * n);
    columns.forEach((column, i) => {
      residuals(x.with(i, x[i] + SETTINGS.leastSquares.differenceStep), column);
      for (let t = 0; t < count; t++)
        column[t] = (column[t] - current[t]) / SETTINGS.leastSquares.differenceStep;
      for (let j = 0; j <= i; j++) normal[i * n + j] = normal[j * n + i] = dot(column, columns[j]);
    });
    const gradient = columns.map((column) => dot(column, current));
    for (; ; damping *= SETTINGS.leastSquares.damping.factor) {
      if (damping > SETTINGS.leastSquares.damping.most) return x;
      const damped = normal.map((entry, at) => (at % (n + 1) === 0 ? entry + damping * squares : entry));
      const next = solve(damped, gradient).map((step, i) => x[i] - step);
      residuals(next, trial);
      if (!(dot(trial, trial) < squares)) continue;
      [x, current, trial] = [next, trial, current];
      break;
    }
    if (squares - dot(current, current) < tolerance * squares) break;
    damping = Math.max(damping / SETTINGS.leastSquares.damping.factor, SETTINGS.leastSquares.damping.least);
  }
  return x;
}
