import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { start, until } from './program.js';

/** Starts `var serve` on a free port, with its runs in `folder`/data. */
export async function serve(flags = '', folder = scratchFolder(), env: Record<string, string> = {}) {
  const program = start(folder, `serve --port 0 --data data --workers 1 ${flags}`.trim().split(' '), env);
  // This comes before the kill of `start`, and waits for the run's process.
  onTestFinished(async () => {
    program.child.kill('SIGTERM');
    await program.ended;
  });
  await until(() => program.seen.stdout.includes('\n') || program.child.exitCode !== null);
  const url = /^Serving on (\S+)/.exec(program.seen.stdout)?.[1];
  expect(url, program.seen.stderr).toBeDefined();

  async function ask(method: string, path: string, body?: FormData) {
    const response = await fetch(`${url}/api/${path}`, { method, body });
    return { status: response.status, body: await response.json().catch(() => null) };
  }
  /** Sends the files of a folder. */
  function submit(study: string, fields: Record<string, string> = {}) {
    const form = new FormData();
    for (const [name, value] of Object.entries(fields)) form.set(name, value);
    for (const name of readdirSync(study))
      form.append('files', new Blob([readFileSync(join(study, name))]), name);
    return ask('POST', 'runs', form);
  }
  /** The run as each of its events shows it, until it has finished. */
  async function events(id: string) {
    const text = await (await fetch(`${url}/api/runs/${id}/events`)).text();
    return [...text.matchAll(/^data: (.*)/gm)].map(([, json]) => JSON.parse(json));
  }
  const finished = async (id: string) => (await events(id)).at(-1);
  const runFolder = (id: string) => join(folder, 'data/runs', id);
  /** Waits until the run's checkpoint holds a finished task. */
  const underWay = (id: string) =>
    vi.waitFor(
      () =>
        expect(
          readFileSync(join(runFolder(id), 'result/checkpoint.jsonl'), 'utf8').split('\n').length,
        ).toBeGreaterThan(2),
      { interval: 2, timeout: 120_000 },
    );
  return { ...program, url, folder, ask, submit, events, finished, runFolder, underWay };
}
