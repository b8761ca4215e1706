import { describe, expect, it } from 'vitest';
import { fixture, fixtureText, refusal } from '../../fixtures/read.js';
import { buildNetwork } from '../build-network.js';
import { parseGrid } from '../parse-grid.js';

const read = (name) => fixture(`raw/${name}.raw`).grid;
const warningsOf = (name) => fixture(`raw/${name}.raw`).warnings.map(({ message }) => message);
const near = (value) => expect.closeTo(value, 10);
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

function edited(name, from, to) {
  const text = fixtureText(`raw/${name}.raw`);
  expect(text.replace(from, to)).not.toBe(text);
  return parseGrid(text.replace(from, to), 'case.raw');
}

describe('a RAW file', () => {
  it('has blanks, quotes, comments and omitted fields', () => {
    const { buses, generators, branches } = read('punctuation');
    expect(buses.map(({ name }) => name)).toEqual(['A/B, "C"', "O'HARE", "KING'S END", "26' DROP"]);
    expect(buses[0]).toMatchObject({ type: 'slack', baseKv: 200, vm: 1, vmMin: 0.9, vmMax: 1.1 });
    expect(buses[1]).toMatchObject({
      type: 'pq',
      baseKv: 0,
      vm: 1.02,
      vaDeg: -3.5,
      vmMin: 0.95,
      vmMax: 1.05,
      loadMw: 40,
    });
    expect(generators).toMatchObject([
      { id: '1-1', inService: true, qMaxMvar: 9999, vmSet: 1, ratingMva: 100 },
    ]);
    expect(branches).toMatchObject([{ id: '1-2-A', to: 2, inService: true, r: 0, x: 0.1 }]);
  });

  it("takes loads at the file's voltage", () => {
    const { buses, fixedInjections } = read('loads');
    expect(buses[1]).toMatchObject({
      loadMw: near(10 + 18 + 81 + 5),
      loadMvar: near(1 + 1.8 + 8.1),
      shuntMvar: 0,
    });
    expect(fixedInjections).toEqual([{ bus: 2, pMw: 3, qMvar: 0.5 }]);
    expect(buses[1].voltageDependentLoad).toEqual({
      currentMw: 20,
      currentMvar: 2,
      admittanceMw: 100,
      admittanceMvar: 10,
    });
  });

  it('counts each shunt once', () => {
    const { buses, branches } = read('shunts');
    expect(buses[0].shuntMvar).toBe(0);
    expect(buses[0].shuntRange).toBeUndefined();
    expect(buses[1]).toMatchObject({ shuntMw: 1, shuntMvar: 25, shuntRange: { minMvar: -30, maxMvar: 55 } });
    expect(branches[0]).toMatchObject({
      b: 0.04,
      rateMva: 70,
      fromShunt: { g: 0.001, b: -0.2 },
      toShunt: { g: 0.002, b: -0.3 },
    });
  });

  it.each([0, 1, 2])('gives the same transformer under the codes of circuit %d', (index) => {
    expect(read('transformer_codes').branches[index]).toMatchObject({
      r: near(0.004 * 1.21),
      x: near(0.2 * 1.21),
      ratio: near(1.05 / 1.1),
      shiftDeg: 30,
      rateMva: 50,
      ratioRange: { min: near(0.95 / 1.1), max: near(1.15 / 1.1) },
    });
  });

  it('hangs the magnetising admittance on the first bus, outside the ratio', () => {
    const atBus = buildNetwork(read('transformer_codes')).network.branches.map(
      ({ fromShunt: { g, b }, ratio }) => [g / ratio ** 2, b / ratio ** 2],
    );
    // 64 kW and 0.005 × 50 MVA at 0.8 p.u. are 0.001 and 0.00390625 p.u.
    expect(atBus).toEqual([
      [near(0.001), near(-0.004)],
      [near(0.001), near(-Math.sqrt(0.00390625 ** 2 - 0.001 ** 2))],
      [0, 0],
    ]);
  });

  it('takes a code or a winding voltage of 0 as the default', () => {
    const { grid } = edited('transformer_codes', /'1',1,1,1(.*\n.*\n)1.05/, "'1',0,0,0$10");
    expect(grid.branches[0].ratio).toBe(1 / 1.1);
  });

  it('turns three windings into a star', () => {
    const { buses, branches } = read('three_windings');
    expect(buses[3]).toMatchObject({ id: 11, name: 'star of 1-2-3-1', type: 'pq', vm: 1.01, vaDeg: -2 });
    expect(branches.slice(0, 3)).toMatchObject([
      { id: '1-11-1', x: near(0.1), ratio: near(1.05), rateMva: 90 },
      { id: '2-11-1', x: near(0.2), ratio: 1, rateMva: 60 },
      { id: '3-11-1', x: near(0.3), ratio: near(0.95), shiftDeg: 30, rateMva: 30 },
    ]);
  });

  it('has a status for each winding', () => {
    const { buses, branches } = read('three_windings');
    expect(buses[4].type).toBe('isolated');
    expect(branches.filter(({ inService }) => !inService).map(({ id }) => id)).toEqual([
      '1-12-0',
      '2-12-0',
      '3-12-0',
      '2-13-2',
      '3-14-3',
      '1-15-4',
    ]);
  });

  it('has generators of every mode', () => {
    expect(read('generators').generators).toMatchObject([
      {
        id: '1-G1',
        pMw: 60,
        qMvar: 5,
        qMaxMvar: 30,
        qMinMvar: -20,
        vmSet: 1.03,
        ratingMva: 75,
        pMaxMw: 70,
        pMinMw: 10,
      },
      { id: '1-G1_2', inService: false },
      { id: '1-W2', qMinMvar: near(-30), qMaxMvar: near(30) },
      { id: '2-W3', qMvar: near(-30), qMinMvar: near(-30), qMaxMvar: near(-30) },
    ]);
    expect(warningsOf('generators')).toEqual(matching(/renamed.*1-G1_2/, /type 1.*2-W3/));
  });

  it('feeds the swing bus when no machine runs', () => {
    expect(read('loads').generators).toMatchObject([
      { id: '1-swing', pMaxMw: Infinity, qMinMvar: -Infinity },
    ]);
    expect(warningsOf('loads')[0]).toMatch(/no generator is in service/);
  });

  it('has DC lines as fixed injections', () => {
    // 0.2 kA at 500 kV. The rectifier's tap sets its no-load voltage, and the inverter's least angle a cos φ of 0.8.
    const noLoadKv = ((3 * Math.SQRT2) / Math.PI) * 2 * 200;
    expect(read('converters').fixedInjections).toEqual([
      { bus: 1, pMw: near(-100.4), qMvar: near(-100.4 * Math.tan(Math.acos(502 / noLoadKv))) },
      { bus: 2, pMw: near(100), qMvar: near(-75) },
      {
        bus: 1,
        pMw: near(-50 - 1 - 1 - 2),
        qMvar: 0,
        voltageControl: { vmSet: 1, qMinMvar: -9999, qMaxMvar: 9999 },
      },
      { bus: 2, pMw: 50, qMvar: near(37.5) },
    ]);
    expect(warningsOf('converters')).toEqual(matching(/DC lines.*2 in all/, /STATCOM.*1 in all/));
  });

  it('has a STATCOM as a generator', () => {
    const { buses, generators } = read('converters');
    expect(buses[1].type).toBe('pv');
    expect(generators[1]).toMatchObject({
      id: '2-FACTS1',
      pMinMw: 0,
      pMaxMw: 0,
      qMinMvar: -25,
      qMaxMvar: 25,
      vmSet: 1.02,
    });
  });

  it.each([34, 35])('has the fields of revision %d', (revision) => {
    expect(read(`revision_${revision}`)).toMatchObject({
      buses: [{}, { shuntMvar: 15, shuntRange: { minMvar: 0, maxMvar: 30 } }],
      generators: [{ ratingMva: 75, pMaxMw: 70, pMinMw: 5 }],
      branches: [
        { id: '1-2-1', inService: false, rateMva: 70, fromShunt: { b: -0.2 } },
        { id: '1-2-@1', inService: true, x: 0.0002, rateMva: 80 },
        { id: '1-2-@2', inService: false },
        { id: '1-2-T', ratio: 1.05, rateMva: 50, ratioRange: { min: 0.95, max: 1.15 } },
      ],
    });
    expect(warningsOf(`revision_${revision}`)).toEqual([]);
  });

  it('has the fields of revision 30', () => {
    expect(read('revision_30').buses).toMatchObject([
      { vm: 1.02, shuntMw: 1, shuntMvar: 25, shuntRange: { minMvar: 10, maxMvar: 40 } },
    ]);
  });

  it('warns of a missing revision, and of an end that may be a cut', () => {
    expect(edited('shunts', ' 33, 0, 0, 50.0', '').warnings[0].message).toMatch(/read as revision 33/);
    expect(edited('shunts', /0 \/ END OF AREA.*/s, '').warnings[0].message).toMatch(
      /stops before its area data/,
    );
  });

  it.each([
    ['shunts', '0, 100.0, 33', '1, 100.0, 33', 1, /changes to another case/],
    ['shunts', ' 33,', ' 37,', 1, /revision 37 is not supported/],
    ['shunts', "'LOW',20.0", "'LOW,20.0", 5, /not closed/],
    ['shunts', "'LOW',20.0", "'LOW',2O.0", 5, /BASKV is "2O.0"/],
    ['shunts', "2,'1',1,1.0", "7,'1',1,1.0", 8, /bus 7 is not in/],
    ['shunts', '0.01,0.1,', '0.01,,', 13, /X is missing/],
    ['shunts', /0 \/ END OF BRANCH.*/s, '', 13, /ends within its branch data/],
    ['shunts', /0 \/ END OF OWNER.*\n0.*FACTS.*\n/, '', 26, /closes the switched shunt data.*owner data/],
    ['transformer_codes', '1.1,0\n0', '0', 23, /section ends within a record/],
    ['transformer_codes', "'HIGH',200.0", "'HIGH',0.0", 18, /bus 1 has no base voltage/],
    ['transformer_codes', '100000.0', '9e9', 21, /load loss/],
    ['transformer_codes', "'2',2,2,2", "'2',4,2,2", 16, /CW is 4/],
    ['shunts', '0 / END OF MULTI-T', "'M',3,3,2,1\n0 / END OF MULTI-T", 21, /section ends within a record/],
    ['shunts', 'Q', "'G','MODEL',1,1", 29, /GNE devices are not supported/],
    ['shunts', 'Q', "0\n2,'1',1", 30, /induction machines are not supported/],
  ])('refuses %s with %s as %j', (name, from, to, line, message) => {
    expect(refusal(() => edited(name, from, to))).toEqual({
      file: 'case.raw',
      line,
      message: expect.stringMatching(message),
    });
  });
});
