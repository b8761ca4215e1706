import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatFault, loadStudy, resolveStudy } from '@var/model';
import { describeWith, scratchFolder, sharedPath } from '@var/testing';
import fc from 'fast-check';
import { mean, sampleCorrelation, standardDeviation } from 'simple-statistics';
import { expect, it } from 'vitest';
import { generateScenarios, readHistory, sampleArima, writeProfile } from './index.js';

const [weather] = sampleArima(
  { order: [1, 0, 0], mean: 0, ar: [0.9], ma: [], variance: 0.2 },
  { count: 1, periods: 720 },
);
const startMs = Date.UTC(2024, 5, 1, 7);
const wind = { startMs, file: 'h.csv', factors: weather.map((value) => 1 / (1 + Math.exp(value))) };
const solar = { ...wind, factors: wind.factors.map((value, t) => (t % 24 < 11 ? value : 0)) };
const warningsOf = (history, options?) =>
  generateScenarios(history, options).warnings.map(formatFault).join('\n');

it('stays in [0, 1] with any options', () => {
  const options = fc.record({
    order: fc.tuple(fc.nat(3), fc.nat(2), fc.nat(2)),
    transform: fc.constantFrom('none', 'arcsine'),
    count: fc.integer({ min: 1, max: 12 }),
    periods: fc.integer({ min: 1, max: 60 }),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(fc.constantFrom(wind, solar), options, (history, given) => {
      const { scenarios } = generateScenarios(history, { ...given, samples: 12 });
      expect(scenarios.map((path) => path.length)).toEqual(Array(given.count).fill(given.periods));
      expect(scenarios.every((path) => path.every((factor) => factor >= 0 && factor <= 1))).toBe(true);
    }),
    { seed: 1, numRuns: 40 },
  );
});

it('begins at midnight wherever the history begins, and keeps the nights dark', () => {
  const { type, scenarios, warnings } = generateScenarios(solar, { periods: 48 });
  expect([type, warnings]).toEqual(['solar', []]);
  for (const path of scenarios)
    expect([...path].map((factor) => factor > 0)).toEqual(
      [...path.keys()].map((t) => t % 24 >= 7 && t % 24 < 18),
    );
});

it('draws wind and sun independently from one seed', () => {
  const [a, b] = [wind, solar].map((history) =>
    generateScenarios(history, { count: 1000, order: [1, 0, 0] }).scenarios.map((path) => path[12]),
  );
  expect(Math.abs(sampleCorrelation(a, b))).toBeLessThan(0.1);
});

it('writes the same file for the same seed', async () => {
  const folder = scratchFolder();
  const write = async (seed: number) => {
    await writeProfile(join(folder, 'out.csv'), generateScenarios(wind, { seed }).scenarios);
    return readFileSync(join(folder, 'out.csv'), 'utf8');
  };
  const first = await write(0);
  expect(first).toMatch(/^scenario,period,factor\n1,1,0\.\d{1,4}\n(.*\n){238}10,24,.*\n$/);
  expect(await write(1)).not.toBe(first);
  expect(await write(0)).toBe(first);
  expect(readdirSync(folder)).toEqual(['out.csv']);
  await expect(readHistory(join(folder, 'none.csv'))).rejects.toThrow('none.csv: no such file');
});

it('warns of what is doubtful', () => {
  expect(warningsOf(solar, { type: 'wind' })).toContain('like solar');
  expect(warningsOf(wind, { type: 'solar' })).toContain('not dark');
  expect(warningsOf(solar, { transform: 'none' })).toContain('shines at night');
  expect(warningsOf({ ...solar, startMs: startMs + 12 * 3_600_000 })).toContain('clock');
  expect(warningsOf({ ...wind, factors: wind.factors.slice(0, 240) })).toContain('only 10 days');
});

it.each([
  [{ count: 0 }, 'count: must be a whole number'],
  [{ count: 1e9 }, 'count: .* limit'],
  [{ periods: 1.5 }, 'periods: '],
  [{ seed: Number.NaN }, 'seed: '],
  [{ count: 20, samples: 10 }, 'samples: .* from 20'],
  [{ order: [1, 0] }, '^order: must be three'],
  [{ order: [1, 3, 0] }, '^order: '],
  [{ type: 'hydro' }, 'type: must be wind or solar'],
  [{ transform: 'log' }, 'transform: '],
])('refuses the options %j', (options, message) => {
  expect(() => generateScenarios(wind, options)).toThrow(new RegExp(message));
});

it.each([
  ['is too short', wind.factors.slice(0, 30)],
  ['is constant', wind.factors.map(() => 0.3)],
  ['has the same factors on every day', wind.factors.map((_, t) => (t % 24) / 24)],
  ['has no value at 0:00', solar.factors.map((value) => value || Number.NaN)],
  ['has factors that are not between', wind.factors.map((value) => 100 * value)],
])('refuses a history that %s', (message, factors) => {
  expect(() => generateScenarios({ ...wind, factors })).toThrow(`h.csv: ${message}`);
});

function measure(paths: Float64Array[]) {
  const cut = (from: number, to?: number) => paths.flatMap((path) => [...path.slice(from, to)]);
  return {
    mean: mean(cut(0)),
    spread: standardDeviation(cut(0)),
    autocorrelation: sampleCorrelation(cut(0, -1), cut(1)),
  };
}

describeWith(['shared'], 'a year of history', () => {
  it.each(['wind', 'solar'])(
    '%s: 1,000 days match its statistics, and 10 keep their extremes',
    async (type) => {
      const history = await readHistory(sharedPath(`history/${type}.csv`));
      const many = generateScenarios(history, { count: 1000 });
      expect([many.type, many.warnings]).toEqual([type, []]);
      const [actual, sampled] = [measure([history.factors]), measure(many.scenarios)];
      // The mean of 1,000 wind days has a standard error of about 0.008.
      for (const [name, tolerance] of Object.entries({
        mean: 0.025,
        spread: 0.015,
        autocorrelation: 0.015,
      })) {
        expect(Math.abs(sampled[name] - actual[name]), name).toBeLessThan(tolerance);
        expect(many.statistics.history[name]).toBeCloseTo(actual[name], 9);
        expect(many.statistics.scenarios[name]).toBeCloseTo(sampled[name], 9);
      }

      const few = generateScenarios(history, { order: many.model.order }).scenarios;
      const range = (values: number[]) => [Math.min(...values), Math.max(...values)];
      const energies = (paths) => range(paths.map((path) => mean([...path])));
      expect(energies(few)).toEqual(energies(many.scenarios));
      const widths = (paths) =>
        [...paths[0].keys()].map((t) => range(paths.map((path) => path[t]))).map(([low, high]) => high - low);
      const covered = (paths) => mean(widths(paths)) / mean(widths(many.scenarios));
      expect(covered(few)).toBeGreaterThan(0.9);
      expect(covered(few)).toBeGreaterThan(covered(many.scenarios.filter((_, i) => i % 100 === 0)));
      if (type === 'solar')
        expect(many.scenarios.every((path) => path[0] + path[3] + path[20] === 0)).toBe(true);
    },
  );

  it('gives profiles that a study takes', async () => {
    const folder = scratchFolder();
    await writeProfile(join(folder, 'wind.csv'), generateScenarios(wind, { count: 3 }).scenarios);
    const study = {
      version: 1,
      network: { file: sharedPath('grids/case60nordic.m') },
      load: { profile: sharedPath('studies/nordic/load.csv') },
      renewables: [{ name: 'park', type: 'wind', bus: 20, capacityMw: 100, profile: 'wind.csv' }],
    };
    writeFileSync(join(folder, 'study.json'), JSON.stringify(study));
    expect(resolveStudy(await loadStudy(join(folder, 'study.json'))).points).toHaveLength(3 * 24);
  });
});
