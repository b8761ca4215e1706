import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { Checkpoint } from '@var/workers';
import { beforeEach, expect, it, vi } from 'vitest';
import { feeder } from '../testing/studies.js';
import { withExecutors } from './with-executors.js';

// A real runner loads the built tasks, which have no place beside this source. This one echoes each request.
const runner = vi.hoisted(() => ({ computed: [], isClosed: false, options: undefined }));
vi.mock('@var/workers', async (original) => ({
  ...(await original()),
  createRunner: async (options) => {
    runner.options = options;
    return {
      run: async (tasks, { onResult }) =>
        tasks.map(({ request }, index) => {
          runner.computed.push(request);
          onResult(`${request} done`, index);
          return `${request} done`;
        }),
      close: async () => {
        runner.isClosed = true;
      },
    };
  },
}));
beforeEach(() => {
  Object.assign(runner, { computed: [], isClosed: false, options: undefined });
});

const study = await feeder();

async function runWithCheckpoint(path, kind, requests) {
  const checkpoint = await Checkpoint.open(path, { inputs: [], options: {} }, { resume: true });
  const reported = [];
  const results = await withExecutors([study], { checkpoint }, ([executor]) =>
    executor.run(kind, requests, (result) => reported.push(result)),
  );
  checkpoint.close();
  expect(reported.sort()).toEqual(results);
  return results;
}

it('computes only the tasks that the checkpoint lacks, and keeps their order', async () => {
  const path = join(scratchFolder(), 'checkpoint');
  await runWithCheckpoint(path, 'secure', ['b']);
  for (let run = 0; run < 2; run++)
    expect(await runWithCheckpoint(path, 'secure', ['a', 'b', 'c'])).toEqual(['a done', 'b done', 'c done']);
  expect(runner.computed).toEqual(['b', 'a', 'c']);
});

it.each(['survey', 'scan', 'slopes', 'collapse'])('never takes a %s from the checkpoint', async (kind) => {
  const path = join(scratchFolder(), 'checkpoint');
  for (let run = 0; run < 2; run++) await runWithCheckpoint(path, kind, ['a']);
  expect(runner.computed).toEqual(['a', 'a']);
});

it('lends an executor for each study, and stops the workers after an error', async () => {
  const studies = [study, { ...study, name: 'other' }];
  const work = async (executors) => {
    throw new Error(executors[1].study.name);
  };
  await expect(withExecutors(studies, { workers: 3 }, work)).rejects.toThrow('other');
  expect(runner).toMatchObject({
    isClosed: true,
    options: { workers: 3, context: { studies, solver: 'builtin' } },
  });
});

it('computes nothing once it is aborted', async () => {
  const controller = new AbortController();
  const work = ([executor]) => {
    controller.abort(new Error('enough'));
    return executor.run('secure', ['a']);
  };
  await expect(withExecutors([study], { signal: controller.signal }, work)).rejects.toThrow('enough');
  await expect(withExecutors([study], { signal: controller.signal }, async () => 1)).rejects.toThrow(
    'enough',
  );
  expect(runner.computed).toEqual([]);
});

it('lets any number of runs listen to its signal without a warning', async () => {
  const { signal } = new AbortController();
  const warn = vi.spyOn(process, 'emitWarning');
  await withExecutors([await feeder()], { signal }, async () => {
    for (let run = 0; run < 20; run++) signal.addEventListener('abort', () => {});
  });
  expect(warn).not.toHaveBeenCalled();
});
