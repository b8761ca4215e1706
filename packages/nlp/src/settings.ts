import type { SolveOptions } from './problem.js';

export const DEFAULTS = {
  tolerance: 1e-8,
  feasibilityTolerance: 1e-6,
  maxIterations: 500,
  initialBarrier: 0.1,
  finalBarrier: 0,
  boundPush: 0.01,
};

export type Settings = SolveOptions & typeof DEFAULTS;

/** A solve is `acceptable` once its error has stayed within this multiple of the tolerance for this long. */
export const ACCEPTABLE = { toleranceFactor: 100, iterations: 10 };

/** The options with their defaults filled in. */
export function resolveSettings(options: SolveOptions = {}): Settings {
  const settings = { ...options, ...DEFAULTS };
  for (const key of Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[]) {
    const value = options[key] ?? DEFAULTS[key];
    const mayBeZero = key === 'finalBarrier' || key === 'maxIterations';
    if (!Number.isFinite(value) || value < 0 || (value === 0 && !mayBeZero))
      throw new RangeError(`${key} must be ${mayBeZero ? 'zero or more' : 'above zero'}, not ${value}`);
    settings[key] = value;
  }
  settings.initialBarrier = Math.max(settings.initialBarrier, settings.finalBarrier);
  return settings;
}
