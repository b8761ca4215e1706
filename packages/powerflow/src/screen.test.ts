import { describe, expect, it, vi } from 'vitest';
import { initialSettings } from './check-settings.js';
import { describeLimit, screenPoint } from './screen.js';
import { smallStudy } from './testing/small-study.js';
import { TupleFlow } from './tuple/tuple-flow.js';

const sizes = new Float64Array(5);

/** Normal operation and the loss of 2-3, both secure as they stand. */
function twoStates() {
  const study = smallStudy();
  study.states.length = 2;
  return { study, settings: { normal: initialSettings(study), moves: [] } };
}

describe('screenPoint', () => {
  it('visits every state', () => {
    const { study, settings } = twoStates();
    const seen: unknown[] = [];
    const result = screenPoint(new TupleFlow(study), 0, sizes, settings, (...args) => seen.push(args));
    expect(result).toEqual({ secure: true, secureStates: 2, violations: [] });
    expect(seen).toEqual([
      [0, true],
      [1, true],
    ]);
  });

  it.each([
    [1e-4 - 1e-8, true],
    [1e-4 + 1e-8, false],
  ])('judges a voltage %f below its band exactly', (excess, secure) => {
    const { study, settings } = twoStates();
    const exact = new TupleFlow(study);
    exact.setPoint(0, sizes);
    exact.solve(1, settings.normal);
    study.limits.contingencyVoltage[2].min = exact.vm[2] + excess;
    expect(screenPoint(new TupleFlow(study), 0, sizes, settings).secure).toBe(secure);
  });

  it('applies a corrective move in its state', () => {
    const { study, settings } = twoStates();
    const flow = new TupleFlow(study);
    const values = settings.normal.with(
      flow.controls.findIndex(({ kind }) => kind === 'shunt'),
      2.5,
    );
    const { secureStates, violations } = screenPoint(flow, 0, sizes, {
      ...settings,
      moves: [{ state: 1, values }],
    });
    expect(secureStates).toBe(1);
    expect(describeLimit(flow, 0, violations[0].state, violations[0].limit)).toEqual({
      scenario: 'a',
      period: '1',
      contingency: 'line',
      limit: 'voltage',
      side: 'max',
      element: '3',
      bus: 3,
    });
  });

  it.each([true, false])('lists an overload whether or not it is enforced (%s)', (enforceCurrent) => {
    const { study, settings } = twoStates();
    study.limits.enforceCurrent = enforceCurrent;
    study.limits.currentMax[1] = 0.1;
    const { secure, violations } = screenPoint(new TupleFlow(study), 0, sizes, settings);
    expect([secure, violations.length]).toEqual([!enforceCurrent, 1]);
  });

  it('solves normal operation before some contingencies, and only once for a point', () => {
    const { study, settings } = twoStates();
    const flow = new TupleFlow(study);
    const [solve, setPoint] = [vi.spyOn(flow, 'solve'), vi.spyOn(flow, 'setPoint')];
    const screen = (only?: number[]) => {
      solve.mockClear();
      setPoint.mockClear();
      screenPoint(flow, 0, sizes, settings, undefined, only);
      return { states: solve.mock.calls.map(([state]) => state), restarts: setPoint.mock.calls.length };
    };
    expect(screen([1])).toEqual({ states: [0, 1], restarts: 1 });
    expect(screen([0, 1])).toEqual({ states: [0, 1], restarts: 0 });
    expect(screen()).toEqual({ states: [0, 1], restarts: 1 });
  });

  it('names the first limit as any other', () => {
    expect(describeLimit(new TupleFlow(smallStudy()), 0, 0, 0)).toMatchObject({
      limit: 'voltage',
      side: 'min',
      element: '1',
    });
  });

  it('counts divergence as a violation', () => {
    const { study, settings } = twoStates();
    const flow = new TupleFlow(study);
    const violations = [0, 1].map((state) => ({ state, limit: -1, excess: Infinity }));
    expect(screenPoint(flow, 2, sizes, settings)).toEqual({ secure: false, secureStates: 0, violations });
    expect(describeLimit(flow, 2, 0, -1)).toMatchObject({
      scenario: 'b',
      contingency: '',
      limit: 'diverged',
      element: '',
    });
  });
});
