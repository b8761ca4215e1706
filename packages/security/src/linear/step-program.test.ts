import { expect, it, onTestFinished } from 'vitest';
import { preventive, vector } from '../testing/engines.js';
import { AT, mixedLayout, problemOf, rowOf } from '../testing/step-problems.js';
import { loadHighs } from './linear-program.js';
import { LINEAR } from './settings.js';
import { StepProgram } from './step-program.js';

const [continuous, stepped] = [await mixedLayout(), await mixedLayout(10)];
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 5));
/** A voltage that lacks `excess`, and that a p.u. of shunt or bank raises by a quarter. */
const low = (excess, changes = {}) => rowOf({ shunt: -0.25, bank: -0.25 }, { excess, ...changes });
const high = (excess, changes = {}) =>
  rowOf({ shunt: 0.25, bank: 0.25 }, { excess, limit: 3, state: 0, ...changes });

async function programOf(problem, layout = continuous) {
  const program = new StepProgram(await loadHighs(), layout, problem);
  onTestFinished(() => program.dispose());
  return program;
}
const solve = async (problem, layout?) => (await programOf(problem, layout)).solve();

it('stays where nothing is exceeded', async () => {
  expect(
    await solve(problemOf([[low(-0.01)]], { likely: [{ point: 0, state: 0, place: AT.shunt }] })),
  ).toEqual({ settings: [preventive(1, 1, 0, 0)], sizes: vector(0, 0), violation: 0, length: 0, moved: [] });
});

it('uses the shunt before it buys a bank, and prices the limit at the bank’s cost', async () => {
  const row = low(0.2);
  const { settings, sizes, violation, moved } = await solve(problemOf([[row]]));
  expect([...settings[0].normal, ...sizes, violation]).toEqual(near(1, 1, 0.5, 0.3, 0.3, 0, 0));
  expect(moved).toMatchObject([{ point: 0, state: 0, place: AT.shunt }]);
  expect(row.price).toBeCloseTo((1 + 1e-3 / LINEAR.span.reactive) / 0.25, 5);
});

it('sells what is not needed, down to the lower bound', async () => {
  const sizeAfter = async (least) => {
    const problem = problemOf(
      [[low(-0.1)]],
      { sizes: vector(1, 0), lower: vector(least, 0) },
      preventive(1, 1, 0.5, 1),
    );
    return (await solve(problem)).sizes[0];
  };
  expect([await sizeAfter(0), await sizeAfter(0.8)]).toEqual(near(0.6, 0.8));
});

it('stops at the cap, and expects each limit’s worst excess that is left', async () => {
  const rows = [low(0.3), low(0.4, { state: 2 }), low(0.26, { state: 0 })];
  const { sizes, violation } = await solve(problemOf([rows], { upper: vector(0.5, 0) }));
  const left = 0.15 - LINEAR.noiseExcess + LINEAR.normalWeight * (0.01 - LINEAR.noiseExcess);
  expect([sizes[0], violation]).toEqual(near(0.5, left));
});

it('keeps to the trust region', async () => {
  const { settings, length } = await solve(problemOf([[low(1)]], { radius: 0.125 }));
  const most = 0.125 * LINEAR.span.reactive;
  expect([...settings[0].normal, length]).toEqual(near(1, 1, most, most, 0.125));
});

it('sizes a dynamic asset within its bounds and the trust region', async () => {
  const sizeAfter = async (excess, changes = {}) =>
    (await solve(problemOf([[rowOf({ svcSize: -0.25 }, { excess })]], { sizes: vector(0, 1), ...changes })))
      .sizes[1];
  const radius = 0.125 / LINEAR.span.reactive;
  expect([
    await sizeAfter(0.1),
    await sizeAfter(-0.1),
    await sizeAfter(1),
    await sizeAfter(1, { radius }),
    await sizeAfter(-1, { radius }),
  ]).toEqual(near(1.4, 0.6, 2, 1.125, 0.875));
});

it('aims for the margin', async () => {
  const { settings } = await solve(problemOf([[low(0.05)]], { margin: 0.01 }));
  expect([settings[0].normal[AT.shunt]]).toEqual(near(0.24));
});

it('does not cure an outage at the expense of normal operation', async () => {
  const { settings, violation } = await solve(problemOf([[low(0.1), high(-0.05)]]));
  expect([settings[0].normal[AT.shunt], violation]).toEqual(near(0.2, 0.05 - LINEAR.noiseExcess));
});

it('moves after an outage as far as the corrective range and the shunt’s own allow', async () => {
  const shuntAfter = async (from, sign) => {
    const rows = [
      rowOf({ shunt: -sign }, { excess: 0.3 }),
      rowOf({ shunt: sign }, { state: 0, limit: 3, excess: 1e-3 }),
    ];
    const { settings } = await solve(problemOf([rows], { mayMove: true }, preventive(1, 1, from, 0)));
    expect(settings[0].moves).toMatchObject([{ state: 1 }]);
    return settings[0].moves[0].values[AT.shunt];
  };
  expect([
    await shuntAfter(0, 1),
    await shuntAfter(0, -1),
    await shuntAfter(0.45, 1),
    await shuntAfter(-0.45, -1),
  ]).toEqual(near(0.099, -0.099, 0.5, -0.5));
});

it('counts a move that is already made against the corrective range', async () => {
  const settings = { normal: vector(1, 1, 0, 0), moves: [{ state: 1, values: vector(1, 1, 0.06, 0) }] };
  const step = await solve(
    problemOf([[low(0.1), high(0)]], { mayMove: true, upper: vector(0, 0) }, settings),
  );
  expect([step.settings[0].moves[0].values[AT.shunt]]).toEqual(near(0.1));
});

it('buys whole steps, even one that is longer than the trust region', async () => {
  const sizeFor = async (excess, changes) => {
    const rows = [[rowOf({ bank: -1 }, { excess, isVoltage: true })]];
    return (await solve(problemOf(rows, changes), stepped)).sizes[0];
  };
  expect([
    await sizeFor(0.23, {}),
    await sizeFor(0.23, { inSteps: true }),
    await sizeFor(0.05, { inSteps: true, radius: 1 }),
  ]).toEqual(near(0.23, 0.3, 0.1));
});

it('takes in rows that have joined since the last solve', async () => {
  const rows = [low(0.05)];
  const program = await programOf(problemOf([rows]));
  program.solve();
  rows.push(low(0.1, { limit: 4 }));
  expect([program.solve().settings[0].normal[AT.shunt]]).toEqual(near(0.4));
});
