import { defineStudy, resolveStudy } from '@var/model';
import { VALLEY_FILES, valleyStudy } from '@var/testing';
import { expect, it } from 'vitest';
// The built package, as its workers load their tasks from a file beside it.
import { SolutionStore, sweep, withExecutors } from '../dist/index.js';

async function withLedger(work) {
  const study = resolveStudy(await defineStudy(valleyStudy(), VALLEY_FILES));
  return withExecutors([study], { workers: 1 }, ([executor]) => work(new SolutionStore(executor), executor));
}
const build = (...sizes) => ({ sizes: Float64Array.from(sizes), inSteps: false });

it('secures every point by power flows when the banks suffice, and a sweep agrees', () =>
  withLedger(async (store, executor) => {
    const ample = build(1, 1);
    expect(await store.secure(store.pending(ample), ample)).toEqual([]);
    expect(store.pending(ample)).toEqual([]);
    const { tuples, secureTuples } = await sweep(executor, store.solutions(), ample.sizes);
    expect([tuples, secureTuples]).toEqual([8 * executor.study.states.length, tuples]);
  }));

it('reopens only the points that use what a bank has lost', () =>
  withLedger(async (store, executor) => {
    const [none, ample] = [build(0, 0), build(1, 1)];
    const failures = await store.secure(store.pending(none), none);
    expect(executor.study.points[failures[0].point].period).toBe('evening');
    expect(failures[0].states.length).toBeGreaterThan(0);
    await store.secure(store.pending(ample), ample);
    expect(store.pending(build(2, 2))).toEqual([]);
    expect(store.pending(build(0, 0)).sort()).toEqual(failures.map(({ point }) => point).sort());
  }));
