import { expect, it } from 'vitest';
import { PointSpace } from './similarity.js';

/** Each point is a load factor, the output of two plants, and imposed generation. The load is 2 at a factor of 1. */
const spaceOf = (...points) =>
  new PointSpace({
    network: { buses: [{ pLoad: 1.5 }, { pLoad: -0.5 }] },
    renewables: [{}, {}],
    points: points.map(([loadFactor, first = 0, second = 0, p = 0]) => ({
      loadFactor,
      renewableP: [first, second],
      imposedP: [{ p }, { p }],
    })),
  });

it('measures distance by load, each plant and imposed generation', () => {
  expect(spaceOf([9], [1, 1, 1, 1], [2, 2, 4, 3]).distance(1, 2)).toBe(4 + 1 + 9 + 16);
});

it('finds the nearest point, the latest of equals', () => {
  const among = [1, 2, 3, 4].map((point) => ({ point }));
  const space = spaceOf([1], [5], [2], [2], [3]);
  expect([space.nearest(0, among), space.nearest(0, [])]).toEqual([{ point: 3 }, undefined]);
});

it('orders points by falling load, then by rising renewable output', () => {
  expect(spaceOf([1], [2, 1, 2], [2, 2, 0], [3]).byLoad()).toEqual([3, 2, 1, 0]);
});

it('finds the corners of load against renewable output, the heaviest first', () => {
  const corners = spaceOf([1.5, 1], [1, 0], [1, 1, 1], [2, 0], [2, 0, 2]).extremes();
  expect([corners[0], corners.toSorted()]).toEqual([3, [1, 2, 3, 4]]);
});
