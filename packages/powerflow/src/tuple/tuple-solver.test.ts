import type { Study } from '@var/model';
import { describe, expect, it, vi } from 'vitest';
import { initialSettings } from '../check-settings.js';
import { OPERATIONS, operatedStudy } from '../testing/operated-study.js';
import { smallStudy } from '../testing/small-study.js';
import { Regulation } from './regulation.js';
import { Tuple } from './tuple.js';
import { TupleFlow } from './tuple-flow.js';
import { TupleSolver } from './tuple-solver.js';

function solverOf(
  study: Study,
  sizes: Float64Array = new Float64Array(5),
  settings = initialSettings(study),
) {
  const tuple = new Tuple(study);
  const solver = new TupleSolver(tuple, new Regulation(tuple, false));
  tuple.setPoint(0, sizes);
  const solve = (state: number) => {
    tuple.enter(state, settings, []);
    return solver.solve(0);
  };
  return { solve, newton: solver.newton, vm: tuple.balance.voltages.vm };
}

const near = (values: Float64Array) => Array.from(values, (value) => expect.closeTo(value, 7));

// Newton's method makes up for any fault of the quick path, so only the count of steps shows one.
describe.each(OPERATIONS)('the steps of a solve with %j', (operation) => {
  const { study, sizes } = operatedStudy(operation);

  it('are few in normal operation, and none when it is solved again', () => {
    const { solve, newton } = solverOf(study, sizes);
    expect(solve(0)).toBe(true);
    const { iterations } = newton;
    expect(iterations).toBeLessThanOrEqual(operation.release ? 5 : 4);
    expect([solve(1), solve(0), newton.iterations]).toEqual([true, true, iterations]);
  });

  it('are Broyden’s alone in the contingencies', () => {
    const { solve, newton } = solverOf(study, sizes);
    solve(0);
    const { iterations } = newton;
    const steps = vi.spyOn(newton.jacobian.lu, 'solve');
    const factor = vi.spyOn(newton.jacobian, 'factor');
    for (let state = 1; state < study.states.length; state++) expect(solve(state)).toBe(true);
    expect(newton.iterations).toBe(iterations);
    expect(steps.mock.calls.length).toBeLessThanOrEqual(25);
    // Without outer loops, each of the six outages that lose power takes a whole factorisation.
    expect(factor).toHaveBeenCalledTimes(operation.release || operation.distributed ? 0 : 6);
  });
});

describe('a poor start', () => {
  it.each(OPERATIONS.slice(0, 4))('leads to the same voltages with %j', (operation) => {
    const { study } = operatedStudy(operation);
    // Bus 7 lies behind a vector group, and so does bus 6, seen from its other end.
    study.network.branches[5].shift = 2.6;
    Object.assign(study.network.branches[4], { from: 5, to: 3, shift: 2.1 });
    const [good, poor] = [structuredClone(study), structuredClone(study)];
    good.network.buses[6].va = -2.6;
    good.network.buses[5].va = 2.1;
    for (const [k, bus] of poor.network.buses.entries()) Object.assign(bus, { vm: 1e-3, va: 2 * k });
    const [first, second] = [solverOf(good), solverOf(poor)];
    expect([first.solve(0), second.solve(0)]).toEqual([true, true]);
    expect([...second.vm]).toEqual(near(first.vm));
  });
});

it('solves with damping a contingency on which full steps diverge', () => {
  const study = smallStudy();
  study.points[0].loadFactor = 2.6;
  study.network.buses[5].shunt.b = 3.7;
  const [plain, damped] = [solverOf(study), solverOf({ ...study, dampedFlows: true })];
  expect([plain.solve(0), plain.solve(4), damped.solve(0), damped.solve(4)]).toEqual([
    true,
    false,
    true,
    true,
  ]);
  expect(damped.newton.mismatch()).toBeLessThan(1e-8);
});

it.each([
  [1.6, 5, 0.8],
  [2.2, 3, 2.2],
])('narrows the ranges to their own where the modes do not settle, at a load of %f', (load, bus, shunt) => {
  const { study, sizes } = operatedStudy({
    release: true,
    distributed: false,
    refined: false,
    dynamic: false,
  });
  study.points[0].loadFactor = load;
  study.network.buses[bus].shunt.b = shunt;
  const flow = new TupleFlow(study);
  flow.setPoint(0, sizes);
  expect(flow.solve(0, initialSettings(study))).toBe(true);
  study.network.generators.slice(0, 4).forEach(({ bus, vmSet, qMin, qMax }, unit) => {
    const { q } = flow.generatorOutput(unit);
    const gap = flow.vm[bus] - vmSet;
    const allowed = gap > 1e-7 ? qMin : gap < -1e-7 ? qMax : Math.min(Math.max(q, qMin), qMax);
    expect(q).toBeCloseTo(allowed, 7);
  });
});
