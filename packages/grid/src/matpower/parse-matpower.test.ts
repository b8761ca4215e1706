import { describe, expect, it } from 'vitest';
import { fixture, fixtureText, refusal } from '../../fixtures/read.js';
import { parseGrid } from '../parse-grid.js';

const read = (name) => fixture(`matpower/${name}.m`).grid;
const plain = fixtureText('matpower/plain.m');
/** The added code starts on line 11. */
const withCode = (code) => parseGrid(plain + code, 'case.m');
const near = (value) => expect.closeTo(value, 12);

describe('a MATPOWER case', () => {
  it('gives every column its meaning', () => {
    const { grid, warnings } = fixture('matpower/plain.m');
    expect(warnings).toEqual([]);
    expect(grid.buses[1]).toEqual({
      id: 2,
      type: 'pq',
      zone: 1,
      loadMw: 40,
      loadMvar: 10,
      shuntMw: 0,
      shuntMvar: 0,
      vm: 1,
      vaDeg: 0,
      vmMin: 0.9,
      vmMax: 1.1,
      baseKv: 20,
      area: 1,
    });
    expect(grid.generators).toEqual([
      {
        id: '1-1',
        bus: 1,
        inService: true,
        pMw: 40,
        pMinMw: 0,
        pMaxMw: 90,
        qMvar: 0,
        qMinMvar: -50,
        qMaxMvar: 50,
        vmSet: 1.02,
        ratingMva: 80,
      },
    ]);
    expect(grid.branches).toMatchObject([
      {
        id: '1-2-1',
        inService: true,
        r: 0.01,
        x: 0.1,
        ratio: 0,
        rateMva: 70,
        angleMinDeg: -Infinity,
        angleMaxDeg: Infinity,
      },
    ]);
  });

  it('has expressions and infinities', () => {
    const { baseMva, buses, generators } = read('expressions');
    expect(baseMva).toBe(50);
    expect(buses[1]).toMatchObject({
      loadMw: 30,
      loadMvar: -4,
      shuntMw: 0.5,
      shuntMvar: 9,
      vaDeg: 10,
      baseKv: 20,
    });
    expect(generators[0]).toMatchObject({
      qMaxMvar: Infinity,
      qMinMvar: -Infinity,
      pMaxMw: Infinity,
      pMinMw: -0.25,
      ratingMva: 50,
    });
  });

  it('has commas, continuations and comments', () => {
    expect(read('punctuation').buses).toMatchObject([
      { id: 1 },
      { id: 2, loadMw: 33, loadMvar: 11, vmMin: 0.9 },
    ]);
  });

  it('has names in a cell array', () => {
    expect(read('cell_arrays').buses.map(({ name }) => name)).toEqual(["King's % Quay; ]", 'Mill, Lane']);
  });

  it('converts from ohms and kW', () => {
    const { buses, branches } = read('ohms_and_kw');
    expect(branches[0]).toMatchObject({ r: 0.0025, x: 0.025 });
    expect(buses[1]).toMatchObject({ loadMw: 0.04, loadMvar: near(0.03) });
  });

  it('follows only the arm that holds, up to a return', () => {
    expect(read('conditions').buses[1]).toMatchObject({ loadMw: 40, loadMvar: 12 });
  });

  it('edits its tables', () => {
    expect(read('edits').branches).toMatchObject([
      { rateMva: 10, x: 0.1 },
      { rateMva: 30, x: 0.2 },
    ]);
  });

  it('passes over code that the case does not depend on', () => {
    expect(read('bystanders')).toEqual(read('plain'));
  });

  it('goes on after a nested function', () => {
    const { grid } = withCode(
      'function inner\nmpc.bus(2, 3) = 1;\nend\nmpc.bus(2, 4) = 2;\nend\nfunction other\nmpc = 1;\nend',
    );
    expect(grid.buses[1]).toMatchObject({ loadMw: 40, loadMvar: 2 });
  });

  it('has DC lines as fixed injections', () => {
    const { grid, warnings } = fixture('matpower/dcline.m');
    const voltageControl = { vmSet: 1, qMinMvar: -9, qMaxMvar: 9 };
    expect(grid.fixedInjections).toEqual([
      { bus: 1, pMw: -20, qMvar: -3, voltageControl },
      { bus: 2, pMw: 18, qMvar: 4, voltageControl },
    ]);
    expect(warnings).toMatchObject([{ line: 12, message: expect.stringMatching(/DC lines.*1 in all: 1-2/) }]);
  });

  it('has costs of both kinds', () => {
    expect(read('costs').generators).toMatchObject([
      { id: '1-1', cost: { kind: 'polynomial', coefficients: [100, 20, 0.5] } },
      {
        id: '1-2',
        cost: {
          kind: 'piecewise',
          points: [
            { mw: 0, cost: 0 },
            { mw: 90, cost: 1800 },
          ],
        },
      },
    ]);
  });

  it('counts circuits, and knows which limits are none', () => {
    expect(read('parallel').branches).toMatchObject([
      { id: '1-2-1', inService: false, angleMinDeg: -Infinity, angleMaxDeg: Infinity },
      { id: '2-1-2', rateMva: 0, angleMinDeg: -30, angleMaxDeg: 30 },
      { id: '1-2-3', angleMinDeg: 0, angleMaxDeg: Infinity },
    ]);
  });

  it('may be of version 1', () => {
    expect(read('version_1')).toMatchObject({
      baseMva: 10,
      branches: [{ angleMinDeg: -Infinity, angleMaxDeg: Infinity }],
    });
  });

  it.each([
    ['-2^2', -4],
    ['2^3^2', 64],
    ['1 - 2 - 3', -4],
    ['12/2/3', 2],
    ['2\\8', 4],
    ['~0 + 1', 2],
    ['1 < 2 == 1', 1],
    ['numel([1 -2])', 2],
    ['numel([1 - 2])', 1],
    ['numel([1 -2 + 3, (4)])', 3],
    ['numel(0:0.1:0.3)', 4],
    ['sum(1:2 + 2)', 10],
    ["size([1 2 3]', 1)", 3],
    ['mpc.bus(6)', 40],
    ['max(mpc.bus(:, 3))', 40],
    ['min(NaN, 3)', 3],
    ['round(-2.5)', -3],
    ['sum(sum([1 2] + [10; 20]))', 66],
    ['sum(ismember([1 2 3], [3 1]))', 2],
    ['sum(repmat([1 2], 1, 3))', 9],
    ["isfield(mpc, 'gen') && ~any(isnan(mpc.gen))", 1],
    ['length(zeros(2, 5))', 5],
  ])('takes %s as %d', (expression, value) => {
    expect(withCode(`mpc.bus(1, 4) = ${expression};`).grid.buses[0].loadMvar).toBe(value);
  });

  it.each([
    ["mpc.bus_name = {'one'};", /bus_name is not a list of 2/],
    ['mpc.gencost = zeros(3, 5);', /gencost has 3 rows for 1/],
    ['mpc.storage = [1 2];', /not modelled.*storage/],
    ['mpc.branch(1, 2) = 1;', /start and end at the same bus/],
    ['mpc.bus(2, 2) = 0;', /type 0/],
  ])('warns of %s', (code, message) => {
    expect(withCode(code).warnings).toMatchObject([
      { file: 'case.m', message: expect.stringMatching(message) },
    ]);
  });

  it.each([
    ['mpc = scale_load(2, mpc);', 11, /"scale_load" is neither/],
    ['k = rand();\nmpc.bus(2, 3) = k;', 11, /cannot work out bus: "rand"/],
    ["if exist('x')\nmpc.gen(1, 2) = 0;\nend", 11, /cannot work out gen/],
    ["if exist('x'), return, end", 11, /whether the "return"/],
    ['while 1\nmpc.bus(2, 3) = 0;\nend', 11, /"while" is not supported/],
    ['try\nmpc.bus(2, 3) = 0;\ncatch\nend', 11, /"try" is not supported/],
    ["mpc.('bus') = 1;", 11, /cannot work out mpc/],
    ["eval('mpc.bus = []');", 11, /"eval" may change the case/],
    ['more_changes', 11, /"more_changes" may change the case/],
    ['mpc.bus(2, 3) = sqrt(-1);', 11, /not a real number/],
    ['mpc.bus(:, 3) = [1 2 3];', 11, /1×3 values do not fit 2×1/],
    ['mpc.bus(2, 3) = mpc.bus(3, 3);', 11, /subscript 3/],
    ['mpc.gen = [\n1 2 3\n1 2\n];', 13, /has 2 values, and the rows above have 3/],
    ['mpc.gen = [\n1 2\n1 x\n];', 13, /"x" is neither/],
    ['mpc.gen = [1 2 3];', 11, /has 3 columns, and needs 10/],
    ['mpc.gen = [1 2\nmpc.x = 1;', 11, /not closed/],
    ['mpc.gen = [1.2.3];', 11, /expected a blank/],
    ['if 0\nmpc.gen = [];', 11, /has no "end"/],
    ['%{\nmpc.gen = [];', 11, /not closed/],
    ['mpc.bus(2, 3) = NaN;', 7, /PD in row 2 of the bus table is NaN/],
    ['mpc.bus(2, 1) = 1;', 7, /bus 1 is defined twice/],
    ['mpc.bus(2, 2) = 5;', 7, /bus type is 5/],
    ['mpc.branch(1, 2) = 3;', 10, /bus 3 is not in the bus data/],
    ['mpc.baseMVA = 0;', 11, /system base is 0/],
    ['mpc.gencost = [2 0 0 3 1 1];', 11, /NCOST is 3/],
  ])('refuses %j at line %d', (code, line, message) => {
    expect(refusal(() => withCode(code))).toEqual({
      file: 'case.m',
      line,
      message: expect.stringMatching(message),
    });
  });
});
