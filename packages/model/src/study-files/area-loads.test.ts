import { expect, it } from 'vitest';
import { squareFaults, squareStudy, squareWarnings } from '../../fixtures/square.js';
import { dispatchAt, islandLoadsAt, loadFactorsAt } from '../index.js';

const areas = { file: 'areas.csv' };

it('scales the loads of an area to its column, and the others by the profile', async () => {
  const study = await squareStudy(
    { load: { areas, profile: 'load.csv', scale: 2, growth: -0.75 } },
    { 'areas.csv': 'period,2\nday,150\nnight,50', 'load.csv': 'period,factor\nnight,0.25\nday,1' },
  );
  expect(study.points.map(({ period }) => period)).toEqual(['day', 'night']);
  expect([...loadFactorsAt(study, 0)]).toEqual([0.5, 0.5, 0.5, 0.75, 0.75, 0.75]);
  expect([...loadFactorsAt(study, 1)]).toEqual([0.125, 0.125, 0.125, 0.25, 0.25, 0.25]);
  expect([...islandLoadsAt(study, 0)]).toEqual([1.25]);
  expect(dispatchAt(study, 0).reduce((sum, p) => sum + p)).toBeCloseTo(1.25, 9);
});

it('reads headings as people write them, and keeps the listed periods', async () => {
  const keys = { load: { areas }, periods: [8] };
  const files = { 'areas.csv': 'Hour;Area 2 (MW);１.0;total\n7;1;1;2\n8;12,5;50;62,5' };
  const { points, loadAreas } = await squareStudy(keys, files);
  expect([loadAreas, points]).toMatchObject([
    [-1, 1, 1, 0, 0, 0],
    [{ period: '8', loadFactor: 1, areaFactors: [0.125, 0.5] }],
  ]);
  expect(await squareWarnings(keys, files)).toBe(
    'areas.csv: column "total" is no area number and is not used',
  );
});

it.each(['100000', '0.9'])('doubts that %s is in MW', async (value) => {
  expect(await squareWarnings({ load: { areas } }, { 'areas.csv': `period,1\n1,${value}` })).toContain(
    'must be in MW',
  );
});

it.each([
  ['period,7\n1,5', 'areas.csv: the grid has no energised bus in area 7; its areas are 1, 2, 3'],
  ['period,3\n1,5', 'areas.csv: area 3 has no load in the grid file'],
  ['period,1\n1,5\n2,-5', 'areas.csv:3: the load of area 1 is negative'],
  ['period,1\n1,5\n1,6', 'areas.csv:3: duplicate row: period "1" is already on line 2'],
  ['period,1,2\n1,5,', 'areas.csv:2: column "2": the cell is empty'],
  ['period,1,area 1\n1,5,5', 'area 1 has two columns'],
  ['period,1,zone 2\n1,5,5', 'the heading "zone 2" is not an area number'],
  ['period,north\n1,5', 'has no column of an area'],
  ['period,1\n1,5\nTotal,5', 'areas.csv:3: the row "Total" would count as a period'],
  ['period,1', 'has a header but no rows'],
])('refuses %j', async (text, fault) => {
  expect(await squareFaults({ load: { areas } }, { 'areas.csv': text })).toContain(fault);
});

it('needs a file, with the periods of the other files', async () => {
  expect(await squareFaults({ load: { areas: {} } })).toBe('study: load.areas.file: is required');
  const files = { 'areas.csv': 'period,1\n1,50\n2,60', 'load.csv': 'period,factor\n1,1\n2,1\n3,1' };
  expect(await squareFaults({ load: { areas, profile: 'load.csv' } }, files)).toContain(
    'areas.csv: period "3" is missing, though load.csv has it',
  );
});
