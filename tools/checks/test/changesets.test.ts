import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import parse from '@changesets/parse';
import { repositoryRoot } from '@var/testing';
import { expect, it } from 'vitest';
import { packages } from '../src/workspace.js';

const folder = join(repositoryRoot, '.changeset');

it('every pending changeset can be read, and every package has a version or a changeset that gives it one', () => {
  const named = readdirSync(folder)
    .filter((file) => file.endsWith('.md'))
    .flatMap((file) => parse(readFileSync(join(folder, file), 'utf8')).releases.map(({ name }) => name));
  const names = packages.map(({ name }) => name);
  expect(named.filter((name) => !names.includes(name))).toEqual([]);
  const unversioned = packages.filter(({ version }) => version === '0.0.0').map(({ name }) => name);
  expect(unversioned.filter((name) => !named.includes(name))).toEqual([]);
});
