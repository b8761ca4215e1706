import { REAL_EXCESS } from '@var/scopf';
import { expect, it } from 'vitest';
import { excessesOf } from './excesses.js';

const study = {
  network: { buses: [{ id: 10 }, { id: 11 }], branches: [{ id: 'a' }, { id: 'b' }] },
  limits: { currentMax: [9, 2] },
  points: [{ scenario: '1', period: 'day' }],
  states: ['', 'x', 'y'].map((name) => ({ name })),
};
const found = (...byState) =>
  excessesOf(study, { points: [{ point: 0, tuples: byState.map((limits, state) => ({ state, limits })) }] });
const voltage = (bus: number, excess: number) => ({ kind: 'voltage', element: `${10 + bus}`, bus, excess });

it('lists each exceeded limit once, in its worst tuple, the largest first', () => {
  expect(found([voltage(0, 0.01), voltage(1, 0.02)], [voltage(1, 0.04)], [voltage(1, 0.03)])).toMatchObject([
    { element: '11', at: 1, contingency: 'x', excess: 0.04 },
    { element: '10', at: 0, contingency: '', excess: 0.01 },
  ]);
  expect(found([voltage(0, REAL_EXCESS)])).toEqual([]);
});

it('turns the NLP’s excess of a squared current into one of the current', () => {
  const excess = (2.5 ** 2 - 2 ** 2) / (2 * 2);
  expect(found([{ kind: 'current', element: 'b', bus: 0, excess }])).toMatchObject([{ excess: 0.5 }]);
});
