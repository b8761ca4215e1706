import { expect, it } from 'vitest';
import { SETTINGS } from '../settings.js';
import { idleStates } from './idle-states.js';

const { worthPruning, leastShare } = SETTINGS.solving.idle;
const limit = (price, changes = {}) => ({ kind: 'voltage', side: 'min', element: '2', price, ...changes });
const idleOf = (limitsByState, buses: number = worthPruning) =>
  idleStates(
    { network: { buses: { length: buses } } },
    { tuples: limitsByState.map((limits, state) => ({ state, limits })) },
  );

it('finds the contingencies that are worth next to nothing beside the weightiest', () => {
  const share = (part) => limit(100 * part * leastShare);
  expect(idleOf([[], [limit(100)], [], [share(0.6)], [share(0.6), share(0.6)]])).toEqual([2, 3]);
});

it('counts only what a limit is worth beyond its price in normal operation', () => {
  const others = [{ side: 'max' }, { element: '3' }, { kind: 'deviation' }].map((changes) => [
    limit(5, changes),
  ]);
  expect(
    idleOf([[limit(5)], [limit(5)], [limit(6)], [limit(1), limit(1, { side: 'max' })], ...others]),
  ).toEqual([1]);
  expect(idleOf([[limit(5)], [limit(5)], []])).toEqual([1, 2]);
});

it('weighs each kind of limit by a like easing', () => {
  const price = 0.5 * leastShare;
  expect(idleOf([[], [limit(1)], [limit(price)], [limit(price, { kind: 'reactive' })]])).toEqual([2]);
});

it('leaves a small point alone', () => {
  expect([idleOf([[], []], worthPruning / 2), idleOf([[], []], worthPruning / 2 - 1)]).toEqual([[1], []]);
});
