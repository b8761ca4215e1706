import type { Study } from '@var/model';
import { describe, expect, it, vi } from 'vitest';
import { initialSettings } from '../check-settings.js';
import { smallStudy } from '../testing/small-study.js';
import { TupleFlow } from '../tuple/tuple-flow.js';
import { TupleSolver } from '../tuple/tuple-solver.js';

const NOTHING = new Float64Array(5);

function solved(study: Study, sizes = NOTHING, state = 0) {
  const [flow, settings] = [new TupleFlow(study), initialSettings(study)];
  flow.setPoint(0, sizes);
  expect([flow.solve(0, settings), flow.solve(state, settings)]).toEqual([true, true]);
  return flow;
}

function elementsOf(study: Study, kind: string) {
  const limits = new TupleFlow(study).limits.filter((limit) => limit.kind === kind && limit.side === 'max');
  return limits.map(({ element }) => element);
}

describe('the limits of a study', () => {
  it('are one for each regulated bus, and for each machine or converter whose Q is a setting', () => {
    const study = smallStudy();
    expect(elementsOf(study, 'reactive').sort()).toEqual(['1-1', '2', '4', '5-1', '6-1', 'wind']);
    study.units[4] = { regulating: false };
    study.candidates.splice(3, 1);
    expect(elementsOf(study, 'reactive').sort()).toEqual(['1-1', '2', '4', '6-1', 'wind']);
  });

  it('leave out a branch without a rating, in service or not', () => {
    const study = smallStudy();
    study.limits.currentMax = study.limits.currentMax.map((_, branch) =>
      branch === 0 || branch === 2 ? 0.01 : 0,
    );
    expect(elementsOf(study, 'current')).toEqual(['1-2-1', '3-4-1']);
    const overloaded = (state: number) => {
      const flow = solved(study, NOTHING, state);
      const violated = flow.violatedLimits().map((limit) => flow.limits[limit]);
      return violated.filter(({ kind }) => kind === 'current').map(({ element }) => element);
    };
    expect(overloaded(1)).toEqual(['1-2-1', '3-4-1']);
    study.states[1].outBranches = [0];
    expect(overloaded(1)).toEqual(['3-4-1']);
  });

  it('bound the active power of each unit that may become the slack', () => {
    expect(elementsOf(smallStudy(), 'slack')).toEqual(['1-1', '2-1']);
    expect(elementsOf({ ...smallStudy(), offAtZero: true }, 'slack')).toEqual([
      '1-1',
      '2-1',
      '2-2',
      '6-1',
      '5-1',
    ]);
    expect(elementsOf({ ...smallStudy(), distributedBalance: true }, 'slack')).toEqual(['all units']);
  });

  it('have no deviation unless the study asks for it', () => {
    expect(elementsOf(smallStudy(), 'deviation')).toEqual([]);
  });
});

it('bounds what a converter absorbs by its current', () => {
  const flow = solved(smallStudy());
  const limit = flow.limits.findIndex(({ element, side }) => element === 'wind' && side === 'min');
  // The plant of 0.5 p.u. runs at 0.6 of that, with no reactive power.
  const vm = flow.vm[6];
  expect(flow.excess[limit]).toBeCloseTo(0.5 * (0.02 * vm ** 2 - Math.sqrt((1.2 * vm) ** 2 - 0.6 ** 2)), 12);
});

describe('the reactive reserve', () => {
  it.each([
    ['beside a condenser', {}, 0.4],
    ['without an upper limit', { qMax: Infinity }, 0],
    ['without a lower limit', { qMin: -Infinity }, 0],
    ['past its upper limit', { qMin: -9, qMax: -8 }, 0],
    ['past its lower limit', { qMin: 8, qMax: 9 }, 0],
  ])('is the finite room of the units alone, with one %s', (_, range, condenser) => {
    const study = smallStudy();
    const { generators } = study.network;
    study.units = study.units.map(({ regulating }) => ({ regulating }));
    if (!condenser) study.candidates.pop();
    Object.assign(generators[2], range);
    const flow = solved(study, condenser ? NOTHING.with(4, condenser) : NOTHING.slice(1));
    const total = (roomOf) =>
      [0, 1, 2, 3]
        .map((unit) => roomOf(generators[unit], flow.generatorOutput(unit).q))
        .filter((room) => room > 0 && room < Infinity)
        .reduce((sum, room) => sum + room, 0);
    expect(flow.reactiveReserve()).toEqual({
      up: expect.closeTo(
        total(({ qMax }, q) => qMax - q),
        9,
      ),
      down: expect.closeTo(
        total(({ qMin }, q) => q - qMin),
        9,
      ),
    });
  });
});

describe('a close call', () => {
  it.each([
    ['an enforced limit is at its tolerance', 1, true, 0, 1],
    ['it is well beyond', 3, true, 0, 0],
    ['it is not enforced', 1, false, 0, 0],
    ['a waived overload stands beside it', 1e3, false, 1, 1],
  ])('is solved again by Newton’s method, or not, where %s', (_, overload, enforceCurrent, low, solves) => {
    const study = smallStudy();
    const flow = solved(study, NOTHING, 1);
    const limit = flow.limits.findIndex(({ element }) => element === '1-2-1');
    study.limits.enforceCurrent = enforceCurrent;
    study.limits.currentMax[0] = Math.max(
      0.01,
      study.limits.currentMax[0] + flow.excess[limit] - 1e-3 * overload,
    );
    if (low) study.limits.contingencyVoltage[2].min = flow.vm[2] + 1e-4;
    const [judge, settings] = [solved(study), initialSettings(study)];
    const solveExactly = vi.spyOn(TupleSolver.prototype, 'solveExactly');
    judge.solve(1, settings);
    const { length } = solveExactly.mock.calls;
    solveExactly.mockRestore();
    expect(length).toBe(solves);
  });
});
