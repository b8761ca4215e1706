import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

export const MAIN = fileURLToPath(new URL('../../dist/main.js', import.meta.url));

export interface Outcome {
  status: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

/** Starts the built program in `cwd`. `seen` grows as it prints; it is killed when the running test ends. */
export function start(
  cwd: string,
  args: string[],
  env: Record<string, string> = {},
): { child: ChildProcess; seen: Outcome; ended: Promise<Outcome> } {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd, env: { ...process.env, ...env } });
  const seen: Outcome = { status: null, signal: null, stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream].setEncoding('utf8').on('data', (text) => {
      seen[stream] += text;
    });
  const ended = once(child, 'close').then(([status, signal]) => ({ ...seen, status, signal }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return { child, seen, ended };
}

/** Runs a command line, whose arguments have no blanks, to its end. */
export function run(cwd: string, line: string, env?: Record<string, string>): Promise<Outcome> {
  return start(cwd, line.split(' ').filter(Boolean), env).ended;
}

export function until(condition: () => unknown): Promise<unknown> {
  return vi.waitUntil(condition, { interval: 2, timeout: 120_000 });
}

export function readJson(...path: string[]) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

/** A written result without its times, which differ from run to run. */
export function readResult(...path: string[]) {
  const plan = JSON.parse(readFileSync(join(...path, 'plan.json'), 'utf8'), (key, value) =>
    key === 'timingsSeconds' || key === 'seconds' ? undefined : value,
  );
  return { plan, settings: readFileSync(join(...path, 'settings.csv'), 'utf8') };
}
