import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, it } from 'vitest';
import { faultsOf } from '../../fixtures/ring.js';
import { squareSource } from '../../fixtures/square.js';
import { listControls, parsePlan, readPlanFiles, resolveStudy, writePlanFiles } from '../index.js';

const exceptions = [{ contingency: '', limit: 'deviation' }];
const parse = (keys) =>
  parsePlan(
    JSON.stringify({ version: 1, status: 'partial', cost: 0, assets: [], exceptions, ...keys }),
    'plan.json',
  );

// At night bus 3 is off, and so is 5-1, which has a fixed Q.
const source = await squareSource(
  { dispatch: { file: 'mw.csv', offAtZero: true }, controls: { minRegulatingMvar: 10 } },
  { 'mw.csv': 'period,generator,mw\nnight,3,0\nnight,5,0\nday,3-1,0\nday,5,10' },
);
const study = resolveStudy(source);
const normal = Float64Array.from(listControls(study), ({ initial }) => initial);
const result = {
  study,
  plan: parse(),
  sizes: new Float64Array(),
  settings: study.points.map(() => ({ normal, moves: [] })),
};

async function writtenWithout(rows) {
  const folder = scratchFolder();
  await writePlanFiles(folder, result);
  const [path, text] = [join(folder, 'settings.csv'), readFileSync(join(folder, 'settings.csv'), 'utf8')];
  expect(text).toMatch(rows);
  writeFileSync(path, text.replace(rows, ''));
  return folder;
}

it('keeps exceptions, but only those of a partial plan', () => {
  expect([parse().exceptions, parse({ status: 'secure' }).exceptions]).toEqual([exceptions, undefined]);
});

it.each([
  [{ exceptions: null }, 'exceptions: must be a list'],
  [{ exceptions: ['1-2-1'] }, 'exceptions[0]: must be a map'],
  [{ exceptions: [{ limit: 'voltage' }] }, 'exceptions[0].contingency: must be a name'],
  [{ exceptions: [{ contingency: 'G3-1', limit: 'volts' }] }, 'exceptions[0].limit: must be one of voltage'],
  [{ assets: null }, 'assets: must be a list'],
])('refuses %j', async (keys, fault) => {
  expect(await faultsOf(() => parse(keys))).toContain(`plan.json: ${fault}`);
});

it('needs the settings of a partial plan', async () => {
  const folder = scratchFolder();
  await expect(writePlanFiles(folder, { ...result, settings: [] })).rejects.toThrow('settings for 0 of 2');
  await writePlanFiles(folder, result);
  rmSync(join(folder, 'settings.csv'));
  expect(await faultsOf(() => readPlanFiles(folder, source))).toContain('settings.csv: no such file');
});

it('needs no row for what is off at that point', async () => {
  const off = await writtenWithout(/1,night,,(voltage,3|generator-q,5-1),.*\n/g);
  expect((await readPlanFiles(off, source)).settings).toEqual(result.settings);
  const on = await writtenWithout(/1,day,,(voltage,3|generator-q,5-1),.*\n/g);
  expect(await faultsOf(() => readPlanFiles(on, source))).toContain('period "day" lacks 2 settings');
});
