import { appendFileSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, it } from 'vitest';
import { readResult, run, start, until } from './support/program.js';
import { OPERATED, ringFolder } from './support/ring.js';

const PLAN = 'plan study.json --out out';
const longStudy = () => ringFolder({ buses: 30, periods: 400 });

/** Starts a plan and waits until its checkpoint holds a finished task. */
async function startUnderWay(folder: string, flags = '--workers 2') {
  const running = start(folder, `${PLAN} ${flags}`.split(' '));
  const checkpoint = join(folder, 'out/checkpoint.jsonl');
  await until(() => existsSync(checkpoint) && readFileSync(checkpoint, 'utf8').split('\n').length > 2);
  return running;
}

it('keeps the earlier result when stopped, and resumes to the same plan', async () => {
  const folder = longStudy();
  expect((await run(folder, `${PLAN} --resume`)).stderr).toContain('nothing to resume');
  const uninterrupted = readResult(folder, 'out');
  expect(uninterrupted.plan.status).toBe('secure');

  for (const [signal, workers] of [
    ['SIGINT', 2],
    ['SIGINT', 1],
    ['SIGKILL', 2],
  ] as const) {
    const earlier = readFileSync(join(folder, 'out/plan.json'), 'utf8');
    const { child, ended } = await startUnderWay(folder, `--workers ${workers}`);
    child.kill(signal);
    const stopped = await ended;
    expect(stopped.signal).toBe(signal);
    if (signal === 'SIGINT') expect(stopped.stderr).toContain('--resume');
    expect(readFileSync(join(folder, 'out/plan.json'), 'utf8')).toBe(earlier);
    expect(readResult(folder, 'out')).toEqual(uninterrupted);

    const resumed = await run(folder, `${PLAN} --resume`);
    expect(resumed).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Resuming with \d+ finished task/),
    });
    expect(readResult(folder, 'out')).toEqual(uninterrupted);
    expect(existsSync(join(folder, 'out/checkpoint.jsonl'))).toBe(false);
  }
});

it('resumes the linear master to the same plan, on another number of workers', async () => {
  const folder = ringFolder({ buses: 30, periods: 400, study: OPERATED });
  expect((await run(folder, `${PLAN} --workers 1`)).status).toBe(0);
  const uninterrupted = readResult(folder, 'out');
  const { child, ended } = await startUnderWay(folder);
  child.kill('SIGKILL');
  expect((await ended).signal).toBe('SIGKILL');
  expect((await run(folder, `${PLAN} --resume --workers 2`)).stderr).toMatch(
    /Resuming with \d+ finished task/,
  );
  expect(readResult(folder, 'out')).toEqual(uninterrupted);
});

it('refuses a checkpoint of other options or inputs, and keeps it', async () => {
  const folder = longStudy();
  const { child, ended } = await startUnderWay(folder);
  child.kill('SIGKILL');
  await ended;
  const checkpoint = readFileSync(join(folder, 'out/checkpoint.jsonl'), 'utf8');

  const otherMethod = await run(folder, `${PLAN} --resume --method iterative`);
  expect(otherMethod).toMatchObject({ status: 2, stderr: expect.stringContaining('another method') });
  appendFileSync(join(folder, 'load.csv'), '401,0.5\n');
  const otherInputs = await run(folder, `${PLAN} --resume`);
  expect(otherInputs).toMatchObject({ status: 2, stderr: expect.stringMatching(/other inputs: load\.csv/) });
  expect((await run(folder, `${PLAN} --stage absent`)).status).toBe(2);
  expect(readFileSync(join(folder, 'out/checkpoint.jsonl'), 'utf8')).toBe(checkpoint);
});

it('keeps a second run out of a folder in use', async () => {
  const folder = longStudy();
  const first = await startUnderWay(folder);
  first.child.kill('SIGSTOP');
  const second = await run(folder, 'plan study.json --out ./out/');
  expect(second).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another run of var is writing'),
  });
  first.child.kill('SIGCONT');
  expect((await first.ended).status).toBe(0);
  expect((await run(folder, 'verify study.json out')).status).toBe(0);
});

it('resumes from a version-1 checkpoint', async () => {
  const folder = scratchFolder();
  cpSync(new URL('../fixtures/version-1', import.meta.url), folder, { recursive: true });
  const { status, stderr } = await run(folder, 'plan study.yaml --out stopped --resume');
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: expect.stringContaining('Resuming with 3 finished tasks'),
  });
  expect((await run(folder, 'plan study.yaml --out fresh')).status).toBe(0);
  expect(readResult(folder, 'stopped').plan.cost).toBeCloseTo(readResult(folder, 'fresh').plan.cost, 1);
});
