import { expect, it } from 'vitest';
import { setAsideTest } from './exceptions.js';

const limit = (kind, side = 'min', element = '2') => ({ kind, side, element });
const only = (side, element, afterOutages) => ({ side, element, afterOutages });

it('sets nothing aside without exceptions', () => {
  expect([setAsideTest([])(1, limit('voltage')), setAsideTest([])(0, undefined)]).toEqual([false, false]);
});

it('sets aside the listed kinds of a state, and no other kind or state', () => {
  const isSetAside = setAsideTest([
    { state: 1, kind: 'voltage' },
    { state: 1, kind: 'current' },
    { state: 2, kind: 'diverged' },
  ]);
  const answers = (state) =>
    [limit('voltage'), limit('current', 'max', '1-2-1'), limit('slack'), undefined].map((one) =>
      isSetAside(state, one),
    );
  expect(answers(0)).toEqual([false, false, false, false]);
  expect(answers(1)).toEqual([true, true, false, false]);
  expect(answers(2)).toEqual([false, false, false, true]);
});

it('sets aside a single limit of normal operation by its kind, side and element', () => {
  const isSetAside = setAsideTest([{ state: 0, kind: 'voltage', only: only('min', '2', false) }]);
  expect(isSetAside(0, limit('voltage'))).toBe(true);
  for (const other of [limit('voltage', 'max'), limit('voltage', 'min', '3'), limit('reactive'), undefined])
    expect(isSetAside(0, other)).toBe(false);
  expect(isSetAside(1, limit('voltage'))).toBe(false);
});

it('carries a single limit over to the contingencies only where that is asked for', () => {
  const isSetAside = setAsideTest([
    { state: 0, kind: 'voltage', only: only('min', '2', true) },
    { state: 0, kind: 'reactive', only: only('max', '2', false) },
  ]);
  expect([0, 5].map((state) => isSetAside(state, limit('voltage')))).toEqual([true, true]);
  expect([0, 5].map((state) => isSetAside(state, limit('reactive', 'max')))).toEqual([true, false]);
});
