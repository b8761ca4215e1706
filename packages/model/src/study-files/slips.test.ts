import { describeWith, sharedPath } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { faultsOf } from '../../fixtures/ring.js';
import { squareFaults, squareSource, squareStudy, squareWarnings } from '../../fixtures/square.js';
import { loadStudy, resolveStudy, type StudyDocument } from '../index.js';

const LOAD = { load: { profile: 't.csv' } };
const AREAS = { load: { areas: { file: 't.csv' } } };
const DISPATCH = { dispatch: { file: 't.csv' } };
const plant = (profile: string): StudyDocument => ({
  renewables: [{ name: 'w', type: 'wind', bus: 4, capacityMw: 10, profile }],
});
const table = (text: string) => ({ 't.csv': text.replaceAll('|', '\n') });
const imposed = async (text: string) => (await squareStudy(DISPATCH, table(text))).points[0].imposedP;

describe('a unit', () => {
  it.each([
    'mw [GW]|5,0.03',
    'MW (in kW)|5,30000',
    'mw|5,30 MW',
    'mw|5,0.03GW',
    'mw [GW]|5,30 MW',
    'mw (net)|5,30',
  ])('is converted in %s', async (text) =>
    expect(await imposed(`generator,${text}`)).toEqual([{ generator: 3, p: 0.3 }]),
  );

  it('is converted in the heading of an area and of a factor', async () => {
    expect((await squareStudy(AREAS, table('period,1 [GW]|1,0.08'))).points[0].areaFactors).toEqual([0.8]);
    expect(
      (await squareStudy(LOAD, table('period,factor (percent of peak)|1,80|2,0.5 p.u.'))).points,
    ).toMatchObject([{ loadFactor: 0.8 }, { loadFactor: 0.5 }]);
  });

  it.each([
    [LOAD, 'period,factor [GW]|1,0.3', 't.csv:1: column "factor [GW]": the unit "GW" contradicts'],
    [LOAD, 'period,factor|1,0.3 GW', 't.csv:2: column "factor": the unit "GW" contradicts'],
    [plant('t.csv'), 'period,calm (m/s)|1,0.3', 'the unit "m/s" contradicts'],
    [DISPATCH, 'generator,mw (p.u.)|5,0.3', 'the unit "p.u." contradicts'],
    [DISPATCH, 'generator,mw|5,30%', 't.csv:2: column "mw": the unit "%" contradicts'],
    [AREAS, 'period,1 [Mvar]|1,30', 'the unit "Mvar" contradicts'],
    [AREAS, 'period,1 (%)|1,30', 'the unit "%" contradicts'],
  ])('is refused where it contradicts its column: %#', async (keys, text, fault) => {
    expect(await squareFaults(keys, table(text))).toContain(fault);
  });

  it('may be MW in a profile whose scale makes factors of it', async () => {
    const keys = { load: { profile: 't.csv', scale: 0.005 } };
    expect((await squareStudy(keys, table('period,factor [MW]|1,100'))).points[0].loadFactor).toBe(0.5);
    expect(await squareWarnings(keys, table('period,factor [MW]|1,100'))).toContain('peaks at 0.5 times');
  });
});

describe('a sum or a percentage', () => {
  it.each([
    [LOAD, 'period,factor|1,0.5|2,0.6|Total,1.1', 't.csv:4: the row "Total" would count as a period'],
    [plant('t.csv'), 'scenario,period,factor|a,1,0.9|a,2,0.9|a,Summe,1.8', 'the row "Summe"'],
    [plant('t.csv'), 'period,a,b,Sum|1,0.1,0.2,0.3', 'the column "Sum" would count as a scenario'],
    [DISPATCH, 'period,generator,mw|1,5,10|Grand total,5,10', 'the row "Grand total"'],
  ])('is refused by its name: %#', async (keys, text, fault) => {
    expect(await squareFaults(keys, table(text))).toContain(fault);
  });

  it.each([
    [LOAD, 'period,factor|1,0.5|2,0.6|Average,0.55', 't.csv:4: the row "Average" counts as a period'],
    [LOAD, 'period,factor|1,0.5|2,0.6|3,0.7|4,1.8', 't.csv:5: this row is the sum of all the others'],
    [LOAD, 'period,factor (%)|1,0.5', 'peaks at 0.5 %'],
    [AREAS, 'period,1 [MWh]|1,80', 'mean power of one hour'],
    [{ load: { profile: 't.csv', scale: 115 } }, 'period,factor|1,1', 'peaks at 115 times'],
    [{ load: { scale: 115 } }, '', 'load.scale: 115 is read as 11500 %; for 115 %, write 1.15'],
    [{ load: { growth: 1 } }, '', 'for 1 %, write 0.01'],
    [{ limits: { branchCurrent: { scale: 120 } } }, '', 'write 1.2'],
  ])('gets a warning: %#', async (keys, text, warning) => {
    expect(await squareWarnings(keys, table(text))).toContain(warning);
  });

  it('is not seen in periods that all have names', async () => {
    expect(await squareWarnings(LOAD, table('period,factor|min,0.5|average,0.7|max,1'))).toBe('');
  });
});

it.each(['3-1,30|3,10', '3,10|3-1,30'])('lets a unit win over its bus in %s', async (rows) => {
  expect((await imposed(`generator,mw|${rows}`)).toSorted((a, b) => a.generator - b.generator)).toEqual([
    { generator: 1, p: 0.3 },
    { generator: 2, p: 0.1 },
  ]);
});

it.each(['01-Mar', 'Jan-43', '1. Mär', '3/1/2024', '2024-03-01', '45352'])(
  'says that %s was an id',
  async (cell) => {
    expect(await squareFaults(DISPATCH, table(`generator,mw|${cell},30`))).toMatch(/made a date.*as text/);
  },
);

it.each([
  [{ ...LOAD, ...plant('u.csv') }, 'period,factor|1,0.1|2,0.1|3,0.1', { periods: { studied: 1, given: 3 } }],
  [
    { ...LOAD, dispatch: { file: 'u.csv' } },
    'period,generator,mw|1,5,9|2,5,9',
    { periods: { studied: 1, given: 2 } },
  ],
  [{ ...LOAD, ...plant('u.csv'), periods: [1] }, 'period,factor|1,0.1|2,0.1|3,0.1', undefined],
])('counts the periods that a short load leaves out: %#', async (keys, other, covers) => {
  const files = { ...table('period,factor|1,0.5'), 'u.csv': other.replaceAll('|', '\n') };
  expect(resolveStudy(await squareSource(keys, files)).covers).toEqual(covers);
});

describeWith(['shared'], 'the reference cases of slips', () => {
  const load = (name: string) => loadStudy(sharedPath(`cases/${name}/study.yaml`));

  it.each([
    ['unit-in-header', 'load.csv:1: column "factor [GW]"'],
    ['total-row', 'load.csv:6: the row "Total"'],
    ['dispatch-excel-dates', 'made a date'],
  ])('refuses %s', async (name, fault) => expect(await faultsOf(() => load(name))).toContain(fault));

  it('keeps the warnings of load-cut-short free of its folder', async () => {
    const source = await load('load-cut-short');
    expect(resolveStudy(source).covers).toEqual({ periods: { studied: 2, given: 4 } });
    expect(source.resultWarnings).toContainEqual({
      file: 'load.csv',
      message: expect.stringContaining('though wind.csv has it'),
    });
  });
});
