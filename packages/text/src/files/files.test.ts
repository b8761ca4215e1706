import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, it } from 'vitest';
import { faultsOf } from '../../fixtures/faults.js';
import { readBytes, writeFileAtomically } from '../index.js';

const textOf = (...path) => readFileSync(join(...path), 'utf8');

it('replaces one file through its link, and names a place that refuses', async () => {
  const folder = scratchFolder();
  await writeFileAtomically(join(folder, 'new', 'file'), 'first');
  symlinkSync(join(folder, 'new', 'file'), join(folder, 'link'));
  await writeFileAtomically(join(folder, 'link'), 'second');
  expect([readdirSync(join(folder, 'new')), textOf(folder, 'new', 'file')]).toEqual([['file'], 'second']);
  expect(await faultsOf(() => writeFileAtomically(join(folder, 'link', 'below'), ''))).toContain(
    'cannot be written',
  );
});

it('reads a regular file within its limit, and says why it reads no other', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'file');
  writeFileSync(path, 'four');
  expect(await readBytes(path, 4)).toHaveLength(4);
  expect(await faultsOf(() => readBytes(path, 3, 'mine'))).toMatch(/^mine: .* above the limit/);
  expect(await faultsOf(() => readBytes(folder, 4, 'mine'))).toBe('mine: is a folder, not a file');
  expect(await faultsOf(() => readBytes(`${path}s`, 4, 'mine'))).toBe('mine: no such file');
});
