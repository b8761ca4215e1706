import { describeWith, scratchFolder } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { missesOf, runTrial } from './trial.js';

describeWith(['checker', 'ipopt'], 'a quick seed of the sweep for each grid', () => {
  it.each([2, 3, 5, 14, 16])('seed %i has no miss', async (seed) => {
    const { builtin, misses } = await runTrial(seed, scratchFolder());
    expect(misses).toEqual([]);
    expect(['secure', 'infeasible']).toContain(builtin.status);
  });
});

describe('a miss', () => {
  const run = (status, cost = 0) => ({ status, cost, seconds: 1, note: '' });
  it.each([
    [run('secure', 100.9), run('secure', 100), 0],
    [run('secure', 101.1), run('secure', 100), 1],
    [run('infeasible'), run('secure', 100), 1],
    [run('secure', 100), run('not-converged'), 0],
    [run('rejected', 100), run('infeasible'), 1],
    [run('infeasible'), run('hung'), 1],
  ])('is counted for %o against %o', (builtin, ipopt, count) => {
    expect(missesOf(builtin, ipopt)).toHaveLength(count);
  });
});
