import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { describeWith, scratchFolder, startRedis } from '@var/testing';
import { expect, it } from 'vitest';
import { readResult, run, start, until } from './support/program.js';
import { OPERATED, ringFolder } from './support/ring.js';

/** A worker in a folder that has none of the study's files. */
async function startWorker(url: string) {
  const worker = start(scratchFolder(), ['worker', '--queue', url, '--workers', '1']);
  await until(() => worker.seen.stderr.includes('waiting for tasks'));
  return worker;
}

function keys(url: string, pattern: string): string[] {
  return execFileSync('redis-cli', ['-u', url, 'keys', pattern], { encoding: 'utf8' })
    .split('\n')
    .filter(Boolean);
}

describeWith(['redis'], 'var plan --queue', () => {
  it.each([
    ['NLP', {}],
    ['linear', OPERATED],
  ])('gives the plan of threads on two workers with the %s master, and leaves no keys', async (_, study) => {
    const [folder, { url }] = [ringFolder({ buses: 12, periods: 100, study }), await startRedis()];
    const workers = await Promise.all([startWorker(url), startWorker(url)]);
    expect((await run(folder, `plan study.json --out queue --queue ${url}`)).status).toBe(0);
    await run(folder, 'plan study.json --out threads');
    expect(readResult(folder, 'queue')).toEqual(readResult(folder, 'threads'));
    expect(keys(url, '*')).toEqual([]);
    for (const { child, ended } of workers) {
      child.kill('SIGTERM');
      expect(await ended).toMatchObject({ status: 0, stderr: expect.stringContaining('Joined run') });
    }
  });

  it('gives that plan too when a worker is killed in mid-task', async () => {
    const [folder, { url }] = [ringFolder({ buses: 30, periods: 400 }), await startRedis()];
    const doomed = await startWorker(url);
    const plan = start(folder, ['plan', 'study.json', '--out', 'queue', '--queue', url]);
    // Freezes the only worker at a moment when it holds a task.
    const holdsTask = () => keys(url, '*:active').length > 0;
    do {
      doomed.child.kill('SIGCONT');
      await until(holdsTask);
      doomed.child.kill('SIGSTOP');
      await setTimeout(50);
    } while (!holdsTask());
    await startWorker(url);
    doomed.child.kill('SIGKILL');

    expect(await plan.ended).toMatchObject({ status: 0, stderr: expect.stringContaining('lost worker') });
    await run(folder, 'plan study.json --out threads');
    expect(readResult(folder, 'queue')).toEqual(readResult(folder, 'threads'));
    expect(keys(url, '*')).toEqual([]);
  });

  it('says that it waits for a worker, and cleans up after Ctrl-C', async () => {
    const { url } = await startRedis();
    const plan = start(ringFolder(), ['plan', 'study.json', '--out', 'out', '--queue', url]);
    await until(() => /worker/.test(plan.seen.stderr));
    plan.child.kill('SIGINT');
    expect((await plan.ended).signal).toBe('SIGINT');
    expect(keys(url, '*')).toEqual([]);
  });
});
