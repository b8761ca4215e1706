import { describe, expect, it } from 'vitest';
import { fixture, fixtureText, refusal } from '../../fixtures/read.js';
import { parseGrid } from '../parse-grid.js';

const near = (value: number) => expect.closeTo(value, 10);

it('reads revision 23', () => {
  const { grid, warnings } = fixture('raw/revision_23.raw');
  expect(warnings).toEqual([]);
  expect(grid.buses[1]).toMatchObject({
    name: 'LOW',
    loadMw: 40,
    loadMvar: 10,
    shuntMw: 1,
    shuntMvar: 15,
    area: 2,
    baseKv: 66,
    vaDeg: -3,
  });
  expect(grid.buses[1].switchedShunts).toMatchObject([
    { blocks: [{ steps: 3, stepMvar: 10 }], control: { vmLow: 0.98 } },
  ]);
  expect(grid.generators).toMatchObject([{ vmSet: 1.02, pMaxMw: 90 }]);
  expect(grid.branches).toMatchObject([
    {
      id: '1-2-A',
      ratio: 0.95,
      rateCMva: 80,
      fromShunt: { b: near(-0.02 * 0.95 ** 2) },
      tapPositions: 17,
      tapControl: { regulatedBus: 2, vmLow: 1.01, vmHigh: 1.03 },
      impedanceCorrection: [
        { at: 0.9, re: 1.2 },
        { at: 1.1, re: 0.8 },
      ],
    },
    { ratio: 1, shiftDeg: 8 },
    { ratio: 0, b: 0.04, inService: false },
  ]);
  expect(grid.branches[1].ratioRange).toBeUndefined();
});

it('reads revision 36', () => {
  const { grid, warnings } = fixture('raw/revision_36.raw');
  expect(grid.branches).toMatchObject([
    { x: 0.1, rateBMva: 70 },
    { x: 0 },
    { x: 0.2 },
    { inService: false, rateMva: 500, rateCMva: 700 },
  ]);
  expect(grid.buses[1]).toMatchObject({
    loadMw: 57,
    switchedShunts: [{ id: 'A', blocks: [{ steps: 3, stepMvar: 10 }] }],
  });
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/droop.*2-1/),
    expect.stringMatching(/induction/),
  ]);
  // A writer finds the length where revision 35 has it.
  expect([grid.rawSource?.revision, grid.rawSource?.records.branch[0][0][25]]).toEqual([35, '25']);
});

it.each([
  ['shunts', 1, 3, /line 3 is taken as a title.*a title line is missing/],
  ['shunts', 2, 2, /both title lines are missing/],
  ['revision_23', 1, 3, /a title line is missing/],
])('refuses %s without %d of its title lines', (name, missing, line, message) => {
  const text = fixtureText(`raw/${name}.raw`).split('\n').toSpliced(1, missing).join('\n');
  expect(refusal(() => parseGrid(text, 'case.raw'))).toMatchObject({
    line,
    message: expect.stringMatching(message),
  });
});

it('reads a complex correction table of one full line, with or without its closing zeros', () => {
  const table = (number: number) => `${number},${[1, 2, 3, 4, 5, 6].map((k) => `${0.8 + k / 20},${k},0`)}`;
  const text = fixtureText('raw/revision_36.raw').replace(
    '0 / END OF IMP',
    `${table(1)}\n0,0,0\n${table(2)}\n${table(3)}\n$&`,
  );
  expect(
    Object.values(parseGrid(text, 'case.raw').grid.rawSource?.tables ?? {}).map(({ length }) => length),
  ).toEqual([6, 6, 6]);
});

describe('RAWX', () => {
  const table = (fields: string, ...data: unknown[]) => ({ fields: fields.split(' '), data });
  const tables = {
    caseid: table('sbase rev', 50, 35),
    bus: table('name ibus ide baskv', ['O\'Hara, "north" / 1', 1, 3, 220], [null, 2, null, 66], ['', 3]),
    generator: table('ibus machid pg', [1, 'G', 40]),
    acline: table('jbus ibus xpu rate2 stat', [3, 2, 0.1, 70, 0]),
    transformer: table(
      'ibus jbus kbus x1_2 x2_3 x3_1 windv1 tab1',
      [1, 2, 0, 0.1, null, null, 0.95, 7],
      [1, 2, 3, 0.2, 0.2, 0.2],
    ),
    impcor: table('itable tap refact imfact', ...[1, 2, 3, 4, 5, 6].map((k) => [7, 0.8 + k / 20, k, 0.1])),
    swshunt: table('ibus binit s1 n1 b1', [2, 10, 1, 3, 10]),
  };
  const read = (changes: object = {}, name = 'case.rawx') =>
    parseGrid(JSON.stringify({ network: { ...tables, ...changes } }), name);

  it.each(['case.rawx', 'case.json'])('has its fields by name, in any order, as %s', (name) => {
    const { grid, warnings } = read({}, name);
    expect([grid.baseMva, warnings]).toEqual([50, []]);
    expect(grid.buses).toMatchObject([
      { name: 'O\'Hara, "north" / 1' },
      { baseKv: 66, shuntRange: { maxMvar: 30 } },
      {},
      { id: 11 },
    ]);
    expect(grid.generators).toMatchObject([{ id: '1-G', pMw: 40 }]);
    expect(grid.branches.slice(0, 3)).toMatchObject([
      { id: '2-3-1', rateBMva: 70, inService: false },
      { ratio: 0.95 },
      { x: near(0.1) },
    ]);
    expect(grid.branches[1].impedanceCorrection?.map(({ re }) => re)).toEqual([1, 2, 3, 4, 5, 6]);
  });

  it('joins the tables of a multi-terminal DC line', () => {
    const { grid } = read({
      ntermdc: table('name mdc vconv', ['DC', 1, 2]),
      ntermdcconv: table(
        'name ib nbrdg angmn xc ebas setvl',
        ['DC', 1, 1, 5, 0, 220, 80],
        ['DC', 2, 1, 5, 0, 220, 300],
      ),
    });
    expect(grid.fixedInjections).toMatchObject([
      { bus: 1, pMw: near(-80) },
      { bus: 2, pMw: near(80) },
    ]);
  });

  it.each([
    [{ generator: table('ibus', [1], [9]) }, 'generator, row 2: bus 9 is not in the bus data'],
    [{ generator: table('ibus', [0], [1]) }, 'generator, row 1: ibus is missing or 0'],
    [{ load: table('ibus pl', [1, 'much']) }, 'load, row 1: PL is "much", and must be a number'],
    [{ load: table('ibus pl', [1, {}]) }, 'load, row 1: "pl" must be a number, a text or null'],
    [{ load: table('ibus', [1, 2]) }, 'load, row 1: must be a list of at most 1 values, one for each field'],
    [{ load: 3 }, 'load: a table needs the lists "fields" and "data"'],
  ])('refuses %j by its table and row', (changes, message) => {
    expect(refusal(() => read(changes))).toMatchObject({ file: 'case.rawx', message });
  });

  it('refuses other text', () => {
    expect(refusal(() => parseGrid('{\n"network": {,}}', 'case.rawx'))).toMatchObject({ line: 2 });
    expect(refusal(() => parseGrid('[]', 'case.rawx')).message).toMatch(/no "network" object/);
  });
});
