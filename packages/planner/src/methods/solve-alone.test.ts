import { describe, expect, it, vi } from 'vitest';
import { solveAlone } from './solve-alone.js';

const of = (...values: number[]) => Float64Array.from(values);
const solutionAt = (point: number) => ({ point, settings: {}, states: [1] });
const FREE = { lower: of(0.5, 0), upper: of(9, 9) };

/** Both candidates cost 100. The point pays `price` of that for the first, which the master holds at 1. */
const needs = (size: number, price = 0) => ({
  status: 'solved',
  result: { sizes: of(1, size), cost: 100 + 100 * size, points: [{ sizePrices: of(price, 100) }] },
});
const FAILED = { status: 'failed', message: 'it stalled' };

async function demandOf(outcomes, bounds = FREE, inSteps = false) {
  const study = {
    candidates: [{ unitCost: 100 }, { unitCost: 100 }],
    points: outcomes.map((_, k) => ({ scenario: 'windy', period: `${k}` })),
  };
  const run = vi.fn(async () => outcomes.map((outcome, k) => ({ ...outcome, points: [solutionAt(k)] })));
  const store = { executor: { study, run }, noteSolved: vi.fn() };
  const solutions = outcomes.map((_, k) => solutionAt(k));
  const demand = await solveAlone(store, solutions, bounds, { sizes: of(1, 0), inSteps });
  return { ...demand, joiners: demand.joiners.map(({ point }) => point), run, store };
}

it('bounds a point by the master’s sizes, and keeps out one that needs no more', async () => {
  const { joiners, end, run, store } = await demandOf([needs(0)]);
  expect([joiners, end]).toEqual([[], undefined]);
  const sizes = { lower: of(1, 0), upper: FREE.upper, start: of(1, 0) };
  expect(run).toHaveBeenCalledWith('optimise', [
    { points: [solutionAt(0)], sizes, objective: 'cost', inSteps: false },
  ]);
  expect(store.noteSolved).toHaveBeenCalledWith(solutionAt(0), { sizes: of(1, 0), inSteps: false });
});

it('sends the two dearest points to the master', async () => {
  expect(await demandOf([needs(1), FAILED, needs(3), needs(2)])).toMatchObject({ joiners: [2, 3] });
});

// At a cost of 200, a saving of 0.1 is negligible, and the first size could fall by 0.5.
it.each([
  [99.81, true],
  [99.79, false],
  [150, true],
])('at a price of %f takes the point’s sizes for the master’s: %s', async (price, isTaken) => {
  const worst = needs(1, price);
  const { joiners, newMaster } = await demandOf([needs(0.5), worst]);
  expect([joiners, newMaster]).toEqual(isTaken ? [[1], worst.result] : [[1, 0], undefined]);
});

it('ends at a point that no sizes secure', async () => {
  const result = { cost: 1 };
  expect(await demandOf([needs(1), { status: 'infeasible', result }])).toMatchObject({
    joiners: [1],
    end: { status: 'infeasible', points: [solutionAt(1)], result },
  });
});

describe('a solver that fails', () => {
  it('leaves the point to the master', async () => {
    const { joiners, end } = await demandOf([FAILED]);
    expect([joiners, end]).toEqual([[0], undefined]);
  });

  it.each([
    [{ lower: of(1, 0), upper: of(1, 0) }, false],
    [FREE, true],
  ])('ends the search where the master could do no better: %#', async (bounds, inSteps) => {
    expect(await demandOf([needs(0), FAILED], bounds, inSteps)).toMatchObject({
      joiners: [],
      end: { status: 'failed', message: 'in scenario windy, period 1, it stalled' },
    });
  });
});
