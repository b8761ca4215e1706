import { resolveStudy } from '@var/model';
import { sweep } from '@var/security';
import { expect, it, onTestFinished, vi } from 'vitest';
import { SETTINGS } from '../settings.js';
import { validationStudy } from '../testing/validation.js';
import { verifyPlan } from '../verify.js';

vi.mock('@var/security', async (original) => {
  const security = await original<typeof import('@var/security')>();
  return { ...security, sweep: vi.fn(security.sweep) };
});

const one = resolveStudy(await validationStudy('steps', {}));
const study = {
  ...one,
  points: [0.1, 1, 1.1, 0.2, 1.05].map((loadFactor, k) => ({
    ...one.points[0],
    period: `h${k}`,
    loadFactor,
  })),
};

/** Without its bank, the outage fails in the three heavy hours. */
function verify(options = {}, { banks = [0, 0, 0, 0, 0], plan = undefined } = {}) {
  const settings = banks.map((bank) => ({ normal: Float64Array.of(1, bank), moves: [] }));
  return verifyPlan({ study, sizes: Float64Array.of(0), settings, plan }, { workers: 1, ...options });
}

function tune(change) {
  const before = { ...SETTINGS.verification };
  Object.assign(SETTINGS.verification, change);
  onTestFinished(() => void Object.assign(SETTINGS.verification, before));
}

const rounded = (data) =>
  JSON.stringify(data, (_, value) => (typeof value === 'number' ? value.toFixed(6) : value));

it.each([
  ['violations', undefined],
  ['exceptions', { exceptions: [{ contingency: '1-2-1', limit: 'voltage' }] }],
])('finds the same %s in several sweeps as in one', async (key, plan) => {
  const whole = await verify({}, { plan });
  expect(whole[key]).toMatchObject([{ period: 'h2' }]);
  tune({ busPointsAtOnce: 4 });
  vi.mocked(sweep).mockClear();
  const done = [];
  const inParts = await verify({ onProgress: (progress) => done.push(progress.done) }, { plan });
  expect(rounded(inParts)).toBe(rounded(whole));
  expect(vi.mocked(sweep).mock.calls.map(([, points]) => points.length)).toEqual([2, 2, 1]);
  expect(done).toEqual([1, 2, 3, 4, 5]);
});

it('checks a chosen point at its own settings', async () => {
  const settings = [0, 0.25, 0, 0, 0].map((bank) => ({ normal: Float64Array.of(1, bank), moves: [] }));
  const { coverage } = await verifyPlan(
    { study, sizes: Float64Array.of(0.25), settings },
    { workers: 1, points: [1] },
  );
  expect(coverage.passed).toBe(true);
});

it('lists the first faults and counts the rest', async () => {
  tune({ mostFaults: 2 });
  const { faults, faultsLeftOut } = await verify({}, { banks: [1, 1, 1, 1, 1] });
  expect([faults.length, faultsLeftOut]).toEqual([2, 3]);
});

it('says what a part covered, and never that the plan is secure', async () => {
  expect(await verify({ points: [0, 3, 3] }, { banks: [0, 1, 0, 0, 0] })).toStrictEqual({
    secure: false,
    coverage: {
      passed: true,
      points: 2,
      totalPoints: 5,
      tuples: 4,
      checked: ['h0', 'h3'].map((period) => ({ scenario: '1', period })),
    },
    tuples: { total: 10, verified: 4 },
    violations: [],
    waived: [],
    faults: [],
  });
});

it('fails a part for a violation or a fault in it', async () => {
  const failed = { coverage: { passed: false } };
  expect(await verify({ points: [4] })).toMatchObject({ ...failed, violations: [{ period: 'h4' }] });
  expect(await verify({ points: [3] }, { banks: [0, 0, 0, 1, 0] })).toMatchObject({
    ...failed,
    violations: [],
  });
  expect(await verify({ points: [3] }, { banks: [] })).toMatchObject({
    coverage: { passed: false, points: 0 },
  });
});

it.each([[[]], [[5]]])('refuses the points %j', async (points) => {
  await expect(verify({ points })).rejects.toThrow('one or more of the operating points 0 to 4');
});
