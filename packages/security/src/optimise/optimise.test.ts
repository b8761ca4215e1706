import { EXCESS_PRICES, largestExcess } from '@var/scopf';
import { describe, expect, it } from 'vitest';
import { engineOf, faultsOf, leastCostRequest, vector } from '../testing/engines.js';
import { BANK, feeder, feederVoltage } from '../testing/studies.js';
import { optimise } from './optimise.js';
import { solveInSteps } from './solve-in-steps.js';

const run = (study, changes = {}) => optimise(engineOf(study), { ...leastCostRequest(study), ...changes });
const fixed = (...sizes) => ({ lower: vector(...sizes), upper: vector(...sizes), start: vector(...sizes) });
const ELASTIC = { objective: 'violation', elastic: EXCESS_PRICES };
const inSteps = (stepMvar, changes = {}) => feeder({ candidates: [{ ...BANK, stepMvar }], ...changes });

it('takes in the contingency that sets the size, at the point that needs it', async () => {
  const outcome = await run(await feeder({ lines: [0.1, 0.6], loadMvar: 40, factors: [0.1, 1] }));
  expect(outcome.points.map(({ states }) => states)).toEqual([[], [1]]);
  expect(outcome.result.sizes[0]).toBeCloseTo(0.25 / 0.81, 4);
});

it('stops at a lower bound once the cost has passed the cutoff', async () => {
  const study = await feeder();
  expect((await run(study, { cutoff: 30 })).result.sizes[0]).toBeCloseTo(0.3625 / 0.9025, 4);
  expect((await run(study, { cutoff: 45 })).result.sizes[0]).toBeCloseTo(0.375 / 0.81, 4);
});

it('finds the least excess with elastic limits, in as many states as it may', async () => {
  const study = await feeder();
  const outcome = await run(study, { ...ELASTIC, sizes: fixed(0.42) });
  expect(outcome).toMatchObject({ status: 'solved', points: [{ states: [1, 2] }] });
  expect(largestExcess(outcome.result)).toBeCloseTo(0.9 - feederVoltage(0.4, 0.6, 0.42), 4);
  expect((await run(study, { ...ELASTIC, sizes: fixed(0.42), maxStates: 0 })).points[0].states).toEqual([]);
});

it('fails where the power flow does not confirm the NLP, and names the state', async () => {
  const study = await feeder({ contingencies: ['1-2-2'] });
  const messageWith = async (failing, dampedFlows) => {
    const engine = engineOf({ ...study, dampedFlows });
    const solve = engine.flow.solve.bind(engine.flow);
    engine.flow.solve = (state, ...rest) => solve(state, ...rest) && state !== failing;
    const outcome = await optimise(engine, leastCostRequest(study));
    expect(outcome.status).toBe('failed');
    return outcome.message;
  };
  expect(await messageWith(1, false)).toMatch(/after the loss of 1-2-2 does not confirm.*powerFlow.damped/);
  expect(await messageWith(0, true)).toMatch(/in normal operation does not confirm.*collapse: offer/);
});

describe('in steps', () => {
  it('prices the rounded sizes', async () => {
    expect((await run(await inSteps(20))).result.cost).toBeCloseTo(60, 9);
  });

  it('buys a reactor where a whole step is too much', async () => {
    const study = await feeder({
      candidates: [
        { ...BANK, stepMvar: 100 },
        { ...BANK, type: 'reactor' },
      ],
    });
    const { result, points } = await run(study);
    // At V = 1.05 in normal operation, the lines take 0.2625; at 1.1 after an outage, 0.275.
    expect([...result.sizes]).toEqual([1, expect.closeTo(1 - 0.875 / 1.21, 4)]);
    expect(faultsOf(study, result.sizes, points)).toEqual([]);
  });

  it('fails where no step is secure', async () => {
    expect(await run(await inSteps(100))).toMatchObject({
      status: 'failed',
      message: expect.stringContaining('whole steps'),
    });
  });
});

describe('solveInSteps', () => {
  const solve = (study, size, changes = {}) => {
    const request = leastCostRequest(study);
    const points = request.points.map((point) => ({ ...point, states: [1] }));
    return solveInSteps(engineOf(study), {
      ...request,
      points,
      sizes: fixed(size),
      objective: 'flatness',
      ...changes,
    });
  };
  const bankOf = ({ result }) => result.points[0].settings.normal[1];

  it('rounds the flattest setting up, or else down, and only if asked to', async () => {
    expect(bankOf(await solve(await inSteps(35), 2))).toBeCloseTo(0.7, 6);
    expect(bankOf(await solve(await inSteps(50), 2))).toBeCloseTo(0.5, 6);
    expect(bankOf(await solve(await inSteps(50), 2, { elastic: EXCESS_PRICES }))).toBeCloseTo(0.5, 6);
    expect(bankOf(await solve(await inSteps(50), 2, { inSteps: false }))).toBeCloseTo(0.6, 3);
  });

  it('tells too small a bank from too coarse a step', async () => {
    expect((await solve(await inSteps(10), 0.4)).status).toBe('infeasible');
    expect(await solve(await inSteps(100), 2)).toEqual({
      status: 'failed',
      message: expect.stringContaining('whole steps'),
    });
  });
});
