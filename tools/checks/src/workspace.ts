import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '@var/testing';

interface Manifest {
  name: string;
  version: string;
  exports?: unknown;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

interface Package extends Manifest {
  folder: string;
}

export function readPackage(folder: string): Package {
  return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder };
}

/** All that is released. */
export const packages = ['packages', 'apps']
  .flatMap((group) =>
    readdirSync(join(repositoryRoot, group)).map((name) => join(repositoryRoot, group, name)),
  )
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map(readPackage);

/** Those that can be imported. */
export const libraries = packages.filter(({ exports }) => exports !== undefined);

/** The names of a package and of all that installing it asks for, as far as this repository says. */
export function closureOf(name: string): string[] {
  const found = packages.find((candidate) => candidate.name === name);
  const needs = Object.keys({
    ...found?.dependencies,
    ...found?.optionalDependencies,
    ...found?.peerDependencies,
  });
  return [...new Set([name, ...needs.flatMap(closureOf)])];
}
