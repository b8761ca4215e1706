import { describe, expect, it } from 'vitest';
import { circuitOf, differences } from '../../../fixtures/circuit.js';
import { fixture, fixtureNames } from '../../../fixtures/read.js';
import { buildNetwork } from '../../build-network.js';
import { parseContingencyFile } from '../../contingency-files/contingency-file.js';
import { formatContingencyFile } from '../../contingency-files/format-contingency-file.js';
import { formatGrid } from '../../format-grid.js';
import type { Grid } from '../../grid.js';
import { parseGrid } from '../../parse-grid.js';

/** With what a `Grid` has no field for, and one of each control. */
const SOURCE = `0, 100, 33, 0, 1, 50


1,"O'HARE",220,3,7,4,9,1.02,0,1.1,0.9,1.15,0.85
2,'A NAME OF MORE THAN 12',220,2,7,4,9,0.98,-2
3,'LOW',20,1,8,5,9,0.97,-4
4,'TERTIARY',10,1,8,5,9,0.97,-4
0
3,'L1',1,8,5,30,10,0,0,0,0,9
3,'L2',1,8,6,10,5,4,2,6,-3,9
3,'L3',0,8,6,99,9
0
3,'F1',1,0,5
0
1,'G1',40,0,50,-50,1.02,0,80,0.003,0.21,0,0,1,1,100,90,0,9,1
2,'G2',10,0,20,-20,0.99,3,30,0,0.3,0,0,1,1,60,20,0,9,1
0
1,2,'AB',0.01,0.1,0.02,100,110,120,0,0,0,0,1,2,42.5
0
2,3,0,'T1',2,2,1,0,0,2,'STEP DOWN',1
0,0.1,50
231,220,0,60,66,72,1,3,242,198,1.02,0.98,17,5
20,20
1,3,4,'T2',1,1,1,0.001,-0.002,2,'THREE',1
0,0.1,100,0,0.2,100,0,0.25,100
1,0,0,50
1,0,0,40
1,0,0,10
0
7,1,20,5,'NORTH'
8,0,-20,5,'SOUTH'
0
0
0
5,0.9,1.1,1,1,1.1,1.2
0
0
0
4,'COAST'
0
0
9,'UTILITY'
0
'SERIES',1,2,3,0,0,1,0,0,0.9,1.1,1,0,0.05,100,1,0,0.2
0
3,1,0,1,1.03,0.97,4,100,'',10,1,-5,3,10
0
Q`;

const source = () => parseGrid(SOURCE, 'source.raw').grid;
const read = (text: string) => parseGrid(text, 'written.raw').grid;
const linesOf = (text: string, start: string) => text.split('\n').filter((line) => line.startsWith(start));

/** The network in one order, and without the last digits. */
function networkOf(grid: Grid): unknown {
  const { network } = buildNetwork(grid);
  network.branches.sort((a, b) => a.id.localeCompare(b.id));
  return JSON.parse(
    JSON.stringify(network, (_, value) => (typeof value === 'number' ? Number(value.toFixed(9)) : value)),
  );
}

describe.each(['raw33', 'raw35'] as const)('a RAW source written as %s', (format) => {
  it('is the same network, with all its ids, ratings and controls', () => {
    const { text, warnings } = formatGrid(source(), format);
    expect(networkOf(read(text))).toEqual(networkOf(source()));
    expect(warnings).toEqual([]);
  });

  it('keeps what no power flow needs', () => {
    const { text } = formatGrid(source(), format);
    for (const kept of [
      ', 0, 1, 50\n',
      `1, "O'HARE", 220, 3, 7, 4, 9, 1.02, 0, 1.1, 0.9, 1.15, 0.85`,
      "3, 'L2', 1, 8, 6, 10, 5, 4, 2, 6, -3, 9",
      "3, 'L3', 0, 8, 6, 99, 9",
      "3, 'F1', 1, 0, 5",
      '80, 0.003, 0.21',
      '1, 2, 42.5',
      "1, 3, 4, 'T2', 1, 1, 1, 0.001, -0.002, 2, 'THREE', 1",
      "7, 1, 20, 5, 'NORTH'",
      '\n5, 0.9, 1.1',
      "4, 'COAST'",
      "9, 'UTILITY'",
    ])
      expect(text).toContain(kept);
  });
});

