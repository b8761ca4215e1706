import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadStudy, parsePlan, resolveStudy } from '@var/model';
import { expect, it } from 'vitest';
import { summarisePlan } from '../src/summaries/plan.js';
import { run } from './support/program.js';
import { ringFolder } from './support/ring.js';

const PLAN = {
  version: 1,
  status: 'screened',
  cost: 0,
  assets: [],
  tuples: { total: 28, verified: 9, modelled: 1 },
  screening: { audited: 5, misses: 0, band: 0.01 },
};
const FACTS = /9 of 28 tuples had a power flow.*\n.*audit checked 5 tuples .*: none failed/;

/** A screened plan that builds nothing, for a ring with this share of its load. */
function stored(scale: number): string {
  const folder = ringFolder({ study: { proof: 'screened', load: { profile: 'load.csv', scale } } });
  const rows = [1, 2, 3, 4].map((period) => `1,${period},,voltage,1,1.1\n`).join('');
  writeFileSync(join(folder, 'settings.csv'), `scenario,period,contingency,control,element,value\n${rows}`);
  writeFileSync(join(folder, 'plan.json'), JSON.stringify(PLAN));
  return folder;
}

it.each([
  ['SCREENED with no new assets.\n', {}],
  [
    'PARTIAL with no new assets: limits still fail in 1 outage.\n',
    {
      status: 'partial',
      exceptions: [
        { contingency: '1-2-1', limit: 'voltage', element: '2', excess: 0.1, reason: 'conflict', cure: '' },
      ],
    },
  ],
])('sums a plan up as %j', async (verdict, changes) => {
  const study = resolveStudy(await loadStudy(join(ringFolder(), 'study.json')));
  const plan = parsePlan(JSON.stringify({ ...PLAN, ...changes }), 'plan.json');
  const text = summarisePlan(plan, study).flat().join('\n');
  expect(text).toContain(verdict);
  expect(text).toMatch(FACTS);
  expect(text).toContain('"var verify" is the full proof');
  expect(text).not.toMatch(/secure/i);
});

it('verifies every tuple of a screened plan, and says how it was made', async () => {
  const { status, stdout } = await run(stored(0.5), 'verify study.json . --workers 1');
  expect(stdout).toContain('SECURE: power flows prove 28 of 28 tuples.');
  expect(stdout).toContain('only screened when it was made. This run is the full proof.');
  expect(stdout).toMatch(FACTS);
  expect(status).toBe(0);
});

it('finds what the screening missed', async () => {
  const { status, stdout } = await run(stored(1), 'verify study.json . --workers 1 --json');
  const { tuples, screening } = PLAN;
  expect(JSON.parse(stdout)).toMatchObject({ secure: false, screened: { tuples, screening } });
  expect(status).toBe(1);
});

it('does not take a sample for the full proof', async () => {
  const { stdout } = await run(stored(0.5), 'verify study.json . --workers 1 --sample 1');
  expect(stdout).toContain('A run over all operating points is the full proof.');
  expect(stdout).not.toMatch(/secure/i);
});

it('lists screening among what a study assumes', async () => {
  const { stdout } = await run(stored(1), 'validate study.json');
  expect(stdout).toContain('an estimate may pass tuples without a power flow');
});

it('exits 0 for a plan that it screened, which verify then proves', async () => {
  const folder = ringFolder({ study: { proof: 'screened' } });
  const { status, stdout } = await run(folder, 'plan study.json --out out --workers 1');
  expect(stdout).toContain('SCREENED with 1 new asset');
  expect(status).toBe(0);
  expect((await run(folder, 'verify study.json out --workers 1')).status).toBe(0);
});
