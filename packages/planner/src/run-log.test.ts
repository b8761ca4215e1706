import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { countTuples, RunLog } from './run-log.js';

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['performance'] });
  vi.advanceTimersByTime(7000);
});
afterEach(() => vi.useRealTimers());

const taking = (seconds: number) => async () => {
  vi.advanceTimersByTime(1000 * seconds);
  return seconds;
};

it('gives each iteration the time since the last, by phase', async () => {
  const log = new RunLog();
  expect(await log.timed('scopf', taking(2))).toBe(2);
  await log.timed('opf', taking(3));
  log.endIteration({ objective: 10 });
  await log.timed('scopf', taking(4));
  await log.timed('screening', taking(5));
  log.endIteration({ objective: 20 });
  expect(log.iterations).toEqual([
    { iteration: 0, objective: 10, seconds: { scopf: 2, opf: 3, screening: 0 } },
    { iteration: 1, objective: 20, seconds: { scopf: 4, opf: 0, screening: 5 } },
  ]);
  expect(log.seconds).toEqual({ scopf: 6, opf: 3, screening: 5, verification: 0, scarcity: 0 });
});

it('counts the points done, and starts each stage without a cost', () => {
  const reports = [];
  const log = new RunLog((progress) => reports.push(progress));
  log.report({ done: 2, cost: 5 });
  log.advance(3);
  log.begin({ points: [{}, {}], stage: 'soon' });
  expect(reports).toEqual([
    { phase: 'Starting', done: 2, total: 0, cost: 5 },
    { phase: 'Starting', done: 5, total: 0, cost: 5 },
    { phase: 'Starting', done: 0, total: 2, stage: 'soon' },
  ]);
});

it('keeps work on the side out of the plan’s iterations and phases', async () => {
  const reports = [];
  const log = new RunLog(({ phase, done }) => reports.push([phase, done]));
  for (const seconds of [1, 2])
    await log.aside('diagnosis', 'Finding the cause', async (aside) => {
      await aside.timed('scopf', taking(seconds));
      aside.advance(seconds);
      aside.endIteration({});
    });
  expect([log.asideSeconds, log.seconds.scopf, log.iterations]).toEqual([{ diagnosis: 3 }, 0, []]);
  expect(reports).toEqual([0, 1, 0, 2].map((done) => ['Finding the cause', done]));
});

it('counts normal operation among the tuples of each point', () => {
  expect(countTuples([{ states: [] }, { states: [3, 4] }])).toBe(4);
});
