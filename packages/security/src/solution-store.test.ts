import { expect, it } from 'vitest';
import { sweep } from './analysis/sweep.js';
import { SETTINGS } from './settings.js';
import { SolutionStore } from './solution-store.js';
import { executorOf, preventive, vector } from './testing/engines.js';
import { BANK, feeder, valley } from './testing/studies.js';

const build = (...sizes) => ({ sizes: vector(...sizes), inSteps: false });
const storeOf = (study) => new SolutionStore(executorOf(study));
const solution = (point, settings) => ({ point, settings, states: [] });

it('secures every point by power flows when the banks suffice, and a sweep agrees', async () => {
  const store = storeOf(await valley());
  const ample = build(1, 1);
  expect(await store.secure(store.pending(ample), ample)).toEqual([]);
  expect(store.pending(ample)).toEqual([]);
  const { tuples, secureTuples } = await sweep(store.executor, store.solutions(), ample.sizes);
  expect([tuples, secureTuples]).toEqual([8 * store.executor.study.states.length, tuples]);
});

it('reopens only the points that use what a bank has lost', async () => {
  const store = storeOf(await valley());
  const [none, ample] = [build(0, 0), build(1, 1)];
  const failures = await store.secure(store.pending(none), none);
  expect(store.executor.study.points[failures[0].point].period).toBe('evening');
  expect(failures[0].states.length).toBeGreaterThan(0);
  await store.secure(store.pending(ample), ample);
  expect(store.pending(build(2, 2))).toEqual([]);
  expect(store.pending(build(0, 0)).sort()).toEqual(failures.map(({ point }) => point).sort());
});

it('returns the failures, the worst first, and counts and keeps only the rest', async () => {
  const store = storeOf(await feeder({ factors: [0.1, 0.7, 2, 1] }));
  let secured = 0;
  const failures = await store.secure([0, 1, 2, 3], build(0), (count) => {
    secured += count;
  });
  expect([failures.map(({ point }) => point), secured]).toEqual([[2, 3, 1], 1]);
  expect(store.pending(build(0)).sort()).toEqual([1, 2, 3]);
  expect(store.solutions()[2]).toEqual(solution(2, preventive(1, 0)));
});

it('starts a point from its own settings, or else from those of another', async () => {
  const store = storeOf(await feeder({ loadMvar: 80, factors: [1, 1, 1] }));
  store.noteSolved(solution(0, preventive(1, 0.75)));
  store.noteSolved(solution(1, preventive(1, 0.8)));
  expect(await store.secure([0, 1, 2], build(1))).toEqual([]);
  expect(
    store
      .solutions()
      .slice(0, 2)
      .map(({ settings }) => settings.normal[1]),
  ).toEqual([0.75, 0.8]);
});

it('trusts settings only with a build, in steps if that is asked, and with every move within its bank', async () => {
  const store = storeOf(await feeder());
  const settings = {
    normal: vector(1, 0.4),
    moves: [0.4, 0.5].map((bank, k) => ({ state: k + 1, values: vector(1, bank) })),
  };
  store.noteSolved(solution(0, settings));
  expect(store.pending(build(1))).toEqual([0]);
  store.noteSolved(solution(0, settings), build(1));
  expect([build(0.5), build(0.45), { ...build(1), inSteps: true }].map((one) => store.pending(one))).toEqual([
    [],
    [0],
    [0],
  ]);
});

it('trusts settings when a dynamic asset grows, but not when it shrinks, appears or may release its voltage', async () => {
  const store = storeOf(await feeder({ candidates: [{ ...BANK, type: 'svc' }, BANK] }));
  const holds = (before, after, linear?) => {
    store.noteSolved(solution(0, preventive(1, 1, 0)), build(before, 1));
    return store.pending({ ...build(after, 0), linear }).length === 0;
  };
  expect([holds(1, 1), holds(1, 2), holds(1, 0.9), holds(0, 1)]).toEqual([true, true, false, false]);
  expect([holds(1, 1, {}), holds(1, 2, {})]).toEqual([true, false]);
});

it('takes the settings of an earlier store as starts, not as proof', async () => {
  const earlier = storeOf(await feeder());
  earlier.noteSolved(solution(0, preventive(1, 0.5)), build(1));
  const store = new SolutionStore(
    executorOf(await feeder({ candidates: [{ ...BANK, type: 'reactor' }, BANK] })),
    earlier,
  );
  expect([store.solutions(), store.pending(build(1, 1))]).toEqual([
    [solution(0, preventive(1, 0, 0.5))],
    [0],
  ]);
});

it('tries the heaviest point, then the other extremes, then the neighbours of hard points', async () => {
  const study = await valley({ renewables: [] });
  const points = Array.from({ length: 100 }, (_, k) => ({ ...study.points[0], loadFactor: k / 64 }));
  const store = storeOf({ ...study, points });
  const ample = build(1, 1);
  const next = () => store.nextWave(store.pending(ample));
  const { settings } = store.solutions()[0];
  expect(next()).toEqual([99]);
  store.noteSolved(solution(50, settings));
  expect(next()).toEqual([50, 99, 0]);
  for (const point of [50, 99, 0]) store.noteSolved(solution(point, settings), ample);
  const wave = next();
  expect(wave).toHaveLength(SETTINGS.store.waveGrowth * 4);
  expect(wave).toEqual(expect.arrayContaining([98, 51, 49, 1]));
  expect(wave).toEqual(wave.toSorted((a, b) => b - a));
  expect(store.nearest(60, store.solutions().slice(0, 51)).point).toBe(50);
});
