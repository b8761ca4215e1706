import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

/** Without what the package manager that runs these tests says of itself and of this repository. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_PATH|NODE_ENV|INIT_CWD|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/.test(name),
  ),
);

/** A program's standard output. It rejects with all that the program printed unless that exits with 0. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 }).catch(
    (error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    },
  );
  return stdout;
}

/** An empty npm project outside the repository, removed after the suite that is being declared. */
export function scratchProject(): string {
  const folder = mkdtempSync(join(tmpdir(), 'var-install-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the package in `folder` to a new folder under `parent`, and gives the tarball's path. */
export async function pack(folder: string, parent: string): Promise<string> {
  const destination = mkdtempSync(join(parent, 'packed-'));
  await run(folder, 'pnpm', 'pack', '--pack-destination', destination);
  return join(destination, readdirSync(destination)[0]);
}

export async function install(project: string, ...specs: string[]): Promise<void> {
  await run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
}
