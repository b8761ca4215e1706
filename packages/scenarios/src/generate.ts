import { type Fault, InputError } from '@var/model';
import { fitArima } from './arima/fit.js';
import { type ArimaModel, difference } from './arima/model.js';
import { sampleArima } from './arima/sample.js';
import { stateSpace } from './arima/state-space.js';
import { removeDailyShape } from './daily-shape.js';
import { type History, hourOfDay } from './history/history.js';
import { inspectHistory, type PlantType } from './inspect-history.js';
import { completeOptions, type ScenarioOptions } from './options.js';
import { reduceScenarios } from './reduce.js';
import { type Statistics, statisticsOf } from './statistics.js';

export interface ScenarioSet {
  type: PlantType;
  transform: NonNullable<ScenarioOptions['transform']>;
  seed: number;
  /** How many paths were drawn. */
  samples: number;
  /** Of the transformed series. */
  model: ArimaModel;
  /** Factors by scenario and period, to four decimals. In order of rising energy if they were reduced. */
  scenarios: Float64Array[];
  /** `samples` shows how well the model fits; a few `scenarios` lean towards the extremes. */
  statistics: Record<'history' | 'samples' | 'scenarios', Statistics>;
  /** Those of reading the history among them. */
  warnings: Fault[];
}

/** Fits a model to the history, draws many paths from it, and keeps `count` of them. */
export function generateScenarios(history: History, options: ScenarioOptions = {}): ScenarioSet {
  const { type: stated, order, transform, count, periods, seed, samples } = completeOptions(options);
  const { type, warnings } = inspectHistory(history, stated);
  // The length of the day follows the season. Wind is too persistent for one month to show its distribution.
  const shape = transform === 'none' ? undefined : removeDailyShape(history, type === 'solar');
  const series = shape?.series ?? history.factors;
  const model = fitNamingFile(series, order, history.file);
  const d = model.order[1];

  const known = (values: Float64Array) => [...values.keys()].filter((index) => !Number.isNaN(values[index]));
  const midnights = known(history.factors).map((index) => index - hourOfDay(history, index));
  const differences = difference(series, Math.max(0, d - 1));
  const starts = known(differences);
  // Spread evenly, so that each season has its share of the paths.
  const pick = (indices: number[], path: number) =>
    indices[Math.floor(((path + 0.5) * indices.length) / samples)];
  const paths = sampleArima(model, {
    count: samples,
    periods,
    seed,
    // With one seed for both, sun and wind would otherwise rise and fall together.
    stream: type === 'wind' ? 0 : 1,
    start: (path) => [series[pick(starts, path)], differences[pick(starts, path)]],
  });

  // The way back needs standard normal paths, and the model's mean and variance are only near 0 and 1.
  const deviation = d > 0 ? 1 : Math.sqrt(model.variance * stateSpace(model.ar, model.ma).covariance[0]);
  paths.forEach((path, index) => {
    const midnight = pick(midnights, index);
    for (let t = 0; t < periods; t++) {
      const factor = shape ? shape.factor((path[t] - model.mean) / deviation, midnight + t) : path[t];
      path[t] = Math.round(1e4 * Math.min(1, Math.max(0, factor))) / 1e4;
    }
  });
  const scenarios = samples > count ? reduceScenarios(paths, count) : paths;

  if (type === 'solar' && !shape)
    warnings.push({
      key: 'transform',
      message: 'without it the scenarios have no daily shape, and the sun shines at night',
    });
  if (d > 0)
    warnings.push({ key: 'order', message: 'with d above 0 the scenarios spread wider with every period' });
  if (count === 1)
    warnings.push({
      key: 'count',
      message: 'a single scenario cannot hold the extremes, which size the assets',
    });
  return {
    type,
    transform,
    seed,
    samples,
    model,
    scenarios,
    statistics: {
      history: statisticsOf([history.factors]),
      samples: statisticsOf(paths),
      scenarios: statisticsOf(scenarios),
    },
    warnings: [...(history.warnings ?? []), ...warnings],
  };
}

function fitNamingFile(series: Float64Array, order: ScenarioOptions['order'], file?: string): ArimaModel {
  try {
    return fitArima(series, order);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map((fault) => (fault.key ? fault : { ...fault, file })));
  }
}
