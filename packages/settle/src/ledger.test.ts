import { defineStudy, resolveStudy } from '@var/model';
import { VALLEY_FILES, valleyStudy } from '@var/testing';
import { expect, it } from 'vitest';
// The built package, as its workers load their tasks from a file beside it.
import { Ledger, sweep, withTeams } from '../dist/index.js';

async function withLedger(work) {
  const study = resolveStudy(await defineStudy(valleyStudy(), VALLEY_FILES));
  return withTeams([study], { workers: 1 }, ([team]) => work(new Ledger(team), team));
}
const build = (...sizes) => ({ sizes: Float64Array.from(sizes), inSteps: false });

it('settles every point by power flows when the banks suffice, and a sweep agrees', () =>
  withLedger(async (ledger, team) => {
    const ample = build(1, 1);
    expect(await ledger.settle(ledger.pending(ample), ample)).toEqual([]);
    expect(ledger.pending(ample)).toEqual([]);
    const { tuples, secureTuples } = await sweep(team, ledger.drafts(), ample.sizes);
    expect([tuples, secureTuples]).toEqual([8 * team.study.states.length, tuples]);
  }));

it('reopens only the points that use what a bank has lost', () =>
  withLedger(async (ledger, team) => {
    const [none, ample] = [build(0, 0), build(1, 1)];
    const failures = await ledger.settle(ledger.pending(none), none);
    expect(team.study.points[failures[0].point].period).toBe('evening');
    expect(failures[0].states.length).toBeGreaterThan(0);
    await ledger.settle(ledger.pending(ample), ample);
    expect(ledger.pending(build(2, 2))).toEqual([]);
    expect(ledger.pending(build(0, 0)).sort()).toEqual(failures.map(({ point }) => point).sort());
  }));
