import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { grids } from '../fixtures/arbitrary-grids.js';
import { circuitOf, differences } from '../fixtures/circuit.js';
import { fixture, fixtureNames } from '../fixtures/read.js';
import { parseContingencyFile } from './contingency-files/contingency-file.js';
import { formatContingencyFile } from './contingency-files/format-contingency-file.js';
import { extensionOf, formatGrid, GRID_FORMATS, type GridFormat } from './format-grid.js';
import type { Grid } from './grid.js';
import { parseGrid } from './parse-grid.js';

const SEEDED = { seed: 17, numRuns: 80 };

function roundTrip(grid: Grid, format: GridFormat) {
  const written = formatGrid(grid, format, { title: ['@! a title\nof two lines', '%{'] });
  return { ...written, back: parseGrid(written.text, `grid${extensionOf(format)}`).grid };
}

describe.each(GRID_FORMATS)('a grid written as %s and read again', (format) => {
  it('is the same circuit, and is written in the same way again', () => {
    const property = fc.property(grids, (grid) => {
      const { back, names } = roundTrip(grid, format);
      expect(differences(circuitOf(grid, names.buses), circuitOf(back))).toEqual([]);
      const again = roundTrip(back, format);
      expect(again.warnings).toSatisfy((warnings: { message: string }[]) =>
        warnings.every(({ message }) => message.includes('type 1')),
      );
      expect(roundTrip(again.back, format).text).toBe(again.text);
    });
    fc.assert(property, SEEDED);
  });

  it('has each element under the name that the writer gave it, in its outage list too', () => {
    const property = fc.property(grids, (grid) => {
      const { back, names } = roundTrip(grid, format);
      const outages = [
        ...grid.branches.map(({ id }) => ({ name: id, branches: [id], generators: [] })),
        ...grid.generators.map(({ id }) => ({ name: id, branches: [], generators: [id] })),
      ];
      const listed = parseContingencyFile(
        formatContingencyFile(outages, names),
        'list.con',
        back,
      ).contingencies;
      const ratings = new Map([
        ...back.branches.map(({ id, rateMva }) => [id, rateMva] as const),
        ...back.generators.map(({ id, ratingMva }) => [id, ratingMva] as const),
      ]);
      expect(listed.map(({ name }) => name)).toEqual(outages.map(({ name }) => name));
      expect(listed.map(({ branches, generators }) => ratings.get(branches[0] ?? generators[0]))).toEqual(
        [
          ...grid.branches.map(({ rateMva }) => rateMva),
          ...grid.generators.map(({ ratingMva }) => ratingMva),
        ].map((rating) => expect.closeTo(rating, 9)),
      );
    });
    fc.assert(property, SEEDED);
  });

  it('keeps areas and zones', () => {
    const { grid } = fixture('matpower/plain.m');
    Object.assign(grid.buses[1], { area: 7, zone: 4 });
    expect(roundTrip(grid, format).back.buses[1]).toMatchObject({ area: 7, zone: 4 });
  });

  it.each([...fixtureNames('raw'), ...fixtureNames('matpower')])('is the same circuit from %s', (name) => {
    const { grid } = fixture(name);
    const before = structuredClone(grid);
    const { back, names } = roundTrip(grid, format);
    expect(differences(circuitOf(grid, names.buses), circuitOf(back))).toEqual([]);
    expect(grid).toEqual(before);
  });
});

describe('MATPOWER', () => {
  it.each(['costs', 'cell_arrays', 'parallel'])('keeps all of %s.m', (name) => {
    const { grid } = fixture(`matpower/${name}.m`);
    const { back, warnings } = roundTrip(grid, 'matpower');
    expect([back, warnings]).toEqual([grid, []]);
  });

  it('keeps as charging what the ends of a branch have in common, and says what moves to a bus', () => {
    const { grid } = fixture('matpower/plain.m');
    Object.assign(grid.branches[0], { b: 0, fromShunt: { g: 0, b: 0.1 }, toShunt: { g: 0, b: 0.3 } });
    const { back, warnings } = roundTrip(grid, 'matpower');
    expect(back.branches[0].b).toBe(0.2);
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('become shunts of their buses'),
    ]);
  });

  it('calls its function after the file, and warns of a name that MATLAB cannot load', () => {
    const { grid } = fixture('matpower/plain.m');
    const [good, bad] = ['out/north_2.m', '2030-peak.m'].map((fileName) =>
      formatGrid(grid, 'matpower', { fileName }),
    );
    expect([good.text.split('\n')[0], good.warnings]).toEqual(['function mpc = north_2', []]);
    expect(bad.warnings[0].message).toContain('call it case_2030_peak.m');
  });
});