it.each(fixtureNames('raw').filter((name) => !name.includes('punctuation')))(
  '%s keeps its network in revision 35',
  (name) => {
    const { grid } = fixture(name);
    const { text, warnings } = formatGrid(grid, 'raw35');
    const [before, after] = [grid, read(text)].map((one) => buildNetwork(one).network);
    const idsOf = ({ buses, generators, branches }: typeof before) =>
      [...buses, ...generators, ...branches].map(({ id }) => id).sort();
    const isRenamed = warnings.some(({ message }) => message.includes('ids that RAW does not allow'));
    expect(isRenamed ? idsOf(after).length : idsOf(after)).toEqual(
      isRenamed ? idsOf(before).length : idsOf(before),
    );
    expect(read(text).fixedInjections).toEqual(grid.fixedInjections);
  },
);

describe('a changed grid', () => {
  it("shares a bus's load among its records", () => {
    const grid = source();
    Object.assign(grid.buses[2], { loadMw: 2 * grid.buses[2].loadMw, voltageDependentLoad: undefined });
    const powers = linesOf(formatGrid(grid, 'raw33').text, "3, 'L")
      .slice(1)
      .map((line) => Number(line.split(',')[5]));
    expect(powers).toEqual([60, expect.closeTo(2 * (10 + 4 * 0.97 + 6 * 0.97 ** 2), 9), 99]);
  });

  it('keeps the ends of a long bus name, and the names of branches', () => {
    const grid = source();
    grid.buses[2].name = 'TN_Border_ST23';
    grid.branches[0].name = "Lac d'Or 1";
    const { text } = formatGrid(grid, 'raw35');
    expect(linesOf(text, "3, 'TN_Bord~ST23'")[0]).toMatch(/ \/ TN_Border_ST23$/);
    expect(linesOf(text, "1, 2, 'AB'")[0]).toContain(`0.02, "Lac d'Or 1", 100`);
  });

  it('makes a bus of a star point at which something stands', () => {
    const grid = source();
    grid.buses[4].shuntMvar = 5;
    const { text, names } = formatGrid(grid, 'raw35');
    expect(linesOf(text, "11, 'star of")).toHaveLength(1);
    expect(differences(circuitOf(grid, names.buses), circuitOf(read(text)))).toEqual([]);
  });

  it('has the blocks that RAW allows, and in revision 33 one switched shunt at a bus', () => {
    const grid = source();
    grid.buses[2].switchedShunts?.push({ id: 'CB', initialMvar: 0, blocks: [{ steps: 20, stepMvar: 2 }] });
    const shuntsIn = (format: 'raw33' | 'raw35') =>
      read(formatGrid(grid, format).text).buses[2].switchedShunts;
    expect(shuntsIn('raw35')?.[1].blocks.map(({ steps }) => steps)).toEqual([9, 9, 2]);
    expect(shuntsIn('raw33')).toHaveLength(1);
  });

  it('keeps the power of a DC line whose far end no generator reaches', () => {
    const { grid } = fixture('raw/converters.raw');
    grid.generators = grid.generators.filter(({ bus }) => bus === 1);
    expect(differences(circuitOf(grid), circuitOf(read(formatGrid(grid, 'raw33').text)))).toEqual([]);
  });

  it('blocks its DC lines once it is solved, and has loads for their ends', () => {
    const { grid } = fixture('raw/converters.raw');
    const back = read(formatGrid(grid, 'raw33', { isSolved: true }).text);
    expect([back.fixedInjections, back.rawSource?.records['VSC DC']?.length]).toEqual([
      [],
      grid.rawSource?.records['VSC DC'].length,
    ]);
    expect(differences(circuitOf(grid), circuitOf(back))).toEqual([]);
  });
});

it('an outage list names a three-winding transformer whole, or by its winding', () => {
  const { text, names } = formatGrid(source(), 'raw33');
  const outages = [
    { name: 'whole', branches: ['1-11-T2', '3-11-T2', '4-11-T2'], generators: [] },
    { name: "one's winding", branches: ['4-11-T2'], generators: ['2-G2'] },
  ];
  const list = formatContingencyFile(outages, names);
  expect(linesOf(list, '  OPEN')).toEqual(['  OPEN BRANCH FROM BUS 1 TO BUS 3 TO BUS 4 CIRCUIT T2']);
  expect(parseContingencyFile(list, 'list.con', read(text)).contingencies).toMatchObject(outages);
});
