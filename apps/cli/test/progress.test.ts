import { afterEach, expect, it, vi } from 'vitest';
import { barView, jsonView, linesView, type ProgressView } from '../src/terminal/progress.js';

afterEach(() => vi.restoreAllMocks());

/** What a view writes of two rounds and a second stage, in no time at all. */
function written(view: ProgressView): string[] {
  vi.spyOn(performance, 'now').mockReturnValue(0);
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const sizing = { phase: 'Sizing', done: 0, total: 1 };
  view.show({ ...sizing, round: 1, cost: 0, insecureOutages: 56 });
  view.show({ ...sizing, round: 1, cost: 5, insecureOutages: 56 });
  view.show({ ...sizing, round: 2, cost: 1200.5, insecureOutages: 1 });
  view.show({ ...sizing, stage: 'later', round: 2, insecureOutages: 0 });
  return write.mock.calls.map(([text]) => String(text));
}

it('logs one line for each round', () => {
  expect(written(linesView())).toEqual([
    'Round 1, cost 0.00, 56 outages insecure. Sizing\n',
    'Round 2, cost 1,200.50, 1 outage insecure. Sizing\n',
    '[later] Round 2, 0 outages insecure. Sizing\n',
  ]);
});

it('draws each round on the bar', () => {
  expect(written(barView())[1]).toContain('Round 2, cost 1,200.50, 1 outage insecure');
});

it('gives each round to programs', () => {
  expect(written(jsonView()).map((line) => JSON.parse(line))).toMatchObject([
    { type: 'progress', round: 1, cost: 0, insecureOutages: 56 },
    { round: 2, insecureOutages: 1 },
    { stage: 'later', round: 2, insecureOutages: 0 },
  ]);
});
