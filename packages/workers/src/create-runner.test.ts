import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { echoes, module, runnerContract } from './fixtures/runner-contract.js';
import { createRunner } from './index.js';

async function open(workers: number, context?: unknown, url = module) {
  const runner = await createRunner({ module: url, context, workers });
  onTestFinished(() => runner.close());
  return runner;
}

describe.each([1, 2])('with %i workers', (workers) => {
  runnerContract((context) => open(workers, context));

  it('names a module that is no task module', async () => {
    const runner = await open(workers, {}, new URL('node:os'));
    await expect(runner.run(echoes(1))).rejects.toThrow('node:os does not export createHandler');
  });
});

it.each([0, 1.5, Number.NaN])('refuses %d workers', async (workers) => {
  await expect(open(workers)).rejects.toThrow('whole number');
});

it('lets timers fire between tasks in process', async () => {
  const runner = await open(1);
  await runner.run(echoes(1));
  const run = runner.run(Array(2000).fill({ blockMs: 2 }), { signal: AbortSignal.timeout(10) });
  await expect(run).rejects.toMatchObject({ name: 'TimeoutError' });
});

describe('threads', () => {
  it('get the context once each, and single tasks stay on the thread that ran last', async () => {
    const log = join(scratchFolder(), 'log');
    const runner = await open(2, { log });
    const used = new Set();
    const pair = Array(2).fill({ where: true, blockMs: 5 });
    while (used.size < 2) for (const { threadId } of await runner.run(pair)) used.add(threadId);
    used.clear();
    for (let i = 0; i < 10; i++) used.add((await runner.run([{ where: true }]))[0].threadId);
    expect(used.size).toBe(1);
    expect(readFileSync(log, 'utf8').match(/context/g)).toHaveLength(2);
  });

  it('are stopped in mid-task by an abort and by close', async () => {
    const runner = await open(2);
    const endless = Array(2).fill({ spin: true });
    await runner.run(echoes(20));
    await expect(runner.run(endless, { signal: AbortSignal.timeout(50) })).rejects.toThrow();
    expect(await runner.run(echoes(2))).toEqual([0, 1]);
    const outcome = expect(runner.run(endless)).rejects.toThrow('closed');
    await runner.close();
    await outcome;
  });

  it('are replaced when they die', async () => {
    const runner = await open(2);
    for (let i = 0; i < 3; i++) await expect(runner.run([{ exit: true }])).rejects.toThrow('code 7');
    expect(await runner.run(echoes(2))).toEqual([0, 1]);
  });
});
