import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, it, vi } from 'vitest';
import { faultsOf, ringFolder, ringSource } from '../../fixtures/ring.js';
import { LIMITS, readPlanFiles, writePlanFiles } from '../index.js';

vi.mock('../limits.js', async (original) => {
  const { LIMITS } = await original<typeof import('../limits.js')>();
  return { LIMITS: { ...LIMITS, fileBytes: 2 ** 20, settingLabels: 6000 } };
});

const source = await ringSource({ extends: 'study.yaml' });
const resultFolder = join(ringFolder, 'result');

function edited(change: (csv: string) => string): string {
  const folder = scratchFolder();
  cpSync(resultFolder, folder, { recursive: true });
  const file = join(folder, 'settings.csv');
  writeFileSync(file, change(readFileSync(file, 'utf8')));
  return folder;
}

it('reads back a settings.csv past the limit of other files, to the bit', async () => {
  const periods = Array.from({ length: 5000 }, (_, k) => `hour ${k}`);
  const column = (name) => `period,${name}\n${periods.map((period) => `${period},0.5\n`).join('')}`;
  const long = await ringSource(
    { extends: 'study.yaml', scenarios: ['calm'], periods },
    { 'load.csv': column('factor'), 'wind.csv': column('calm'), 'dispatch.csv': 'generator,mw' },
  );
  const { study, settings: given, ...rest } = await readPlanFiles(resultFolder, source);
  const settings = periods.map((_, k) => ({
    normal: given[0].normal.with(0, 1 + k / 7e5),
    moves: k % 1000 === 0 ? [{ state: 1, values: given[0].normal.with(0, 0.9) }] : [],
  }));
  const points = periods.map((period) => ({ ...study.points[0], period }));
  const folder = scratchFolder();
  await writePlanFiles(folder, { ...rest, study: { ...study, points }, settings });
  expect(statSync(join(folder, 'settings.csv')).size).toBeGreaterThan(LIMITS.fileBytes);
  expect((await readPlanFiles(folder, long)).settings).toEqual(settings);
});

it('takes rows in any order and case, with decimal commas', async () => {
  const folder = edited((csv) => {
    const [header, ...rows] = csv.trim().replaceAll(',', ';').replaceAll('.', ',').split('\n');
    return [header, ...rows.reverse()].join('\n').toUpperCase().replaceAll('WIND;', 'wind;');
  });
  expect(await readPlanFiles(folder, source)).toEqual(await readPlanFiles(resultFolder, source));
});

it.each([
  ['calm,1,,shunt,3,much', 'settings.csv:38: column "value": "much" is not a number'],
  ['calm,1,,reactor,1,5', 'settings.csv:38: the study has no candidate reactor at bus "1"'],
  ['calm,1,2-3-1,tap,3-6-1,0.91', 'settings.csv:38: scenario "calm", period "1": tap 3-6-2 differs'],
  [
    Array.from({ length: 6001 }, (_, k) => `calm,p${k},,shunt,3,0`).join('\n'),
    'has more than the limit of 6,000 scenarios, periods or banks',
  ],
])('names the line and cause of bad row %#', async (row, fault) => {
  const folder = edited((csv) => csv + row);
  expect(await faultsOf(() => readPlanFiles(folder, source))).toContain(fault);
});

it('leaves the earlier result whole when a late setting cannot be written', async () => {
  const [folder, result] = [edited((csv) => csv), await readPlanFiles(resultFolder, source)];
  const settings = result.settings.with(-1, {
    normal: result.settings[0].normal.with(0, Number.NaN),
    moves: [],
  });
  await expect(writePlanFiles(folder, { ...result, settings })).rejects.toThrow('is NaN');
  expect(await readPlanFiles(folder, source)).toEqual(result);
});

it('reads 1,025 by the decimal mark of the other rows', async () => {
  const folder = edited((csv) =>
    csv
      .replaceAll(',', ';')
      .replaceAll('.', ',')
      .replace(/voltage;1;.*/, 'voltage;1;1,025'),
  );
  expect((await readPlanFiles(folder, source)).settings[0].normal[0]).toBe(1.025);
});

it('makes no site of a bank that stays off, and tells of an unknown contingency', async () => {
  const auto = await ringSource({
    extends: 'study.yaml',
    candidates: { auto: { sites: 1, types: [{ type: 'capacitor', costPerMvar: 8, maxMvar: 90 }] } },
  });
  const folder = edited((csv) => `${csv}calm,1,,capacitor,1,0\ncalm,1,storm,shunt,3,0`);
  const { study, warnings } = await readPlanFiles(folder, auto);
  expect(study.candidates).toHaveLength(1);
  expect(warnings[0].message).toContain('contingency "storm"');
});

it('needs settings.csv only where there is a plan', async () => {
  const folder = edited(String);
  rmSync(join(folder, 'settings.csv'));
  expect(await faultsOf(() => readPlanFiles(folder, source))).toContain('settings.csv: no such file');
  writeFileSync(join(folder, 'plan.json'), '{"version": 1, "status": "infeasible"}');
  expect((await readPlanFiles(folder, source)).settings).toEqual([]);
});
