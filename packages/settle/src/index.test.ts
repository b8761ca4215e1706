import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { defineStudy, resolveStudy } from '@var/model';
import { VALLEY_FILES, valleyStudy } from '@var/testing';
import { expect, it } from 'vitest';
import { Ledger, sweep, withTeams } from './index.js';

it('runs the released example', () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
  const [, example] = readme.match(/```js\n(.*?)```/s);
  const options = { cwd: new URL('..', import.meta.url), input: example, encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module'], options)).toBe('3 of 3 tuples are secure\n');
});

it('keeps the members of Ledger', async () => {
  const study = resolveStudy(await defineStudy(valleyStudy(), VALLEY_FILES));
  await withTeams([study], { workers: 1 }, async ([team]) => {
    const ledger = new Ledger(team);
    expect(ledger.team).toBe(team);

    const none = { sizes: Float64Array.of(0, 0), inSteps: false };
    const failures = await ledger.settle(ledger.pending(none), none);
    expect(failures[0].strain).toBeGreaterThan(0);

    const ample = { sizes: Float64Array.of(1, 1), inSteps: false };
    let settled = 0;
    const count = (more: number) => {
      settled += more;
    };
    expect(await ledger.settle(ledger.pending(ample), ample, count)).toEqual([]);
    expect(settled).toBe(failures.length);
    const { tuples, secureTuples } = await sweep(team, ledger.drafts(), ample.sizes);
    expect([tuples, secureTuples]).toEqual([8 * study.states.length, tuples]);
    expect(new Ledger(team, ledger).drafts()).toEqual(ledger.drafts());
  });
});
