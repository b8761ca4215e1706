import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run } from './support/program.js';
import { ringFolder } from './support/ring.js';

const voltages = async (folder: string, file: string) =>
  JSON.parse((await run(folder, `powerflow ${file} --json`)).stdout).buses.map(({ vm }) => vm);

it('exports the binding case of a plan, which sits on its limit, and never over an input', async () => {
  const folder = ringFolder({ periods: 2, study: { contingencies: { file: 'outages.con' } } });
  const list = "CONTINGENCY 'first'\nOPEN BRANCH FROM BUS 1 TO BUS 2\nEND\nEND\n";
  writeFileSync(join(folder, 'outages.con'), list);
  await run(folder, 'plan study.json --out out --xlsx --workers 1');
  const offered = /download="plan.xlsx" href="data:[^,]*,(.*?)"/.exec(
    readFileSync(join(folder, 'out/report.html'), 'utf8'),
  );
  expect(offered?.[1]).toBe(readFileSync(join(folder, 'out/plan.xlsx'), 'base64'));

  const { status, stdout } = await run(folder, 'export study.json out --out cases --format raw35 --json');
  const { cases, files } = JSON.parse(stdout);
  expect([status, readdirSync(join(folder, 'cases')).sort()]).toEqual([0, files.sort()]);
  const [file] = cases.find(({ contingency }) => contingency === 'first').files;
  expect(Math.min(...(await voltages(folder, `cases/${file}`)))).toBeCloseTo(0.95, 3);

  const refused = await run(folder, 'export study.json out --out .');
  expect([refused.status, readFileSync(join(folder, 'outages.con'), 'utf8')]).toEqual([2, list]);
});

it('converts a grid, but not to a name that would be misread', async () => {
  const folder = ringFolder();
  expect((await run(folder, 'convert ring.m ring.raw')).stderr).toContain('RAW has no costs');
  const expected = (await voltages(folder, 'ring.m')).map((vm: number) => expect.closeTo(vm, 9));
  expect(await voltages(folder, 'ring.raw')).toEqual(expected);
  const { status } = await run(folder, 'convert ring.m other.m --format raw33');
  expect([status, existsSync(join(folder, 'other.m'))]).toEqual([2, false]);
});
