import { expect, it } from 'vitest';
import { choosePoints } from './choose-points.js';

const studyOf = (periods, scenarios = ['a']) => ({
  points: scenarios.flatMap((scenario) => periods.map((period) => ({ scenario, period: String(period) }))),
});
const hours = (length) => Array.from({ length }, (_, k) => k + 1);

it.each([
  [hours(12), ['2-4, 11,3'], [1, 2, 3, 10]],
  [hours(12), ['12', '1 - 1'], [0, 11]],
  [[9, 2, 5, 1], ['2-1'], [1, 2, 3]],
  [['2024-01-30', '2024-01-31', '2024-02-01'], ['2024-01-31-2024-02-01'], [1, 2]],
  [
    [1, 2, '1-2', 'May, peak'],
    ['1-2', 'May, peak'],
    [2, 3],
  ],
])('finds among %j the periods %j', (labels, periods, points) => {
  expect(choosePoints(studyOf(labels), { periods })).toEqual(points);
});

it('takes a period in every scenario', () => {
  expect(choosePoints(studyOf(hours(3), ['a', 'b']), { periods: ['2'] })).toEqual([1, 4]);
});

it.each([
  [
    hours(3),
    '2-4',
    'periods: "2-4" is neither a period of the study nor a range of two; they run from "1" to "3"',
  ],
  [hours(3), '1,', '"" is neither'],
  [hours(3), '3-1', '"3-1" runs backwards'],
  [['a', 'a-b', 'b-c', 'c'], 'a-b-c', 'more than one range'],
])('refuses among %j the periods %s', (labels, list, message) => {
  expect(() => choosePoints(studyOf(labels), { periods: [list] })).toThrow(message);
});

it('draws distinct points from all over the study, by the seed', () => {
  const study = studyOf(hours(500), ['a', 'b']);
  const drawn = choosePoints(study, { sample: 100 });
  expect(drawn).toEqual([...new Set(drawn)].sort((a, b) => a - b));
  expect(drawn).toHaveLength(100);
  for (const quarter of [0, 1, 2, 3])
    expect(drawn.filter((point) => Math.floor(point / 250) === quarter).length).toBeGreaterThan(12);
  expect(new Set(drawn.map((point) => point % 500)).size).toBeGreaterThan(80);
  expect(choosePoints(study, { sample: 100, seed: 1 })).toEqual(drawn);
  expect(choosePoints(study, { sample: 100, seed: 2 })).not.toEqual(drawn);
  expect(choosePoints(study, { sample: 150 })).toEqual(expect.arrayContaining(drawn));
});

it('draws from the periods given, and no more than there are', () => {
  expect(choosePoints(studyOf(hours(99)), { periods: ['4-6'], sample: 5 })).toEqual([3, 4, 5]);
  for (const sample of [0, 1.5]) expect(() => choosePoints(studyOf([1]), { sample })).toThrow(RangeError);
});
