import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadStudy, resolveStudy } from '@var/model';
import { expect, it } from 'vitest';
import { summariseAssessment } from '../src/summaries/assessment.js';
import { run } from './support/program.js';
import { ringFolder } from './support/ring.js';

/** A plan that builds nothing, which the ring survives only in its lighter hours. */
function barePlan(): string {
  const folder = ringFolder({ periods: 10 });
  const rows = Array.from({ length: 10 }, (_, k) => `1,${k + 1},,voltage,1,1.1\n`).join('');
  writeFileSync(join(folder, 'settings.csv'), `scenario,period,contingency,control,element,value\n${rows}`);
  writeFileSync(join(folder, 'plan.json'), '{"version": 1, "status": "secure", "cost": 0, "assets": []}');
  return folder;
}
const verify = (flags: string) => run(barePlan(), `verify study.json . --workers 1 ${flags}`);

it('checks lists and ranges of periods, and does not call the plan secure', async () => {
  const { status, stdout } = await verify('--periods 1-2 --periods 4');
  expect(stdout).toContain(
    'NO VIOLATION in the 21 tuples checked.\nThis run covered 3 of 10 operating points.',
  );
  expect(stdout).not.toMatch(/secure/i);
  expect(status).toBe(0);
});

it('exits 1 for a violation in the part', async () => {
  const { status, stdout } = await verify('--periods 10');
  expect(stdout).toContain('INSECURE in 2 of the 7 tuples checked.\nThis run covered 1 of 10');
  expect(status).toBe(1);
});

it('draws a sample by its seed', async () => {
  const [first, other] = [await verify('--sample 3 --json'), await verify('--sample 3 --seed 5 --json')].map(
    ({ stdout }) => JSON.parse(stdout),
  );
  expect(first).toMatchObject({ secure: false, coverage: { points: 3, totalPoints: 10, tuples: 21 } });
  expect(other.coverage.checked).not.toEqual(first.coverage.checked);
});

it.each([
  ['--periods 9-11', '"9-11" is neither a period'],
  ['--seed 3', 'needs --sample'],
  ['--sample 0', '1 or more'],
])('refuses %s', async (flags, cause) => {
  expect(await verify(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

it('tells of exceptions and of countless faults in a part', async () => {
  const study = resolveStudy(await loadStudy(join(ringFolder(), 'study.json')));
  const coverage = { passed: false, points: 1, totalPoints: 4, tuples: 7, checked: [] };
  const clean = {
    secure: false,
    coverage,
    tuples: { total: 28, verified: 6 },
    violations: [],
    waived: [],
    faults: [],
  };
  const told = (found: object) =>
    summariseAssessment({ ...clean, ...found }, study)
      .flat()
      .join('\n');
  expect(
    told({ exceptions: [{ contingency: '1-2-1', limit: 'voltage', element: '2', excess: 0.1 }] }),
  ).toContain('PARTIAL: in the 7 tuples checked, limits fail only as the plan sets them aside, in 1 outage.');
  const faulty = told({ faults: Array(30).fill('Too high.'), faultsLeftOut: 5000 });
  expect(faulty).toContain('INSECURE: the plan is not one');
  expect(faulty).toContain('Too high.\n  and 5,020 more (--json has the first 30)');
});
