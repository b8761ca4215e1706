import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '@var/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { install, pack, run, scratchProject } from '../src/scratch-project.js';
import { closureOf, libraries, packages } from '../src/workspace.js';

const tools = join(repositoryRoot, 'tools/checks/node_modules/.bin');
const project = scratchProject();
const tarballs = new Map<string, string>();

function examplesOf(installedIn: string, name: string): string[] {
  const readme = readFileSync(join(installedIn, 'node_modules', name, 'README.md'), 'utf8');
  return [...readme.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);
}

async function runExample(installedIn: string, name: string): Promise<void> {
  const examples = examplesOf(installedIn, name);
  expect(examples).toHaveLength(1);
  const folder = mkdtempSync(join(installedIn, 'example-'));
  writeFileSync(join(folder, 'example.mjs'), examples[0]);
  await run(folder, process.execPath, 'example.mjs');
}

beforeAll(async () => {
  for (const { name, folder } of packages) tarballs.set(name, await pack(folder, project));
  await install(project, ...tarballs.values());
});

it.each(packages)('$name passes publint', async ({ name }) => {
  await run(repositoryRoot, join(tools, 'publint'), '--strict', tarballs.get(name));
});

describe.each(libraries)('$name', ({ name }) => {
  it('has types that resolve', async () => {
    await run(repositoryRoot, join(tools, 'attw'), '--no-definitely-typed', tarballs.get(name));
  });

  it('runs the example of its README', () => runExample(project, name));
});

it('the types of all packages compile with only their own dependencies', async () => {
  const imports = libraries.map(({ name }, k) => `export * as library${k} from '${name}';\n`);
  writeFileSync(join(project, 'all.mts'), imports.join(''));
  const nodeTypes = ['--typeRoots', join(repositoryRoot, 'node_modules/@types'), '--types', 'node'];
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2023', ...nodeTypes];
  await run(project, join(repositoryRoot, 'node_modules/.bin/tsc'), ...options, 'all.mts');
});

describe('@var/powerflow alone', () => {
  const alone = scratchProject();

  it('works without an NLP solver, a Redis client or a server', async () => {
    await install(alone, ...closureOf('@var/powerflow').flatMap((name) => tarballs.get(name) ?? []));
    await runExample(alone, '@var/powerflow');
    const installed = ['node_modules', 'node_modules/@var'].flatMap((folder) =>
      readdirSync(join(alone, folder)),
    );
    expect(installed.filter((name) => /nlp|ipopt|koffi|redis|bullmq|fastify/.test(name))).toEqual([]);
  });
});
