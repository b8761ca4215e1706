import { InputError } from '@var/model';
import type { ArimaOrder } from './arima/model.js';
import type { PlantType } from './inspect-history.js';
import { SETTINGS } from './settings.js';
import { checkWholeNumbers, maxSeed } from './whole-numbers.js';

export interface ScenarioOptions {
  /** Default: solar if the history is dark at night, else wind. */
  type?: PlantType;
  /** Default: by AIC. */
  order?: ArimaOrder;
  /** `none` fits the factors as they are and clips the samples to [0, 1]. Default: `arcsine`. */
  transform?: 'arcsine' | 'none';
  /** Scenarios to return. Default: 10. */
  count?: number;
  /** Hours in each, from midnight. Default: 24. */
  periods?: number;
  /** Default: 1. */
  seed?: number;
  /** Paths to draw and reduce to `count`. Default: 1,000, or `count` if that is more. */
  samples?: number;
}

/** The options with their defaults, apart from those that depend on the history. */
export function completeOptions(options: ScenarioOptions) {
  const { type, order, transform = 'arcsine', count = 10, periods = 24, seed = 1 } = options;
  checkChoice('type', type ?? 'wind', ['wind', 'solar']);
  checkChoice('transform', transform, ['arcsine', 'none']);
  checkWholeNumbers({
    count: [count, 1],
    periods: [periods, 1, SETTINGS.sizes.maxPeriods],
    seed: [seed, 0, maxSeed],
  });
  checkSize('count', count, periods, SETTINGS.sizes.maxWrittenValues);
  const { samples = Math.max(1000, count) } = options;
  checkWholeNumbers({ samples: [samples, count, SETTINGS.sizes.maxWrittenValues] });
  checkSize('samples', samples, periods, SETTINGS.sizes.maxSampledValues);
  return { type, order, transform, count, periods, seed, samples };
}

function checkChoice(key: string, value: string, choices: string[]): void {
  if (!choices.includes(value))
    throw new InputError({ key, message: `must be ${choices.join(' or ')}, not ${JSON.stringify(value)}` });
}

function checkSize(key: string, paths: number, periods: number, limit: number): void {
  if (paths * periods > limit)
    throw new InputError({
      key,
      message: `${paths} times ${periods} periods is more than the limit of ${limit} values`,
    });
}
