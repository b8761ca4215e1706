import fc from 'fast-check';
import { expect, it } from 'vitest';
import { heatGrid } from '../src/sections/heat-grid.js';
import { neighbourhood } from '../src/sections/neighbourhood.js';

const labels = (length: number) => Array.from({ length }, (_, k) => `n${k}`);

it('folds a year into days and hours', () => {
  const { columns, rows, cellOf } = heatGrid(['only'], labels(8784));
  expect([columns.labels.length, rows.labels.length]).toEqual([366, 24]);
  expect(cellOf({ scenario: 'only', period: 'n50' })).toBe(2 * 366 + 2);
});

it('keeps a heat map small, with a cell for any point', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 1000 }),
    fc.integer({ min: 1, max: 20_000 }),
    (scenarios, periods) => {
      const { columns, rows, cellOf } = heatGrid(labels(scenarios), labels(periods));
      const cells = columns.labels.length * rows.labels.length;
      expect(cells).toBeLessThanOrEqual(366 * 30);
      expect(cellOf({ scenario: 'n0', period: 'n0' })).toBe(0);
      expect(cellOf({ scenario: `n${scenarios - 1}`, period: `n${periods - 1}` })).toBeLessThan(cells);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

it('draws the places that matter on a large grid, joined where there is room', () => {
  const ring = labels(1000).map((_, bus) => [(bus + 999) % 1000, (bus + 1) % 1000]);
  const shown = neighbourhood(ring, [10, 14, 500], 12);
  expect(shown).toHaveLength(12);
  expect(shown).toEqual(expect.arrayContaining([10, 11, 12, 13, 14, 499, 500, 501]));
});
