import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { SAMPLE_VARIABLE, type Sample } from './sample.js';
import { scoreLines } from './score.js';

const USAGE = 'Usage: pnpm mutate [PACKAGE [FILE...]] [--sample N] [--seed TEXT] [--workers N]';
const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
/** A sandbox in here is as deep as a package, so its `../../vitest.base.js` still resolves. */
const SANDBOXES = join(ROOT, '.stryker-tmp');
const NOT_PRODUCT = ['!**/*.test.ts', '!**/{fixtures,testing,test}/**'];

function refuse(message: string): never {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const text = { type: 'string' } as const;
  try {
    return parseArgs({ allowPositionals: true, options: { sample: text, seed: text, workers: text } });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function wholeNumber(flag: string, text: string): number {
  return /^[1-9]\d*$/.test(text) ? Number(text) : refuse(`--${flag} must be a whole number above 0`);
}

async function mutate(name: string, files: string[], workers: number, sample?: Sample): Promise<void> {
  process.chdir(join(ROOT, 'packages', name));
  const absent = files.find((file) => !file.includes('*') && !existsSync(file.split(':')[0]));
  if (absent) refuse(`packages/${name} has no ${absent}`);
  execFileSync('turbo', ['run', 'build', `--filter=@var/${name}`], { cwd: ROOT, stdio: 'inherit' });
  if (sample) process.env[SAMPLE_VARIABLE] = JSON.stringify(sample);
  const results = await new Stryker({
    testRunner: 'vitest',
    plugins: [
      import.meta.resolve('@stryker-mutator/vitest-runner'),
      import.meta.resolve('./sample-plugin.js'),
    ],
    checkers: sample ? ['sample'] : [],
    mutate: [...(files.length > 0 ? files : ['src/**/*.ts']), ...NOT_PRODUCT],
    reporters: ['progress'],
    concurrency: workers,
    tempDirName: SANDBOXES,
    cleanTempDir: 'always',
    // Stryker would bend the paths of a tsconfig.json to a sandbox inside the package.
    tsconfigFile: 'none',
  }).runMutationTest();
  console.log(scoreLines(name, results).join('\n'));
}

const { values, positionals } = readArguments();
const [named, ...files] = positionals;
const all = readdirSync(join(ROOT, 'packages')).filter((name) =>
  existsSync(join(ROOT, 'packages', name, 'package.json')),
);
const names = named === undefined ? all : [named.replace(/^(@var|packages)\/|\/$/g, '')];
if (!all.includes(names[0])) refuse(`There is no package ${named}. There are ${all.join(', ')}.`);
const sample =
  values.sample === undefined
    ? undefined
    : { size: wholeNumber('sample', values.sample), seed: values.seed ?? '1' };
const workers = wholeNumber('workers', values.workers ?? '2');

// A package's own tests must catch its faults, so those that need the reference material are skipped.
process.env.VAR_SHARED = join(SANDBOXES, 'no-reference-material');
delete process.env.CI;
for (const name of names) {
  await mutate(
    name,
    files.map((file) => file.replace(`packages/${name}/`, '')),
    workers,
    sample,
  );
}
