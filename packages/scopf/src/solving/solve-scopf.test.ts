import { loadSolver } from '@var/nlp';
import { initialSettings, TupleFlow } from '@var/powerflow';
import { describe, expect, it } from 'vitest';
import { EXCESS_PRICES } from '../settings.js';
import { validationStudy, wholeSpec } from '../testing/programs.js';
import { largestExcess, solveScopf } from './solve-scopf.js';

/**
 * The solver gives up on the NLPs for whose count `givesUp` is true. `starts` gets the first iterate of each.
 * The power flow misses a solution in which bus 2 lies below `leastVm`.
 */
async function solve(
  name,
  { states = [1], givesUp = (_) => false, point = {}, starts = [], leastVm = 0, ...changes } = {},
) {
  const study = await validationStudy(name);
  const builtin = await loadSolver('builtin');
  const solver = {
    solve: async (problem, options) => {
      starts.push([...problem.start]);
      const solution = await builtin.solve(problem, options);
      return givesUp(starts.length) ? { ...solution, status: 'iteration-limit' } : solution;
    },
  };
  const settings = { normal: initialSettings(study), moves: [] };
  const flow = new TupleFlow(study);
  const solveFlow = flow.solve.bind(flow);
  flow.solve = (state, values) => solveFlow(state, values) && flow.vm[1] >= leastVm;
  return solveScopf(
    { study, flow, solver: async () => solver },
    { ...wholeSpec(study, changes), points: [{ point: 0, settings, states, ...point }] },
  );
}

/** The least bank of `contingency-band`, and the voltage that a bank of 0.42 leaves after its outage. */
const LEAST = 0.375 / 0.81;
const LOW_VOLTAGE = (2.5 + Math.sqrt(1.258)) / 4.16;
const holds = (start, value) => start.some((entry) => Math.abs(entry - value) < 1e-4);

it('sizes a bank for the listed states only', async () => {
  const [withOutage, without] = [
    await solve('contingency-band'),
    await solve('contingency-band', { states: [] }),
  ];
  expect(withOutage).toMatchObject({
    status: 'solved',
    result: { points: [{ tuples: [{ state: 0 }, { state: 1 }] }] },
  });
  expect(withOutage.result.sizes[0]).toBeCloseTo(LEAST, 4);
  expect(withOutage.result.points[0].guards).toBeUndefined();
  expect(without.result.sizes[0]).toBeCloseTo(0.3625 / 0.9025, 4);
  expect(largestExcess(withOutage.result)).toBe(0);
});

it('calls too small a bank infeasible, or solved if the limits are elastic, with the least excess', async () => {
  const hard = await solve('contingency-band', { sizes: [0.42] });
  const elastic = await solve('contingency-band', {
    sizes: [0.42],
    elastic: EXCESS_PRICES,
    objective: 'violation',
  });
  expect([hard.status, elastic.status]).toEqual(['infeasible', 'solved']);
  for (const { result } of [hard, elastic]) expect(largestExcess(result)).toBeCloseTo(0.9 - LOW_VOLTAGE, 4);
});

it('calls a grid without a power flow infeasible', async () => {
  const { status, result } = await solve('no-power-flow', { states: [] });
  expect(status).toBe('infeasible');
  expect(result.points[0].tuples[0].limits.map(({ kind }) => kind)).toContain('diverged');
});

it('keeps a frozen setting', async () => {
  const point = { frozen: [1], settings: { normal: Float64Array.of(1, 0.6), moves: [] } };
  expect((await solve('contingency-band', { point })).result.sizes[0]).toBeCloseTo(0.6, 4);
});

describe('a solver that gives up', () => {
  it.each([[[1]], [[1, 2]], [[1, 3]]])('on the NLPs %j still leads to the least size', async (failing) => {
    const outcome = await solve('contingency-band', { givesUp: (count) => failing.includes(count) });
    expect(outcome.status).toBe('solved');
    expect(outcome.result.sizes[0]).toBeCloseTo(LEAST, 4);
  });

  it.each([
    ['always', () => true],
    ['on all but the elastic NLP', (count) => count !== 2],
  ])('%s proves no infeasibility', async (_, givesUp) => {
    expect(await solve('contingency-band', { givesUp })).toEqual({
      status: 'failed',
      message: 'the solver gave up (iteration-limit)',
    });
  });

  it('on an elastic request tries it again from a flat start, at the same prices', async () => {
    const starts = [];
    const outcome = await solve('contingency-band', {
      elastic: { voltage: 1e-3 },
      starts,
      givesUp: (count) => count === 1,
    });
    // So cheap an excess is worth no bank, and V(1 − V) = 0.24 gives 0.6.
    expect([outcome.status, largestExcess(outcome.result)]).toEqual(['solved', expect.closeTo(0.3, 3)]);
    expect(starts.map((start) => holds(start, 0.6))).toEqual([true, false]);
  });
});

it('starts a tuple from its power flow, unless an earlier NLP lies far from that', async () => {
  const startWith = async (vm) => {
    const starts = [];
    const tuples = [{ state: 1, vm: Float64Array.of(1, vm), va: Float64Array.of(0, 0) }];
    const settings = { normal: Float64Array.of(1, 0.5), moves: [] };
    await solve('contingency-band', { starts, point: { settings, tuples } });
    return starts[0];
  };
  // 2V² − 2.5V + 0.6 = 0
  expect(holds(await startWith(0.93), (2.5 + Math.sqrt(1.45)) / 4)).toBe(true);
  expect(holds(await startWith(1.05), 1.05)).toBe(true);
});

describe('near collapse', () => {
  it.each([
    [0.605, 1],
    [0.62, 2],
  ])(
    'adds collapse constraints until a power flow that needs %d p.u. finds the solution',
    async (leastVm, count) => {
      const { status, result } = await solve('collapse-constraint', { states: [], leastVm });
      const [{ guards, settings, tuples }] = result.points;
      expect([status, guards]).toMatchObject(['solved', Array(count).fill({ state: 0, bus: 1 })]);
      // The nose lies at b = 5/6 and V = 0.6. A constraint of d moves it to a = 1 − 0.2b with d²a² + 1.2a − 1 = 0.
      const { drop } = guards.at(-1);
      const a = (Math.sqrt(1.44 + 4 * drop ** 2) - 1.2) / (2 * drop ** 2);
      expect(result.sizes[0]).toBeCloseTo((1 - a) / 0.2, 4);
      const flow = new TupleFlow(await validationStudy('collapse-constraint'));
      flow.setPoint(0, result.sizes);
      expect([flow.solve(0, settings.normal), flow.vm[1]]).toEqual([
        true,
        expect.closeTo(tuples[0].vm[1], 3),
      ]);
    },
  );

  it('adds none to a relaxation', async () => {
    for (const changes of [{ relaxSites: true }, { elastic: { voltage: 1e4 } }]) {
      const { result } = await solve('collapse-constraint', { states: [], leastVm: 0.62, ...changes });
      expect([result.points[0].guards, result.sizes[0]]).toEqual([undefined, expect.closeTo(5 / 6, 3)]);
    }
  });
});
