import { expect, it } from 'vitest';
import { SETTINGS } from '../settings.js';
import { executorOf, preventive, vector } from '../testing/engines.js';
import { feeder } from '../testing/studies.js';
import { sweep } from './sweep.js';

const pointsOf = (study) => study.points.map((_, point) => ({ point, settings: preventive(1, 0) }));
const unequal = (factors) => feeder({ lines: [0.6, 0.3], loadMvar: 40, factors });

it('analyses every tuple once, and reports the points that are done', async () => {
  const study = await unequal([0.25, 1, 0.5, 0.25, 0.25]);
  const done = [];
  const analysis = await sweep(executorOf(study), pointsOf(study), vector(0), {
    onProgress: (count) => done.push(count),
  });
  expect([analysis.tuples, analysis.secureTuples, analysis.worstTuples.length]).toEqual([15, 11, 4]);
  expect(analysis.points.map(({ secure }) => secure)).toEqual([true, false, false, true, true]);
  expect(done.at(-1)).toBe(5);
});

it('heeds the states, the exceptions and the number of tuples to name', async () => {
  const study = await unequal([1, 1]);
  const options = { states: [1, 2], exceptions: [{ state: 2, kind: 'voltage' }], keepTuples: 1 };
  expect(await sweep(executorOf(study), pointsOf(study), vector(0), options)).toMatchObject({
    tuples: 4,
    worstTuples: [{ point: 0, state: 1 }],
    exceptions: [{ contingency: '1-2-2', tuples: 2 }],
  });
});

it('finds the same when the states of each point are split among tasks', async () => {
  const study = await unequal([0.5, 0.25]);
  const executor = executorOf(study);
  const whole = await sweep(executor, pointsOf(study), vector(0));

  // A grid that looks large while the work is being split.
  const buses = { length: SETTINGS.batches.pointWork };
  const [asked, done] = [[], []];
  const splitting = {
    study: { ...study, network: { buses } },
    run: (kind, requests, onResult) => {
      buses.length = study.network.buses.length;
      asked.push(...requests.map(({ points, states }) => `${points.map(({ point }) => point)}:${states}`));
      return executor.run(kind, requests, onResult);
    },
  };
  const split = await sweep(splitting, pointsOf(study), vector(0), {
    onProgress: (count) => done.push(count),
  });
  expect(asked).toEqual(['0:0', '0:1', '0:2', '1:0', '1:1', '1:2']);
  expect(done).toEqual([0, 0, 1, 1, 1, 2]);
  expect(split).toEqual(whole);
  expect(split.points.map(({ secure }) => secure)).toEqual([false, true]);
});
