import { expect, it } from 'vitest';
import { vector } from '../testing/engines.js';
import { emptyAnalysis, mergeAnalyses } from './contingency-analysis.js';

const study = { network: { buses: [{}, {}] } };
const merge = (parts, keep = 10) =>
  mergeAnalyses(
    study,
    parts.map((part) => ({ ...emptyAnalysis(study), ...part })),
    keep,
  );
const point = (changes) => ({
  point: 0,
  secure: true,
  voltageMargin: 0,
  reserveUp: 0,
  reserveDown: 0,
  assetUse: [],
  ...changes,
});
const violation = (changes) => ({
  limit: 'voltage',
  side: 'min',
  element: '2',
  contingency: 'a',
  excess: 0.1,
  enforced: true,
  tuples: 1,
  ...changes,
});

it('knows nothing of no tuples', () => {
  const nothing = {
    tuples: 0,
    secureTuples: 0,
    points: [],
    vmMin: vector(Infinity, Infinity),
    vmMax: vector(-Infinity, -Infinity),
    undervoltage: vector(0, 0),
    overvoltage: vector(0, 0),
    violations: [],
    worstTuples: [],
  };
  expect(emptyAnalysis(study)).toStrictEqual(nothing);
  expect(merge([{}, {}])).toStrictEqual(nothing);
});

it('adds the counts and the violations by bus, and widens the ranges of voltage', () => {
  const whole = merge([
    {
      tuples: 5,
      secureTuples: 4,
      vmMin: vector(1, 0.8),
      vmMax: vector(1.1, 0.9),
      undervoltage: vector(0, 1),
      overvoltage: vector(4, 0),
    },
    {
      tuples: 3,
      secureTuples: 1,
      vmMin: vector(0.9, 1),
      vmMax: vector(1, 1.2),
      undervoltage: vector(2, 2),
      overvoltage: vector(1, 3),
    },
  ]);
  expect(whole).toMatchObject({
    tuples: 8,
    secureTuples: 5,
    vmMin: vector(0.9, 0.8),
    vmMax: vector(1.1, 1.2),
    undervoltage: vector(2, 3),
    overvoltage: vector(5, 3),
  });
});

it.each([
  [[true, true, true], true],
  [[false, true, true], false],
  [[true, false, true], false],
  [[true, true, false], false],
  [[false, false, false], false],
])('calls a point whose parts are secure as in %j secure: %j', (parts, secure) => {
  expect(merge(parts.map((own) => ({ points: [point({ secure: own })] }))).points).toEqual([
    point({ secure }),
  ]);
});

it('joins the parts of each point by their worst, and keeps points apart', () => {
  const others = [point({ point: 7, secure: false }), point({ point: 8 })];
  const { points } = merge([
    { points: [...others, point({ voltageMargin: 1, reserveUp: 5, reserveDown: 3, assetUse: [1, 4] })] },
    { points: [point({ voltageMargin: 2, reserveUp: 4, reserveDown: 6, assetUse: [2, 3] })] },
  ]);
  expect(points).toEqual([
    ...others,
    point({ voltageMargin: 1, reserveUp: 4, reserveDown: 3, assetUse: [2, 4] }),
  ]);
});

it('keeps each limit in its worst tuple, the first of equals, and counts all its tuples', () => {
  const parts = [
    violation({ excess: 0.1, tuples: 2 }),
    violation({ excess: 0.3, contingency: 'b', tuples: 3 }),
    violation({ excess: 0.3, contingency: 'c' }),
    violation({ excess: 0.2, contingency: 'd' }),
  ].map((one) => ({ violations: [one] }));
  expect(merge(parts).violations).toEqual([violation({ excess: 0.3, contingency: 'b', tuples: 7 })]);
});

it('lists the enforced limits first, each group by its excess', () => {
  const ranked = [
    violation({ excess: 0.3 }),
    violation({ excess: 0.2, side: 'max' }),
    violation({ excess: 0.1, element: '3' }),
    violation({ excess: 0.9, limit: 'current', enforced: false }),
    violation({ excess: 0.8, limit: 'slack', enforced: false }),
  ];
  expect(merge([4, 2, 0, 3, 1].map((k) => ({ violations: [ranked[k]] }))).violations).toEqual(ranked);
});

it('keeps an exception for each contingency and kind of limit', () => {
  const others = [violation({ contingency: 'b' }), violation({ limit: 'current' })];
  const { exceptions } = merge([
    { exceptions: [violation({}), ...others] },
    {},
    { exceptions: [violation({ element: '3', excess: 0.2 })] },
  ]);
  expect(exceptions).toEqual([violation({ element: '3', excess: 0.2, tuples: 2 }), ...others]);
});

it('names the worst tuples of all parts', () => {
  const tuples = (...violations) => violations.map((one) => ({ point: 0, state: one, violation: one }));
  expect(merge([{ worstTuples: tuples(3, 1) }, { worstTuples: tuples(4, 2) }], 3).worstTuples).toEqual(
    tuples(4, 3, 2),
  );
});
