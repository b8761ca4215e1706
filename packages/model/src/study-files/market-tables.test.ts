import { describe, expect, it } from 'vitest';
import { workbookOf } from '../../../text/fixtures/workbook.js';
import {
  squareFaults,
  squareGrid,
  squareSource,
  squareStudy,
  squareWarnings,
} from '../../fixtures/square.js';
import { defineStudy, dispatchAt, loadsAt, resolveStudy } from '../index.js';
import { matchUnits } from './match-units.js';

const filesOf = (texts: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [`${name}.csv`, text.replaceAll('|', '\n')]),
  );
const inMw = (values: ArrayLike<number>) => Array.from(values, (value) => Math.round(1e8 * value) / 1e6);
const BUSES = { load: { buses: { file: 't.csv' }, scale: 2 } };
const DISPATCH = { dispatch: { file: 't.csv' } };

describe('load by bus', () => {
  it.each([
    'period,bus,mw,mvar|1,2,30,12|1,3,5,-1',
    'period,2,3 [MW],3 [Mvar]|1,30,5,-1',
    'period,2,3,3,Remarks|,MW,MW,Mvar,|1,30,5,-1,estimated',
    'hour,Bus 2 (kW),P3,3_Q,Total|1,30000,5,-1,35',
  ])('%s', async (t) => {
    const study = await squareStudy(BUSES, filesOf({ t }));
    const { p, q } = loadsAt(study, 0);
    expect([inMw(p), inMw(q)]).toEqual([
      [0, 60, 10, 100, 0, 100],
      [0, 24, -2, 20, 0, 40],
    ]);
    expect(dispatchAt(study, 0).reduce((sum, own) => sum + own)).toBeCloseTo(2.7);
  });

  it.each([
    ['period,9|1,5', 'the grid has no bus 9'],
    ['period,2,2|1,5,5', 'bus 2 has two columns of MW'],
    ['period,2 Q|1,5', 'bus 2 has Mvar but no column of MW'],
    ['period,2 Q (MW)|1,5', 'the unit "MW" contradicts'],
    ['period,bus,mw|1,2,5|2,2,5|1,4,5', 'bus 4 has no row for period "2"'],
    ['period,bus,mw|1,2,5|1,2,6', 't.csv:3: duplicate row'],
  ])('is refused for %s', async (t, fault) =>
    expect(await squareFaults(BUSES, filesOf({ t }))).toContain(fault),
  );
});

describe('a dispatch with a column for each unit', () => {
  const names = { network: { generatorNames: 'names.csv' } };

  it.each(['period,3-1,G3-2 [GW]|1,70,0.01', 'period,Mill (old),3|1,70,10', 'time,3_CT_1,3_CC_1|1,10,70'])(
    '%s',
    async (t) => {
      const keys = { ...DISPATCH, ...(t.includes('Mill') && names) };
      const study = await squareStudy(keys, filesOf({ t, names: 'generator,name|3-1,MILL (old)' }));
      expect(inMw(dispatchAt(study, 0)).slice(1, 3)).toEqual([70, 10]);
    },
  );

  it('lets a unit that is out of service inject, unless it is retired', async () => {
    const files = filesOf({ t: 'period,4_PV_1|1,8|2,0' });
    const { renewables, points } = await squareStudy(DISPATCH, files);
    expect(renewables).toMatchObject([{ name: '4_PV_1', type: 'solar', bus: 3, qMax: 0 }]);
    expect(points.map(({ renewableP }) => renewableP)).toEqual([[0.08], [0]]);
    expect(await squareWarnings(DISPATCH, files)).toMatch(/4_PV_1 as 4-1.*\n.*out of service/);
    expect(
      (await squareStudy({ ...DISPATCH, network: { retiredGenerators: [4] } }, files)).renewables,
    ).toEqual([]);
  });

  it.each([
    ['period,Mill|1,5', 'network.generatorNames'],
    ['period,3_CC_1|1,500', 'no unit left whose Pmax holds it'],
    ['period,3-1,G3-1|1,5,5', 'are both generator 3-1'],
    ['period,01-Mar|1,5', 'made a date'],
    ['period,3-1|1,5|1,6', 't.csv:3: duplicate row'],
    ['unit,power|3-1,5', 'no column "generator" or "mw"'],
  ])('is refused for %s', async (t, fault) =>
    expect(await squareFaults(DISPATCH, filesOf({ t }))).toContain(fault),
  );

  it('gives a column that could be either unit the one that the other cannot be', () => {
    const [turbine, solar] = [
      { pMinMw: 8, pMaxMw: 20 },
      { pMinMw: 0, pMaxMw: 10 },
    ] as never[];
    const columns = [
      { least: 9, most: 10 },
      { least: 1, most: 5 },
    ];
    expect(matchUnits(columns, [turbine, solar])).toEqual([turbine, solar]);
  });
});

describe('times', () => {
  const keys = { ...DISPATCH, load: { areas: { file: 'a.csv' } } };
  const t = 'time,3-1|2020-07-05 00:00:00,10|2020-07-05 01:00:00,20';
  const year = 'Year,Month,Day,Period,1|2020,7,4,1,70|2020,7,5,1,80|2020,7,5,2,90|2020,7,6,1,99';

  it.each([year, 'Year,Month,Day,Period,1|2020,7,5,1,80|2020,7,5,2,90'])(
    'match across spellings in %s',
    async (a) => {
      expect((await squareStudy(keys, filesOf({ a, t }))).points).toMatchObject([
        { period: '2020-07-05 00:00', areaFactors: [0.8], imposedP: [{ p: 0.1 }] },
        { period: '2020-07-05 01:00', areaFactors: [0.9], imposedP: [{ p: 0.2 }] },
      ]);
    },
  );

  it('say how many the dispatch covers', async () => {
    const source = await squareSource(keys, filesOf({ a: year, t }));
    expect(resolveStudy(source).covers).toEqual({ periods: { studied: 2, given: 4 } });
  });

  it('count those that only a plant has', async () => {
    const renewables = [{ name: 'w', type: 'wind' as const, bus: 4, capacityMw: 1, profile: 'w.csv' }];
    const files = filesOf({ a: 'period,1|1,80', t: 'period,3-1|1,5', w: 'period,factor|1,1|2,1' });
    expect((await squareStudy({ ...keys, renewables }, files)).covers).toEqual({
      periods: { studied: 1, given: 2 },
    });
  });

  it('can be chosen as a range', async () => {
    const periods = { from: '2020-07-05', to: '2020-07-05' };
    const { points } = await squareStudy({ load: keys.load, periods }, filesOf({ a: year }));
    expect(points.map(({ areaFactors }) => areaFactors)).toEqual([[0.8], [0.9]]);
  });
});

it('reads several sheets of one workbook, which is one input', async () => {
  const book = await workbookOf({
    Load: [
      ['period', 'factor'],
      [1, 0.5],
    ],
    Units: [
      ['period', '3-1'],
      [1, 'x'],
    ],
  });
  const read = (keys: object) =>
    defineStudy(
      { version: 1, network: { file: 'grid.m' }, ...keys },
      { 'grid.m': squareGrid, 'a.xlsx': book },
    );
  const source = await read({ load: { profile: 'a.xlsx#Load' } });
  expect([resolveStudy(source).points[0].loadFactor, source.inputs.at(-1)?.file]).toEqual([0.5, 'a.xlsx']);
  await expect(read({ dispatch: { file: 'a.xlsx#Units' } })).rejects.toThrow(
    'a.xlsx#Units:2: column "3-1": "x" is not a number',
  );
});
