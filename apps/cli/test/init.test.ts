import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, it } from 'vitest';
import { run } from './support/program.js';
import { ringFolder } from './support/ring.js';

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
