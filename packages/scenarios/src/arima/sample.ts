import { InputError } from '@var/model';
import { checkWholeNumbers, maxSeed } from '../whole-numbers.js';
import { cholesky } from './cholesky.js';
import type { ArimaModel } from './model.js';
import { normalNumbers } from './random.js';
import { stateSpace } from './state-space.js';

export interface SampleOptions {
  count: number;
  periods: number;
  /** Default: 1. */
  seed?: number;
  /** Streams of one seed are independent. Default: 0. */
  stream?: number;
  /** For d > 0: the value before a path and, for d = 2, the difference before it. Default: zeros. */
  start?: (path: number) => readonly number[];
}

/** Independent paths. Each starts in the stationary distribution, so its first period is like any other. */
export function sampleArima(model: ArimaModel, options: SampleOptions): Float64Array[] {
  const { count, periods, seed = 1, stream = 0, start } = options;
  checkWholeNumbers({
    count: [count, 1],
    periods: [periods, 1],
    seed: [seed, 0, maxSeed],
    stream: [stream, 0, 1000],
  });
  const { size, phi, theta, covariance } = stateSpace(model.ar, model.ma);
  if (!covariance.every(Number.isFinite))
    throw new InputError({ key: 'ar', message: 'the model is not stationary' });
  const lower = cholesky(covariance, size);
  const normal = normalNumbers(seed, stream);
  const deviation = Math.sqrt(model.variance);
  const state = new Float64Array(size + 1);

  return Array.from({ length: count }, (_, index) => {
    state.fill(0);
    for (let j = 0; j < size; j++) {
      const draw = normal();
      for (let i = j; i < size; i++) state[i] += lower[i * size + j] * draw;
    }
    const path = new Float64Array(periods);
    for (let t = 0; t < periods; t++) {
      const [value, noise] = [state[0], normal()];
      path[t] = model.mean + deviation * value;
      for (let i = 0; i < size; i++) state[i] = phi[i] * value + state[i + 1] + theta[i] * noise;
    }
    for (let level = model.order[1] - 1; level >= 0; level--) {
      path[0] += start?.(index)[level] ?? 0;
      for (let t = 1; t < periods; t++) path[t] += path[t - 1];
    }
    return path;
  });
}
