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

it('splits points into groups of neighbours, along the widest axis', () => {
  const space = spaceOf([1, 0], [1.1, 9], [1.2, 1], [1, 8], [1.3, 0.5]);
  const groups = space.clusters([0, 1, 2, 3, 4], 3);
  expect(groups.map((group) => group.toSorted())).toEqual([
    [1, 3],
    [0, 2, 4],
  ]);
});

it('orders points outward from those that have settings', () => {
  expect(spaceOf([5], [1], [4], [6.5], [3]).outwardFrom([0], [1, 2, 3, 4])).toEqual([2, 4, 3, 1]);
});

it('tells apart points of one total load in different areas, and counts the net load under a commitment', () => {
  const study = {
    network: { buses: [{ pLoad: 1 }, { pLoad: 2 }] },
    loadAreas: [0, 1],
    renewables: [{}],
    points: [
      { areaFactors: [3, 1], renewableP: [0], imposedP: [] },
      { areaFactors: [1, 2], renewableP: [1], imposedP: [] },
    ],
  };
  expect([study, { ...study, commitment: {} }].map((own) => new PointSpace(own).distance(0, 1))).toEqual([
    9, 10,
  ]);
});

it('counts the loads that buses have of their own', () => {
  const points = [1, 4].map((p) => ({
    loadFactor: 1,
    busLoads: { p: [p], q: [0] },
    renewableP: [],
    imposedP: [],
  }));
  const study = { network: { buses: [{ pLoad: 0, qLoad: 0 }] }, loadBuses: [0], renewables: [], points };
  expect(new PointSpace(study as never).distance(0, 1)).toBe(9);
});
