import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, it } from 'vitest';
import { MAIN, readJson, run } from './support/program.js';
import { ringFolder, ringGrid } from './support/ring.js';

const BUSES = 3000;

/** The power flow of a grid whose JSON is several times what a pipe holds, piped into `reader`. */
function pipeFlowInto(reader: string) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'ring.m'), ringGrid({ buses: BUSES }));
  const script = `set -o pipefail; "$0" "$1" powerflow ring.m --json | ${reader}`;
  return spawnSync('bash', ['-c', script, process.execPath, MAIN], { cwd, encoding: 'utf8' });
}

it('prints its version', async () => {
  expect(await run('.', '--version')).toMatchObject({
    status: 0,
    stdout: `${readJson(MAIN, '../../package.json').version}\n`,
  });
});

it('gives every command examples, and docs/commands.md names each of its flags', async () => {
  const manual = readFileSync(join(MAIN, '../../../../docs/commands.md'), 'utf8');
  const { stdout } = await run('.', '--help');
  const names = stdout
    .split('Commands:')[1]
    .split('\n\n')[0]
    .match(/(?<=^ {2})(?!help)\w+/gm);
  expect(names).toContain('plan');
  for (const name of names) {
    const help = await run('.', `${name} --help`);
    expect(help).toMatchObject({ status: 0, stdout: expect.stringContaining(`Examples:\n  var ${name} `) });
    for (const flag of help.stdout.match(/--[a-z-]+/g)) expect(manual).toContain(flag);
  }
});

it('gives a slow reader all of a large result', () => {
  expect(JSON.parse(pipeFlowInto('(sleep 1; cat)').stdout).buses).toHaveLength(BUSES);
});

it('is quiet when the reader leaves early', () => {
  expect(pipeFlowInto('head -c 1')).toMatchObject({ status: 0, stdout: '{', stderr: '' });
});

it("passes no terminal escape through from a user's text", async () => {
  const folder = ringFolder();
  const text = 'a\u001b[31m\u009b2J\u202e';
  const { stdout, stderr } = await run(folder, `validate ${text}.yaml --json`);
  expect(JSON.parse(stdout).faults[0].file).toBe(`${text}.yaml`);
  const printed = [
    stdout,
    stderr,
    (await run(folder, text)).stderr,
    (await run(folder, `plan study.json --out ${text}`)).stdout,
  ];
  for (const output of printed) expect(output).toContain('a\\u001b[31m\\u009b2J\\u202e');
});
