import { expect, it } from 'vitest';
import { rankBuses, spreadOut, withSites } from './new-sites.js';
import { dynamicWorth, worthOf } from './prices.js';

const tuples = [
  [3, 1, 0],
  [-1, 4, 0],
].map((reactivePrices) => ({ reactivePrices, vm: [0.5, 1, 1] }));
const result = { points: [{ tuples }] };
const bank = { type: 'capacitor' };

it('prices a bank by the states together, unless it may move, and a dynamic asset by each', () => {
  const worths = (isCorrective) =>
    ['capacitor', 'reactor', 'svc', 'statcom'].map((type) => worthOf(result, 0, type, isCorrective));
  expect([worths(false), worths(true)]).toEqual([
    [0.5, 0, 1, 2],
    [0.75, 0.25, 1, 2],
  ]);
  expect(dynamicWorth(result, 0)).toBe(4);
});

it('ranks the buses that gain and are no site yet', () => {
  const ranked = (candidates) =>
    rankBuses({ candidates, network: { buses: [{}, {}, {}] } }, result, [bank], (worth) => worth);
  expect([ranked([]), ranked([{ ...bank, bus: 1 }])]).toEqual([[1, 0], [0]]);
});

it('takes no two neighbours', () => {
  const network = { branches: [0, 1, 2, 3].map((from) => ({ from, to: from + 1 })) };
  expect([9, 1].map((count) => spreadOut({ network }, [1, 0, 2, 3, 4], count))).toEqual([[1, 3], [1]]);
});

it('adds only the sites that are new', () => {
  const known = [
    { ...bank, bus: 0 },
    { type: 'svc', bus: 1 },
  ];
  expect(withSites(known, [0, 1], [bank])).toEqual([
    ...known,
    { ...bank, bus: 1, minSize: 0, required: false },
  ]);
});
