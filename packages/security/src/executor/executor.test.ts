import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { Checkpoint } from '@var/workers';
import { expect, it } from 'vitest';
import { sweep } from '../analysis/sweep.js';
import { executorOf, fromFile, vector } from '../testing/engines.js';
import { BANK, feeder } from '../testing/studies.js';

it('remembers a result in the checkpoint by its request and its variant', async () => {
  const study = await feeder();
  const path = join(scratchFolder(), 'checkpoint');
  const open = () => Checkpoint.open(path, { inputs: [], options: {} }, { resume: true });
  const first = await open();
  expect(await executorOf(study, first).remember('a', async () => vector(1))).toEqual(vector(1));
  first.close();

  const resumed = await open();
  const executor = executorOf(study, resumed);
  const anew = async () => vector(2);
  expect(await executor.remember('a', anew)).toEqual(vector(1));
  expect(await executor.remember('b', anew)).toEqual(vector(2));
  expect(await executor.vary({ withoutState: 1 }).remember('a', anew)).toEqual(vector(2));
  resumed.close();
  expect(await executorOf(study).remember('a', anew)).toEqual(vector(2));
});

it('runs each task on its own variant of the study', async () => {
  const executor = executorOf(await feeder({ lines: [0.1, 0.6], loadMvar: 40 }));
  const counts = async (own) => {
    const { secureTuples, tuples } = await sweep(
      own,
      [{ point: 0, settings: fromFile(own.study) }],
      vector(0),
    );
    return [secureTuples, tuples];
  };
  expect([
    await counts(executor),
    await counts(executor.vary({ withoutState: 1 })),
    await counts(executor),
  ]).toEqual([
    [2, 3],
    [2, 2],
    [2, 3],
  ]);
});

it('offers every type at every monitored bus that lacks it, until candidates are named again', async () => {
  const types = ['capacitor', 'reactor'].map((type) => ({ type, costPerMvar: 1, maxMvar: 50 }));
  const study = await feeder({ candidates: { auto: { sites: 1, types } } });
  const { candidates } = await feeder({ candidates: [BANK] });
  const everywhere = executorOf(study).vary({ candidates }).vary({ everySite: true });
  const offer = (bus, type) => ({ bus, type, maxSize: 0.5, minSize: 0, required: false });
  expect(everywhere.study.candidates).toMatchObject([
    candidates[0],
    offer(0, 'capacitor'),
    offer(0, 'reactor'),
    offer(1, 'reactor'),
  ]);
  expect(everywhere.vary({ withoutState: 1 }).study.candidates).toHaveLength(4);
  expect(everywhere.vary({ candidates }).study.candidates).toEqual(candidates);
});
