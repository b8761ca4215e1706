import { regulatedBuses, type Study } from '@var/model';
import { UpdatableLu } from '@var/sparse';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { initialSettings } from '../check-settings.js';
import { Broyden } from '../equations/broyden.js';
import { CompensatedJacobian } from '../equations/compensated-jacobian.js';
import { Jacobian } from '../equations/jacobian.js';
import { Voltages } from '../equations/voltages.js';
import { Workspace } from '../kernel/workspace.js';
import { meshStudy } from '../testing/mesh-study.js';
import { OPERATIONS, operatedStudy } from '../testing/operated-study.js';
import { Participation } from './participation.js';
import type { TupleFlowOptions } from './parts.js';
import { Regulation } from './regulation.js';
import { Tuple } from './tuple.js';
import { TupleFlow } from './tuple-flow.js';
import { TupleSolver } from './tuple-solver.js';

afterEach(() => vi.restoreAllMocks());

function flowAtNormal(study: Study, options?: TupleFlowOptions, sizes: Float64Array = new Float64Array(0)) {
  const [flow, settings] = [new TupleFlow(study, options), initialSettings(study)];
  flow.setPoint(0, sizes);
  expect(flow.solve(0, settings)).toBe(true);
  return { flow, settings };
}

/** The steps and the whole factorisations of each state. */
function effort(study: Study, states: number[], options?: TupleFlowOptions, sizes?: Float64Array) {
  const { flow, settings } = flowAtNormal(study, options, sizes);
  const spies = [vi.spyOn(Voltages.prototype, 'advance'), vi.spyOn(Jacobian.prototype, 'factor')];
  return states.map((state) => {
    for (const spy of spies) spy.mockClear();
    expect(flow.solve(state, settings)).toBe(true);
    return { steps: spies[0].mock.calls.length, factorisations: spies[1].mock.calls.length };
  });
}

// Newton's method makes up for any fault of the quick path, so only the count of steps shows one.
describe('compensated factors', () => {
  const cases = [
    ...OPERATIONS.map((operation) => ({ name: JSON.stringify(operation), ...operatedStudy(operation) })),
    { name: 'a mesh', study: meshStudy(9, false), sizes: undefined },
    { name: 'an operated mesh', study: meshStudy(9, true), sizes: undefined },
  ];

  it.each(cases)(
    'take about as many steps as new ones, and no factorisation, in $name',
    ({ study, sizes }) => {
      const states = [...study.states.keys()].slice(1, sizes ? undefined : -1);
      const [plain, compiled] = [
        effort(study, states, { plain: true }, sizes),
        effort(study, states, {}, sizes),
      ];
      const added = compiled.map(({ steps }, k) => steps - plain[k].steps);
      // When a bus changes its mode, the plain path renews the rows above it too.
      expect(Math.max(...added)).toBeLessThanOrEqual(study.releasesVoltage ? 1 : 0);
      expect(compiled.filter(({ factorisations }) => factorisations > 0)).toEqual([]);
    },
  );

  it.each([false, true])('yield to one factorisation when too much changes (operated: %s)', (isOperated) => {
    const study = meshStudy(9, isOperated);
    const states = [study.states.length - 1, 5];
    const [plain, compiled] = [effort(study, states, { plain: true }), effort(study, states)];
    expect(compiled.map(({ factorisations }) => factorisations)).toEqual([1, 0]);
    expect(compiled[0].steps).toBe(plain[0].steps);
  });

  it('correct for one equation when a bus changes its mode, and keep a set point that it takes back to the bit', () => {
    const study = meshStudy(9, true);
    const { flow, settings } = flowAtNormal(study);
    const buses = regulatedBuses(study).map(({ bus }) => bus);
    const released = buses.map((bus, k) => flow.vm[bus] !== settings[k]);
    const change = vi.spyOn(UpdatableLu.prototype, 'change');
    const mend = vi.spyOn(CompensatedJacobian.prototype, 'factorRows');
    let returns = 0;
    for (let state = 2; state <= study.network.branches.length; state += 2) {
      change.mockClear();
      mend.mockClear();
      flow.solve(state, settings);
      expect(change).toHaveBeenCalledTimes(4 + mend.mock.calls.flatMap(([nodes]) => [...nodes]).length);
      buses.forEach((bus, k) => {
        if (Math.abs(flow.vm[bus] - settings[k]) > 1e-7) return;
        expect(flow.vm[bus]).toBe(settings[k]);
        if (released[k]) returns++;
      });
    }
    expect(returns).toBeGreaterThan(0);
  });
});

