import { expect, it } from 'vitest';
import { faultsOf } from '../../fixtures/faults.js';
import { workbookOf } from '../../fixtures/workbook.js';
import { readTable } from './table.js';

const COLUMNS = { required: ['period', 'factor'] };
const LOAD = [
  ['Load, "as forecast"'],
  [null],
  [null, 'Time', 'factor'],
  [null, new Date(Date.UTC(2024, 1, 1, 13)), 0.1 + 0.2, 'a note'],
  [null, 'peak\nhour', 1.234],
];

it('reads a sheet with titles, dates and notes, and counts its rows as lines', async () => {
  const table = await readTable(await workbookOf({ About: [['notes']], Load: LOAD }), 'a.xlsx', COLUMNS);
  expect(table.text('period')).toEqual(['2024-02-01 13:00', 'peak hour']);
  expect([...table.numbers('factor')]).toEqual([0.3, 1.234]);
  expect(table.lines).toEqual([4, 5]);
});

it('takes the sheet that is named, and guesses none among several', async () => {
  const book = await workbookOf({
    Load: LOAD,
    'High case': [
      ['period', 'factor'],
      [1, 2],
    ],
  });
  expect((await readTable(book, 'a.xlsx#high case', COLUMNS)).text('factor')).toEqual(['2']);
  expect(await faultsOf(() => readTable(book, 'a.xlsx', COLUMNS))).toContain(
    'has the sheets "Load", "High case"',
  );
  expect(await faultsOf(() => readTable(book, 'a.xlsx#Laod', COLUMNS))).toContain('did you mean "Load"?');
  expect(await faultsOf(() => readTable(book.subarray(0, 900), 'a.xlsx', COLUMNS))).toContain(
    'damaged workbook',
  );
});

it.each([
  [0.56, 1],
  [56, 0],
])('reads %d under a heading in percent as what the sheet shows', async (stored, warnings) => {
  const table = await readTable(
    await workbookOf({
      S: [
        ['period', 'factor (%)'],
        [1, stored],
      ],
    }),
    'a.xlsx',
    COLUMNS,
  );
  expect([...table.numbers('factor', { factors: true })]).toEqual([0.56]);
  expect(table.warnings).toHaveLength(warnings);
});
