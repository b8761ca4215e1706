import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SETTINGS } from '../settings.js';
import { batchesOf, stateBatchesOf } from './batches.js';

const { work, mostPoints, fewest, linear, pointWork, enoughTasks } = SETTINGS.batches;
const range = (length: number) => Array.from({ length }, (_, k) => k);
const studyOf = (buses: number, states: number) => ({
  network: { buses: { length: buses } },
  states: range(states),
});
const lengths = (batches) => batches.map(({ length }) => length);
const upTo = (max: number) => fc.integer({ min: 1, max });

it('puts every point in one batch, in order', () => {
  const property = fc.property(
    upTo(3000),
    upTo(50),
    fc.nat(300),
    fc.boolean(),
    (buses, states, count, isLinear) => {
      const batches = batchesOf(studyOf(buses, states), range(count), isLinear);
      expect(batches.flat()).toEqual(range(count));
      expect(lengths(batches)).not.toContain(0);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

it('sizes a batch of points by its work, within bounds', () => {
  expect(batchesOf(studyOf(work / 20, 4), range(1000))[0]).toHaveLength(5);
  expect(batchesOf(studyOf(work / 20, 4), range(1000), true)[0]).toHaveLength(5 * linear.workFactor);
  expect(batchesOf(studyOf(2, 2), range(1000))[0]).toHaveLength(mostPoints);
  expect(batchesOf(studyOf(2, 2), range(24))).toHaveLength(fewest);
  expect(batchesOf(studyOf(2, 2), range(24), true)).toHaveLength(linear.fewest);
});

it('puts every state that is asked for in one batch, in order', () => {
  const property = fc.property(
    upTo(80_000),
    upTo(300),
    upTo(250),
    fc.boolean(),
    (buses, states, points, isSome) => {
      const only = isSome ? range(states).filter((state) => state % 3 !== 1) : undefined;
      const batches = stateBatchesOf(studyOf(buses, states), points, only).map((own) => own ?? range(states));
      expect(batches.flat()).toEqual(only ?? range(states));
      expect(lengths(batches)).not.toContain(0);
      // The parts of a point are joined only where they follow each other.
      if (batches.length > 1) expect(batchesOf(studyOf(buses, states), range(points))).toHaveLength(points);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('splits the states of a point only if it is large and the points are few', () => {
  const large = studyOf(pointWork / 2, 7);
  expect(stateBatchesOf(large, 1)).toEqual([[0, 1, 2], [3, 4, 5], [6]]);
  expect(stateBatchesOf(large, enoughTasks / 2)).toEqual([
    [0, 1, 2, 3],
    [4, 5, 6],
  ]);
  expect(stateBatchesOf(large, enoughTasks)).toEqual([undefined]);
  expect(stateBatchesOf(large, 1, [2, 5])).toEqual([[2, 5]]);
  expect(stateBatchesOf(studyOf(10, 7), 1)).toEqual([undefined]);
});
