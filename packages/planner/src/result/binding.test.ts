import { LIKE_EASING } from '@var/scopf';
import { expect, it } from 'vitest';
import { bindingLimits } from './binding.js';

const study = {
  network: { buses: [{ id: 10 }, { id: 11 }] },
  candidates: [0, 1].map((bus) => ({ bus, type: 'capacitor', unitCost: 100 })),
  points: ['day', 'night'].map((period) => ({ scenario: 'a', period })),
  states: ['', 'x', 'y'].map((name) => ({ name })),
};
const at = (state, price, changes = {}) => ({
  state,
  limits: [{ kind: 'voltage', side: 'min', element: '11', bus: 1, price, ...changes }],
});
const limitsOf = (tuples, sizePrices = [100, 0], sizes = [1, 1]) =>
  bindingLimits(study, { sizes, points: [{ point: 1, sizePrices, tuples }] }).map(({ limit }) => limit);
const pricesOf = (...tuples) => limitsOf(tuples).map(({ contingency, price }) => [contingency, price]);

it('names a limit with the share of each asset that its point pays for', () => {
  const sets = [0.25, 1].map((share, k) => ({ bus: 10 + k, type: 'capacitor', share }));
  const label = { limit: 'voltage', side: 'min', element: '11', bus: 11, scenario: 'a', period: 'night' };
  expect(limitsOf([at(2, 7)], [25, 130])).toEqual([{ ...label, contingency: 'y', price: 7, sets }]);
});

it('has none without a master, or at a point that pays for nothing built', () => {
  expect(bindingLimits(study, undefined)).toEqual([]);
  expect(limitsOf([at(1, 7)], [100, 0.5], [0, 1])).toEqual([]);
});

it('lists the dearest first, without the trifles, and at most a hundred', () => {
  expect(pricesOf(at(1, 6), at(1, 5), at(2, 1000))).toEqual([
    ['y', 1000],
    ['x', 6],
  ]);
  expect(pricesOf(...Array.from({ length: 101 }, () => at(1, 5)))).toHaveLength(100);
});

it('weighs a collapse as a reactive limit against the voltages', () => {
  const even = LIKE_EASING.voltage / LIKE_EASING.reactive;
  const tuples = [at(1, 0.9 * even, { kind: 'diverged' }), at(1, 1), at(2, 1.1 * even, { kind: 'reactive' })];
  expect(limitsOf(tuples).map(({ limit }) => limit)).toEqual(['reactive', 'voltage', 'diverged']);
});

it('takes a limit with one price in every state for one of normal operation', () => {
  expect(pricesOf(at(0, 1000), at(1, 1004), at(2, 1000))).toEqual([['', 3004]]);
  expect(pricesOf(at(0, 1000), at(1, 994), at(2, 999, { side: 'max' }))).toEqual([
    ['', 1000],
    ['y', 999],
    ['x', 994],
  ]);
});
