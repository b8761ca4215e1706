import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '@var/testing';
import { expect, it } from 'vitest';
import { closureOf, readPackage } from '../src/workspace.js';

it('the lockfile names no registry', () => {
  const lines = readFileSync(join(repositoryRoot, 'pnpm-lock.yaml'), 'utf8').split('\n');
  // A notice of deprecation is prose, which may hold a link.
  expect(lines.filter((line) => /:\/\/|tarball:/.test(line) && !/^\s*deprecated:/.test(line))).toEqual([]);
});

it('@var/powerflow needs no NLP solver, Redis client or server', () => {
  const needs = closureOf('@var/powerflow');
  expect(needs).toContain('@var/sparse');
  expect(needs.filter((name) => /nlp|ipopt|koffi|workers|redis|bullmq|server|fastify/.test(name))).toEqual(
    [],
  );
});

it('the program needs no @var package, from a tarball or from git', () => {
  const [root, cli] = [readPackage(repositoryRoot), readPackage(join(repositoryRoot, 'apps/cli'))];
  expect(closureOf(cli.name).filter((name) => name.startsWith('@var/'))).toEqual([cli.name]);
  expect(root.dependencies).toEqual(cli.dependencies);
  expect(root.optionalDependencies).toEqual(cli.optionalDependencies);
});
