import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, it } from 'vitest';
import { run } from './support/program.js';
import { ringFolder, ringGrid } from './support/ring.js';

it('writes a study in another folder that plans by the command that it suggests', async () => {
  const folder = ringFolder();
  const { status, stdout } = await run(folder, 'init ring.m --out winter/peak.yaml');
  expect(status).toBe(0);
  expect(readFileSync(join(folder, 'winter/peak.yaml'), 'utf8')).toContain('file: ../ring.m');
  const [, suggested] = /var (plan .*)/.exec(stdout);
  expect(await run(folder, suggested)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^SECURE/m),
  });
});

it('replaces a study only with --force, and the grid never', async () => {
  const folder = ringFolder();
  const study = join(folder, 'study.yaml');
  writeFileSync(study, 'mine');
  expect(await run(folder, 'init ring.m')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect(readFileSync(study, 'utf8')).toBe('mine');
  expect((await run(folder, 'init ring.m --force')).status).toBe(0);
  expect(readFileSync(study, 'utf8')).toContain('file: ring.m');
  expect((await run(folder, 'init ring.m --force --out ring.m')).status).toBe(2);
});

const CON = 'CONTINGENCY first\nOPEN BRANCH FROM BUS 1 TO BUS 2 CIRCUIT 1\nEND\nEND\n';
const CONTAB = `function chgtab = contab_ring
define_constants;
chgtab = [
  1 0 CT_TBRCH 2 BR_STATUS CT_REP 0;
];
`;

it.each([
  ['ring.m', 'RING.Con', CON],
  ['ring.m', 'contab_ring.m', CONTAB],
  ['case_ring.m', 'contab_ring.m', CONTAB],
  ['case6.m', 'contab_6.m', CONTAB],
])('takes the outages of %s from %s beside it', async (grid, list, text) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, grid), ringGrid());
  writeFileSync(join(folder, list), text);
  expect(await run(folder, `init ${grid} --out winter/peak.yaml`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Its outages are those of ${list}`),
    stderr: '',
  });
  expect(readFileSync(join(folder, 'winter/peak.yaml'), 'utf8')).toContain(`../${list}`);
  expect(JSON.parse((await run(folder, 'validate winter/peak.yaml --json')).stdout).contingencies).toBe(1);
  expect((await run(folder, `init ${grid} --force --out ${list}`)).status).toBe(2);
});

it('warns of an outage list that does not fit the grid, and writes the study without it', async () => {
  const folder = ringFolder();
  writeFileSync(join(folder, 'ring.con'), CON.replace('BUS 2', 'BUS 99'));
  const { status, stdout, stderr } = await run(folder, 'init ring.m --json');
  expect([status, JSON.parse(stdout)]).toEqual([0, { study: 'study.yaml', files: ['study.yaml'] }]);
  expect(stderr).toMatch(/^warning: ring.con: is left out.*99/);
  expect((await run(folder, 'validate study.yaml')).status).toBe(0);
});

it('copies the whole example, or none of it', async () => {
  const folder = scratchFolder();
  const { files } = JSON.parse((await run(folder, 'init --example demo --json')).stdout);
  expect((await run(folder, 'validate demo/study.yaml')).status).toBe(0);

  const other = scratchFolder();
  writeFileSync(join(other, 'study.yaml'), 'mine');
  expect((await run(other, 'init --example')).status).toBe(2);
  expect(files.filter((file) => existsSync(join(other, file.replace('demo/', ''))))).toEqual([
    'demo/study.yaml',
  ]);
});
