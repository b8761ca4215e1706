import { expect, it, vi } from 'vitest';
import { rankBuses, spreadOut, withSites } from './new-sites.js';

vi.mock('./prices.js', () => ({
  worthOf: (worths, bus, type, isCorrective) => worths[type][bus] * (isCorrective ? 10 : 1),
}));

const TYPES = [
  { type: 'capacitor', unitCost: 2 },
  { type: 'reactor', unitCost: 3 },
];

it('adds only the types that a bus lacks, each optional', () => {
  const standing = [{ bus: 1, type: 'capacitor', minSize: 0.5 }];
  const added = (bus, k) => ({ ...TYPES[k], bus, minSize: 0, required: false });
  expect(withSites(standing, [1, 2], TYPES)).toEqual([...standing, added(1, 1), added(2, 0), added(2, 1)]);
});

it.each([
  [undefined, [2, 1]],
  [{}, [2, 1, 3, 0]],
])('ranks buses by the best gain of a type that is no candidate there: %#', (correctiveRange, ranked) => {
  const study = {
    candidates: [{ bus: 0, type: 'capacitor' }],
    network: { buses: [0, 1, 2, 3] },
    correctiveRange,
  };
  const worths = { capacitor: [9, 3, 0, 2], reactor: [1, 0, 5, 0] };
  expect(rankBuses(study, worths, TYPES, (worth, { unitCost }) => worth - unitCost)).toEqual(ranked);
});

it('passes over the neighbours of a chosen bus, at either end of a branch', () => {
  const network = { branches: [0, 1, 2, 3, 4].map((from) => ({ from, to: from + 1 })) };
  expect(spreadOut({ network }, [2, 1, 3, 5, 4, 0], 9)).toEqual([2, 5, 0]);
  expect(spreadOut({ network }, [2, 1, 3, 5, 4, 0], 2)).toEqual([2, 5]);
});
