import { expect, it } from 'vitest';
import { shareReactive } from './share-reactive.js';

const source = (min: number, max: number) => ({ min, max, q: 0 });
const out = () => ({ ...source(0, 0), isOut: true });

it.each([
  ['at one fraction of each range', 3, [source(0, 2), source(-1, 5), out()], [1, 2, 0]],
  ['equally beyond ranges of no width', 5, [source(1, 1), out(), source(2, 2)], [2, 0, 3]],
  ['to a single source', 7, [source(0, 1)], [7]],
  ['to none that is out', 7, [out()], [0]],
  // An infinite limit stands at |total| + the finite limits = 7, so the ranges are 14 and 3.
  [
    'as if an infinite limit were out of range',
    4,
    [source(-Infinity, Infinity), source(-1, 2)],
    [-7 + (12 * 14) / 17, -1 + (12 * 3) / 17],
  ],
])('shares reactive power %s', (_, total, sources, expected) => {
  shareReactive(total, sources);
  expect(sources.map(({ q }) => q)).toEqual(expected.map((q) => expect.closeTo(q, 12)));
});
