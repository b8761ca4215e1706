import { expect, it } from 'vitest';
import { faultsOf, ringStudy } from '../fixtures/ring.js';
import { hasPlan, isScreened, parsePlan } from './index.js';

const screening = { audited: 3000, misses: 2, band: 0.012 };
const planWith = (keys) =>
  parsePlan(JSON.stringify({ version: 1, status: 'screened', cost: 8, assets: [], ...keys }), 'plan.json');

it('screens only a study that asks for it', async () => {
  expect((await ringStudy({ proof: 'screened' })).proof).toBe('screened');
  expect(await ringStudy({ proof: 'all' })).toStrictEqual(await ringStudy());
  expect(await faultsOf(() => ringStudy({ proof: 'screen' } as never))).toMatch(/proof: .*screened/);
});

it('reads a screened plan as one with sizes and settings', () => {
  const plan = planWith({ screening });
  expect([plan.status, plan.screening, hasPlan(plan)]).toEqual(['screened', screening, true]);
});

it.each([
  [{}, true],
  [{ status: 'partial', exceptions: [], screening }, true],
  [{ status: 'partial', exceptions: [] }, false],
  [{ status: 'secure' }, false],
])('tells whether %j is screened', (keys, expected) => {
  expect(isScreened(planWith(keys))).toBe(expected);
});

it.each([
  [null, 'plan.json: screening: must be a map'],
  [{ ...screening, band: 'wide' }, 'plan.json: screening.band: must be a number'],
])('refuses the screening %j', async (given, fault) => {
  expect(await faultsOf(() => planWith({ screening: given }))).toContain(fault);
});