describe.each([false, true])('in a mesh (operated: %s)', (isOperated) => {
  const study = meshStudy(9, isOperated);

  it('the twin of the last outage takes no step, and has its own limits', () => {
    expect(effort(study, [1, 2, 3]).map(({ steps }) => steps > 0)).toEqual([true, false, true]);
    const { flow, settings } = flowAtNormal(study);
    const lines = ['1-2-2', '1-2-1'].map((id) => flow.limits.findIndex(({ element }) => element === id));
    const isOut = (state: number) =>
      flow.solve(state, settings) && lines.map((limit) => flow.excess[limit] === -Infinity);
    expect([isOut(1), isOut(2)]).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  it('a circuit beside another, but unlike it, is solved', () => {
    const unlike = structuredClone(study);
    unlike.network.branches[0].toShunt = { g: 0, b: 0.3 };
    expect(effort(unlike, [1, 2]).map(({ steps }) => steps > 0)).toEqual([true, true]);
  });

  it('a twin is solved after slopes, which renew the loss factors', () => {
    const { flow, settings } = flowAtNormal(study);
    flow.solve(1, settings);
    flow.slopes(0, new Float64Array(flow.slopeCount));
    const solve = vi.spyOn(Broyden.prototype, isOperated ? 'solveWithControls' : 'solve');
    flow.solve(2, settings);
    expect(solve).toHaveBeenCalled();
  });

  it('a twin does not inherit the full accuracy of a close call', () => {
    const tuple = new Tuple(study, Workspace.compiledFor(study));
    const solver = new TupleSolver(tuple, new Regulation(tuple, false));
    const solve = (state: number) => {
      tuple.enter(state, initialSettings(study), []);
      return solver.solve(0) && [...tuple.balance.voltages.va];
    };
    tuple.setPoint(0, new Float64Array(0));
    solve(0);
    const quick = solve(1);
    solver.solveExactly();
    expect([...tuple.balance.voltages.va]).not.toEqual(quick);
    expect(solve(2)).toEqual(quick);
  });

  it('the kept factors are those of the very voltages of normal operation', () => {
    const [advance, factor] = [
      vi.spyOn(Voltages.prototype, 'advance'),
      vi.spyOn(Jacobian.prototype, 'factor'),
    ];
    flowAtNormal(study);
    expect(Math.max(...factor.mock.invocationCallOrder)).toBeGreaterThan(
      Math.max(...advance.mock.invocationCallOrder),
    );
  });

  it('an outage gives the same bits after any others, twins among them', () => {
    const { flow: used, settings } = flowAtNormal(study);
    const last = study.states.length - 1;
    const anySolve = fc.record({
      state: fc.constantFrom(0, 1, 1, 2, 2, 3, 40, last - 2, last - 1, last),
      shift: fc.constantFrom(0, 0, 0, 0, 0.01),
      relief: fc.constantFrom(0, 0, 0, 0, 0.3),
    });
    const solve = (
      flow: TupleFlow,
      { state, shift, relief }: { state: number; shift: number; relief: number },
    ) => {
      const values = settings.map((value) => value + (state > 0 ? shift : 0));
      return flow.solve(state, values, { relief, supports: [] }) && [...flow.vm, ...flow.va, ...flow.excess];
    };
    const property = fc.property(fc.array(anySolve, { minLength: 4 }), (solves) => {
      for (const each of solves) expect(solve(used, each)).toEqual(solve(flowAtNormal(study).flow, each));
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });
});

it('takes two unlike units at one bus for no twins', () => {
  const { study, sizes } = operatedStudy(OPERATIONS[3]);
  study.states[4].outGenerators = [1];
  expect(effort(study, [3, 4], {}, sizes).map(({ steps }) => steps > 0)).toEqual([true, true]);
});

it('leaves a surplus to the slack where no unit can give less', () => {
  const study = meshStudy(3, true);
  const participation = new Participation(study);
  participation.assign(Uint8Array.of(1, 1, 1), new Float64Array(3), [1]);
  expect([[...participation.down], [...participation.up]]).toEqual([
    [0, 1, 0],
    [1 / 3, 1 / 3, 1 / 3],
  ]);
});
