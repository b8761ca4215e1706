import { expect, it } from 'vitest';
import { fixture, fixtureText } from '../fixtures/read.js';
import { parseGrid } from './parse-grid.js';

it.each([
  [33, '1,,220,3,7\n0\n0\n0\n1\n0\nQ'],
  [30, '1,,220,3,0,0,7\n0\n0\n1\n0\nQ'],
])('reads the area of a bus in revision %i', (revision, data) => {
  expect(parseGrid(`0,100,${revision}\n\n\n${data}`, 'grid.raw').grid.buses[0].area).toBe(7);
});

it('puts a star point in the area of its first winding', () => {
  expect(new Set(fixture('raw/three_windings.raw').grid.buses.map(({ area }) => area))).toEqual(new Set([1]));
});

it('knows a wind machine by its WMOD', () => {
  const machine = (id, mode) => `1,${id}${','.repeat(25)}${mode},1`;
  const { grid } = parseGrid(
    `0,100,33\n\n\n1,,220,3\n0\n0\n0\n${machine(1, 0)}\n${machine(2, 1)}\n0\nQ`,
    'grid.raw',
  );
  expect(grid.generators.map(({ fuel }) => fuel)).toEqual([undefined, 'wind']);
});

it('leaves out a genfuel of the wrong length', () => {
  const text = `${fixtureText('matpower/plain.m')}\nmpc.genfuel = {${"'ng';".repeat(9)}};`;
  const { grid, warnings } = parseGrid(text, 'grid.m');
  expect([grid.generators[0].fuel, warnings[0].message]).toEqual([
    undefined,
    expect.stringContaining('genfuel is not'),
  ]);
});
