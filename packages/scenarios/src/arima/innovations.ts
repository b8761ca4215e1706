import type { StateSpace } from './state-space.js';

/**
 * The Kalman filter of an ARMA process. For each of the n values that are not NaN it writes to `out`
 * the error v of predicting it from those before, over the root of that error's relative variance F.
 * Returns Σ ln F. With σ² = Σ out² / n,  −2·ln(likelihood) = n·ln(2πσ²) + n + Σ ln F.
 */
export function innovations(
  series: Float64Array,
  mean: number,
  space: StateSpace,
  out: Float64Array,
): number {
  const { size, phi, theta } = space;
  // One more row and column, of zeros, stand for the a[i+1] past the end.
  const stride = size + 1;
  const state = new Float64Array(stride);
  const covariance = new Float64Array(stride * stride);
  const top = new Float64Array(stride);
  for (let i = 0; i < size; i++)
    covariance.set(space.covariance.subarray(i * size, (i + 1) * size), i * stride);

  let count = 0;
  let logVariances = 0;
  // After enough values in a row only the new noise is unknown, and the covariance stays theta·thetaᵀ.
  let isSteady = false;
  for (let t = 0; t < series.length; t++) {
    const value = series[t] - mean;
    const predicted = state[0];
    const isGap = Number.isNaN(value);
    if (isSteady && !isGap) {
      const error = value - predicted;
      out[count++] = error;
      for (let i = 0; i < size - 1; i++) state[i] = phi[i] * value + state[i + 1] + theta[i + 1] * error;
      state[size - 1] = phi[size - 1] * value;
      continue;
    }
    for (let j = 0; j < size; j++) top[j] = covariance[j];
    const variance = top[0];
    const gain = isGap ? 0 : (value - predicted) / variance;
    for (let i = 0; i < size; i++) {
      state[i] = phi[i] * (isGap ? predicted : value) + state[i + 1] + top[i + 1] * gain;
      // The upper triangle is all that is read.
      for (let j = i; j < size; j++) {
        const change = isGap
          ? phi[i] * (phi[j] * variance + top[j + 1]) + phi[j] * top[i + 1]
          : (-top[i + 1] * top[j + 1]) / variance;
        covariance[i * stride + j] = covariance[(i + 1) * stride + j + 1] + change + theta[i] * theta[j];
      }
    }
    let excess = 0;
    for (let i = 0; i < size; i++) excess += covariance[i * stride + i] - theta[i] * theta[i];
    isSteady = excess < 1e-12;
    if (isGap) continue;
    out[count++] = (value - predicted) / Math.sqrt(variance);
    logVariances += Math.log(variance);
  }
  return logVariances;
}
