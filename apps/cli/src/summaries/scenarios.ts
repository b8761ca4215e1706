import type { ScenarioSet } from '@var/scenarios';
import type { Paragraph } from '../terminal/result.js';
import { table } from './layout.js';
import { count, decimal } from './numbers.js';

const coefficients = (values: number[]) => values.map((value) => decimal(value, 4)).join(', ') || 'none';

export function summariseScenarios(
  { type, transform, seed, samples, model, scenarios, statistics }: ScenarioSet,
  file: string,
): Paragraph[] {
  const made = `${count(scenarios.length, `${type} scenario`)} of ${count(scenarios[0].length, 'hour')}`;
  return [
    [`Wrote ${made} to ${file}, from ${count(samples, 'sample')} with seed ${seed}.`],
    [
      `ARIMA(${model.order}) of the ${transform === 'none' ? 'factors' : 'transformed factors'}`,
      `  AR: ${coefficients(model.ar)}`,
      `  MA: ${coefficients(model.ma)}`,
      `  Mean ${decimal(model.mean, 4)}, variance of the noise ${model.variance.toPrecision(4)}`,
    ],
    table('Statistics of the factor', Object.entries(statistics), [
      ['', ([name]) => name],
      ['Mean', ([, { mean }]) => decimal(mean, 3), 'right'],
      ['Spread', ([, { spread }]) => decimal(spread, 3), 'right'],
      [
        'One-hour autocorrelation',
        ([, { autocorrelation }]) => (autocorrelation === null ? '-' : decimal(autocorrelation, 3)),
        'right',
      ],
    ]),
  ];
}
