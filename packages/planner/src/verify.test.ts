import { resolveStudy } from '@var/model';
import { describe, expect, it } from 'vitest';
import { planCase, SET_ASIDE, validationStudy } from './testing/validation.js';
import { assessGrid, verifyPlan } from './verify.js';

const ONE = { workers: 1 };
const studyOf = async (name, changes = {}) => resolveStudy(await validationStudy(name, changes));

/** A bank of `size` at bus 2, set to `setting`, in p.u. The load needs 0.20083. */
async function verifyBank(name, size, setting, options = {}) {
  const study = await studyOf(name);
  const settings = study.points.map(() => ({ normal: Float64Array.of(1, setting), moves: [] }));
  return verifyPlan({ study, sizes: Float64Array.of(size), settings }, { ...ONE, ...options });
}

describe('verifyPlan', () => {
  it.each([0.25, 1, 1 + 1e-6])('accepts a bank of %f p.u. on a step and within its cap', async (size) => {
    expect(await verifyBank('steps', size, 0.25)).toStrictEqual({
      secure: true,
      tuples: { total: 2, verified: 2 },
      violations: [],
      waived: [],
      faults: [],
    });
  });

  it.each([
    [1.05, 'The capacitor at bus 2 has 105 Mvar, above its maxMvar of 100.'],
    [0.27, 'The capacitor at bus 2 has 27 Mvar, which is not a whole number of steps of 5.'],
  ])('refuses a size of %f p.u., though every power flow is secure', async (size, fault) => {
    expect(await verifyBank('steps', size, 0.25)).toMatchObject({
      secure: false,
      tuples: { verified: 2 },
      faults: [fault],
    });
  });

  it('refuses a negative size, and takes none', async () => {
    expect((await verifyBank('steps', -0.05, 0)).faults[0]).toBe(
      'The capacitor at bus 2 has -5 Mvar, which is no size.',
    );
    expect((await verifyBank('steps', 0, 0)).faults).toEqual([]);
  });

  it('runs the power flows with what a small bank can give, not with its setting', async () => {
    expect(await verifyBank('steps', 0.1, 0.25)).toMatchObject({
      secure: false,
      tuples: { total: 2, verified: 1 },
      violations: [{ limit: 'voltage', side: 'min', contingency: '1-2-1' }],
      waived: [],
      faults: [
        "Scenario 1, period 1: The capacitor setting of 2 is 25 Mvar, above the bank's size of 10 Mvar.",
      ],
    });
  });

  it('refuses legal settings that break a limit', async () => {
    expect(await verifyBank('steps', 0.2, 0.2)).toMatchObject({ secure: false, faults: [] });
  });

  it('refuses a plan without settings', async () => {
    const study = await studyOf('capacitor');
    expect(await verifyPlan({ study, sizes: Float64Array.of(0), settings: [] })).toEqual({
      secure: false,
      tuples: { total: 6, verified: 0 },
      violations: [],
      waived: [],
      faults: ['The plan has no settings: it was not secure when it was made.'],
    });
  });

  it('reports its progress', async () => {
    const reports = [];
    await verifyBank('steps', 0.25, 0.25, { onProgress: (progress) => reports.push(progress) });
    expect(reports).toEqual([{ phase: 'Power flows of all tuples', done: 1, total: 1 }]);
  });

  it('lists exceptions apart from violations, and excuses only what the plan names', async () => {
    const result = await planCase('partial', SET_ASIDE);
    const failing = [{ limit: 'voltage', element: '3', contingency: '1-3-1' }];
    expect(await verifyPlan(result, ONE)).toMatchObject({
      secure: false,
      violations: [],
      exceptions: failing,
      faults: [],
    });
    for (const change of [{ limit: 'current' }, { contingency: '1-2-1' }, { contingency: 'unknown' }]) {
      const plan = { exceptions: [{ ...result.plan.exceptions[0], ...change }] };
      expect(await verifyPlan({ ...result, plan }, ONE)).toMatchObject({
        secure: false,
        violations: failing,
        exceptions: [],
      });
    }
  });
});

describe('assessGrid', () => {
  it('builds nothing, even a required asset', async () => {
    const { secure, violations, tuples } = await assessGrid(await studyOf('dynamic-required'), ONE);
    expect({ secure, tuples }).toEqual({ secure: false, tuples: { total: 2, verified: 0 } });
    // V(1 − V) = 0.3 × 0.4.
    expect(violations[0].excess).toBeCloseTo(0.95 - (1 + Math.sqrt(0.52)) / 2, 5);
  });

  it('reports a waived limit without calling it a violation', async () => {
    expect(await assessGrid(await studyOf('waived-overload'), ONE)).toMatchObject({
      secure: true,
      violations: [],
      waived: [{ limit: 'current' }],
      faults: [],
    });
  });
});
