import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { type Outcome, run } from './support/program.js';
import { ringFolder } from './support/ring.js';

function expectRefusal({ status, stdout, stderr }: Outcome, message: RegExp): void {
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
}

it.each([
  ['a missing file', { load: { profile: 'absent.csv' } }, /absent\.csv.*(no such file|not exist|not found)/],
  [
    'an unknown key',
    { contingency: 'all-lines' },
    /study\.json:\d+: .*contingency.*did you mean "contingencies"/,
  ],
  [
    'an unknown bus',
    { candidates: [{ bus: 99, type: 'svc', costPerMvar: 1, maxMvar: 9 }] },
    /study\.json:\d+: candidates\[0\]\.bus: .*99/,
  ],
])('a study with %s exits 2 and writes nothing', async (_, study, message) => {
  const folder = ringFolder({ study });
  expectRefusal(await run(folder, 'plan study.json --out out --json'), message);
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

it.each([
  ['', /Usage: var/],
  ['plna', /unknown command 'plna'\n.*Did you mean plan/],
  ['plan study.json', /required option.*--out/],
  ['plan absent.yaml --out out', /^error: absent\.yaml: /],
  ['plan study.json --out=', /must not be empty/],
  ['plan study.json --out ring.m', /ring\.m: cannot be written: it is a file/],
  ['plan study.json --out ring.m/out', /ring\.m\/out: cannot be written: not a directory/],
  ['plan study.json --out out --workers 1.5', /--workers.*whole number/],
  ['plan study.json --out out --method fast', /decomposed, iterative, direct/],
  ['plan study.json --out out --stage 2030', /no stage "2030"/],
  ['plan study.json --out out --solver ipopt-wasm', /^error: .*install ipopt-wasm.*\n$/],
  ['worker --queue nonsense', /^error: .*redis:\/\/.*\n$/],
  ['init', /either a grid file or --example/],
  ['verify study.json absent', /plan\.json/],
  ['powerflow load.csv', /load\.csv/],
  ['scenarios load.csv --out load2.csv --order 2,1', /three whole numbers/],
])('var %s exits 2', async (line, message) => {
  expectRefusal(await run(ringFolder(), line), message);
});

it('reads nothing outside --root', async () => {
  const folder = ringFolder();
  mkdirSync(join(folder, 'upload'));
  writeFileSync(join(folder, 'upload/study.yaml'), 'version: 1\nextends: ../study.json\n');
  expect((await run(folder, 'validate upload/study.yaml')).status).toBe(0);
  expectRefusal(await run(folder, 'plan upload/study.yaml --out out --root upload'), /outside/);
});
