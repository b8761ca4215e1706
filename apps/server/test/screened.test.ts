import type { Plan } from '@var/model';
import { expect, it } from 'vitest';
import { planGroups } from '../browser/compare/rows.js';
import { figureOf, screeningOf, statusOf } from '../browser/words.js';
import type { Run } from '../src/schemas.js';
import { serve } from './support/server.js';

const PLAN = {
  status: 'screened',
  cost: 80,
  assets: [{ bus: 4, type: 'capacitor', sizeMvar: 10 }],
  tuples: { total: 9000, verified: 800 },
  screening: { audited: 300, misses: 2, band: 0.01 },
} as Plan;
const screening = { powerFlows: 800, tuples: 9000, ...PLAN.screening };
const hasEnded = ({ endedAt }: Run) => endedAt;
const runOf = (outcome: object) => ({ state: 'done', outcome }) as Run;

it.each(['screened', 'partial'])('finishes a %s run with its cost and its audit', async (status) => {
  const { submit, until } = await serve();
  const { outcome } = await until(await submit(JSON.stringify({ ...PLAN, status })), hasEnded);
  expect(outcome).toEqual({ status, cost: 80, screening });
});

it('shows a screened run as such, with what would prove it', () => {
  const run = runOf({ status: 'screened', cost: 80, screening });
  expect([statusOf(run).label, figureOf(run)]).toEqual(['Screened', 'cost 80']);
  expect(screeningOf(run)).toMatch(/^800 of 9,000 tuples had a power flow.* 300 .* 2 failures.*var verify/);
  expect(screeningOf(runOf({ status: 'partial', screening: { ...screening, misses: 0 } }))).toContain(
    'no failure',
  );
  expect(screeningOf(runOf({ status: 'screened' }))).toContain('not proven');
  expect(screeningOf(runOf({ status: 'secure' }))).toBe('');
});

it('compares a screened plan without counting its tuples as proven', () => {
  const proven = {
    ...PLAN,
    status: 'secure',
    screening: undefined,
    tuples: { total: 9000, verified: 9000 },
  } as Plan;
  const rows = Object.values(planGroups([proven, PLAN])).flat();
  expect(Object.fromEntries(rows.map(({ label, values }) => [label, values]))).toMatchObject({
    Cost: [80, 80],
    'Capacitor at bus 4': [10, 10],
    'Tuples proven secure': ['9,000 of 9,000', undefined],
    'Tuples with a power flow, the rest screened': [undefined, '800 of 9,000'],
    'Misses in the audit': [undefined, '2 of 300'],
  });
});
