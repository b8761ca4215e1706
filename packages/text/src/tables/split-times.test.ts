import { expect, it } from 'vitest';
import { faultsOf } from '../../fixtures/faults.js';
import { readTable } from './table.js';

const read = (text: string, name = 'period') =>
  readTable(text.replaceAll('|', '\n'), 't.csv', { required: [name] });

it.each([
  [
    'Year,Month,Day,Period|2020,1,31,1|2020,2,1,24|2020,2,2,1',
    '2020-01-31 00:00,2020-02-01 23:00,2020-02-02 00:00',
  ],
  [
    'year,month,day,hour|2020,Jan,1,0|2020,Jan,2,0|2020,Jan,2,23',
    '2020-01-01 00:00,2020-01-02 00:00,2020-01-02 23:00',
  ],
  ['year,month,day,hour|2020,1,1,24|2020,1,2,24', '2020-01-01 23:00,2020-01-02 23:00'],
  ['year,month,day,hour,minute|2020,1,1,5,0|2020,1,1,5,30', '2020-01-01 05:00,2020-01-01 05:30'],
  ['year,month,day,period|2020,1,1,288|2020,1,2,288', '2020-01-01 23:55,2020-01-02 23:55'],
  ['Date,Hour Ending|01/30/2020,24:00|01/31/2020,24:00', '2020-01-30 23:00,2020-01-31 23:00'],
  ['date,time|30.01.2020,13:00|31.01.2020,13:00', '2020-01-30 13:00,2020-01-31 13:00'],
  ['year,month,day|2020,1,2', '2020-01-02 00:00'],
  ['year,month,day,time|2020,1,2,2020-01-02T05:00', '2020-01-02T05:00'],
])('joins %s', async (text, times) => expect((await read(text)).text('period').join()).toBe(times));

it('keeps periods that are unique as they stand, and offers their times', async () => {
  const table = await read('year,month,day,period|2020,1,1,1|2020,1,1,2');
  expect(table.text('period')).toEqual(['1', '2']);
  expect(table.timesOfRows?.()).toEqual(['2020-01-01 00:00', '2020-01-01 01:00']);
});

it('gives a history its times', async () => {
  expect([...(await read('year,month,day,hour|2020,1,1,5', 'time')).times('time')]).toEqual([
    Date.UTC(2020, 0, 1, 5),
  ]);
});

it.each([
  ['year,month,day,hour|2021,2,28,1|2021,2,29,1', 't.csv:3: "2021-2-29" is not a date'],
  ['year,month,day,hour|2021,2,1,1|2021,2,2,1|2021,2,2,25', 't.csv:4: "25" is no time of the day'],
  ['date,hour|1/2/2021,1|1/3/2021,1', 'may have the day or the month first'],
])('refuses %s', async (text, fault) => expect(await faultsOf(() => read(text))).toContain(fault));

it('leaves the hours of scenarios that are days as they are', async () => {
  expect((await read('scenario,date,hour|a,2020-01-01,1|b,2020-01-02,1')).text('period')).toEqual(['1', '1']);
});
