import { expect, it } from 'vitest';
import { hasSteps, isCheaper, isFixed, studyBounds, withStart } from './sizing.js';

const of = (...values: number[]) => Float64Array.from(values);

it('ends a bank in steps at its last whole one, and never above its cap', () => {
  const candidates = [
    { minSize: 0.25, maxSize: 0.9, step: 0.25 },
    { minSize: 0, maxSize: 0.3, step: 0.1 },
    { minSize: 0, maxSize: 0.9 },
  ];
  expect(studyBounds(candidates)).toEqual({ lower: of(0.25, 0, 0), upper: of(0.75, 0.3, 0.9) });
  expect([hasSteps(candidates), hasSteps(candidates.slice(2))]).toEqual([true, false]);
});

it('starts within the bounds', () => {
  expect(withStart({ lower: of(1, 1, 1), upper: of(3, 3, 3) }, of(0, 2, 4)).start).toEqual(of(1, 2, 3));
});

it('calls bounds fixed only if every size is', () => {
  expect([of(1, 2), of(1, 3)].map((upper) => isFixed({ lower: of(1, 2), upper }))).toEqual([true, false]);
});

it('takes the solver’s noise for no saving', () => {
  expect([isCheaper(999.8, 1000), isCheaper(999.95, 1000), isCheaper(0, 0)]).toEqual([true, false, false]);
});
