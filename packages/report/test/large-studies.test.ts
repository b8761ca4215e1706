import fc from 'fast-check';
import { expect, it } from 'vitest';
import { layOutLarge } from '../browser/network/large-layout.js';
import { heatGrid } from '../src/sections/heat-grid.js';
import { neighbourhood } from '../src/sections/neighbourhood.js';

const labels = (length: number) => Array.from({ length }, (_, k) => `n${k}`);

it('folds a year into days and hours', () => {
  const { columns, rows, cellOf } = heatGrid(['only'], labels(8784));
  expect([columns.labels.length, rows.labels.length]).toEqual([366, 24]);
  expect(cellOf({ scenario: 'only', period: 'n50' })).toBe(2 * 366 + 2);
  expect(columns.ticks.slice(0, 3).map((day) => [day, columns.labels[day]])).toEqual([
    [0, '1 Jan'],
    [31, '1 Feb'],
    [60, '1 Mar'],
  ]);
});

it('dates the days only where the periods are hours in a row', () => {
  const every = (hours: number) =>
    heatGrid(
      ['only'],
      labels(240).map((_, k) => new Date(Date.UTC(2030, 5, 3, hours * k)).toISOString()),
    ).columns.labels[1];
  expect([every(1), every(3)]).toEqual(['4 Jun', '2']);
});

it('lays a large mesh out flat, with its branches short', () => {
  const side = 40;
  const buses = labels(side * side).map((label) => ({ label, kv: 110 }));
  const links = [...buses.keys()]
    .flatMap((bus): [number, number][] => [
      [bus, bus % side > 0 ? bus - 1 : -1],
      [bus, bus - side],
    ])
    .filter(([, to]) => to >= 0);
  const points = layOutLarge({ buses, links, outages: [], voltages: [] });
  const distance = ([a, b]: number[]) => Math.hypot(points[a].x - points[b].x, points[a].y - points[b].y);
  expect(Math.max(...links.map(distance))).toBeLessThan(4);
  for (const corners of [
    [0, side * side - 1],
    [side - 1, side * (side - 1)],
  ])
    expect(distance(corners)).toBeGreaterThan(1.3 * side);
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
