import { formatFault } from '@var/model';
import { expect, it } from 'vitest';
import { parseHistory } from '../index.js';

const parse = (...rows: string[]) => parseHistory(['time,factor', ...rows].join('\n'), 'h.csv');
async function outcome(...rows: string[]) {
  const { startMs, factors, warnings } = await parse(...rows);
  return {
    start: new Date(startMs).toISOString().slice(0, 16),
    factors: [...factors],
    warnings: warnings.map(formatFault),
  };
}
/** Rows of one day from `hour:minute,factor` or `hour,factor`. */
const day = (date: string, rows: string) =>
  rows.split(' ').map((row) => `${date}T${row.replace(/^(\d+),/, '$1:00,')}`);
const june = (rows: string) => day('2024-06-05', rows);

it('reads rows in any order', async () => {
  expect(await outcome(...june('07,0.3 05,0.1 06,0.2'))).toEqual({
    start: '2024-06-05T05:00',
    factors: [0.1, 0.2, 0.3],
    warnings: [],
  });
});

it.each([
  [
    'a gap',
    june('00,0.1 01,0.2 04,0.3'),
    [0.1, 0.2, NaN, NaN, 0.3],
    /^h.csv:4: 2 missing hours in 1 gap.* from 2024-06-05T02:00/,
  ],
  ['an empty cell', june('00,0.1 01,0.2 02,'), [0.1, 0.2], /^h.csv:4: 1 row without a factor/],
  ['a repeated row', june('00,0.1 00,0.1 01,0.2'), [0.1, 0.2], /^h.csv:3: 1 duplicate time.*counted once/],
  ['a duplicate time', june('00,0.25 00,0.75 01,0.2'), [0.5, 0.2], /^h.csv:3: .*different factors/],
  [
    'the spring clock',
    day('2024-03-31', '00,0.1 01,0.2 03,0.3'),
    [0.1, 0.2, NaN, 0.3],
    /^h.csv:4: .*clock change/,
  ],
  [
    'the autumn clock',
    day('2024-10-27', '01,0.1 02,0 02,1 03,0.3'),
    [0.1, 0.5, 0.3],
    /^h.csv:4: .*clock change/,
  ],
  ['half hours', june('00,0 00:30,0.5 01,0.5 01:30,1'), [0.25, 0.75], /every 30 minutes/],
  ['meter noise', june('00,-0.002 01,1.01'), [0, 1], /^h.csv:2: 2 factors slightly outside/],
])('mends and names %s', async (_, rows, factors, warning) => {
  expect(await outcome(...rows)).toMatchObject({ factors, warnings: [expect.stringMatching(warning)] });
});

it('counts times with offsets in standard time', async () => {
  expect(await outcome(...day('2024-10-27', '01:00+02:00,0.1 02:00+02:00,0.2 02:00+01:00,0.3'))).toEqual({
    start: '2024-10-27T00:00',
    factors: [0.1, 0.2, 0.3],
    warnings: ['h.csv:4: the clock changes here; all hours are counted in UTC+1'],
  });
  expect((await outcome(...june('00:00-03:30,0 01:00-03:30,1'))).start).toBe('2024-06-05T00:00');
});

it.each([
  [june('00,0 01,55 02,80'), /h.csv:3: .*percentages/],
  [june('00,0 01,550 02,800'), /MW or kW/],
  [june('00,0.1 01,-999'), /h.csv:3: .*leave the cell empty/],
  [june('00,0.1 03,0.2 06,0.3'), /every 3 hours/],
  [june('00,0.1 00,0.2 01,0.3 01,0.4'), /one plant/],
  [june('00:00Z,0.1 01,0.2'), /h.csv:3: some times have an offset/],
  [[...june('00,0.1 01,0.2'), '2924-06-05T02:00,0.3'], /line 4.*100 years/],
  [june('00,0.1'), /too short/],
  [[], /too short/],
])('refuses %j', async (rows, message) => {
  await expect(parse(...rows)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});
