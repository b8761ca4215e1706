import { expect, it } from 'vitest';
import { selectChecked, selectTuples } from './select-tuples.js';

const under = (excess, price = 1) => ({ kind: 'voltage', side: 'min', excess, price });
const over = (excess, price = 1) => ({ kind: 'voltage', side: 'max', excess, price });
const statesOf = (tuples) => tuples.map(({ state }) => state);
const select = (...limits) =>
  statesOf(selectTuples(limits.map((own, state) => ({ point: 0, state, limits: own }))));

it('takes every tuple whose total reaches the threshold, however many', () => {
  expect(
    select(...Array.from({ length: 120 }, () => [under(0.05), under(0.05)]), [under(0.099)]),
  ).toHaveLength(120);
});

it('ranks undervoltage, overvoltage and other limits apart, and takes the first of each', () => {
  const reactive = { kind: 'reactive', side: 'max', excess: 0.09 };
  expect(select([under(0.06), over(0.06)], [under(0.07)], [over(0.08)], [reactive])).toEqual([1, 2, 3]);
  expect(select([under(0.2), over(0.2)], [under(0.3)])).toEqual([1, 0]);
  expect(select([under(4e-5)], [])).toEqual([]);
});

it('brings the tuples that conflict with a critical one, but none that is relevant', () => {
  const limits = [[over(0, 1e-4)], [under(0.05)], [over(0, 1e-4), over(0)], [under(0.01)]];
  const checked = [{ point: 4, tuples: limits.map((own, state) => ({ state, limits: own })) }];
  const beside = (...relevant) => statesOf(selectChecked(checked, ({ state }) => relevant.includes(state)));
  expect([beside(), beside(1), beside(1, 2)]).toEqual([[1, 2], [2], [3]]);
});
