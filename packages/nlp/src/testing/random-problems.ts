import fc from 'fast-check';
import type { Problem } from '../problem.js';
import { problemOf } from './formula.js';

const tenths = (most: number) => fc.integer({ min: -10 * most, max: 10 * most }).map((value) => value / 10);

const variables = fc.record({
  feasible: tenths(2),
  start: tenths(5),
  wanted: tenths(4),
  below: fc.constantFrom(0.5, 2, Infinity),
  above: fc.constantFrom(0.5, 2, Infinity),
  group: fc.integer({ min: -1, max: 2 }),
});

const rows = fc.record({
  terms: fc.array(fc.tuple(fc.nat(), fc.nat(), tenths(3)), { minLength: 1, maxLength: 4 }),
  isEquality: fc.boolean(),
  group: fc.integer({ min: -1, max: 2 }),
});

/** Small problems that are built around a feasible point, with pivot groups that mean nothing. */
export function feasibleProblems(kind: 'convex' | 'non-convex'): fc.Arbitrary<Problem> {
  const parts = fc.tuple(
    fc.array(variables, { minLength: 4, maxLength: 9 }),
    fc.array(rows, { maxLength: 3 }),
  );
  return parts.map(([ofVariables, ofRows]) => {
    const name = (index: number) => `x${(index % ofVariables.length) + 1}`;
    const feasible = Float64Array.from(ofVariables, (variable) => variable.feasible);
    const term = (i: number, j: number, factor: number, isEquality: boolean) => {
      if (kind === 'non-convex') return `${factor}*${name(i)}*sin(${name(j)})`;
      return isEquality ? `${factor}*${name(i)}` : `(${factor}*${name(i)} - ${name(j)})^2`;
    };
    const wave = (j: number) => (kind === 'convex' ? '0' : `3*cos(${name(j)}*${name(j + 1)})`);
    const problem = problemOf({
      minimise: ofVariables.map(({ wanted }, j) => `(${name(j)} - ${wanted})^2 + ${wave(j)}`).join(' + '),
      rows: ofRows.map(
        ({ terms, isEquality }) => `${terms.map((parts) => term(...parts, isEquality)).join(' + ')} <= 0`,
      ),
      start: ofVariables.map(({ start }) => start),
      lower: ofVariables.map(({ feasible, below }) => feasible - below),
      upper: ofVariables.map(({ feasible, above }) => feasible + above),
    });
    problem.constraints(feasible, problem.rowUpper);
    for (const [i, { isEquality }] of ofRows.entries()) {
      if (isEquality) problem.rowLower[i] = problem.rowUpper[i];
      else problem.rowUpper[i] += 0.5;
    }
    const groups = (members: { group: number }[]) => Int32Array.from(members, ({ group }) => group);
    return { ...problem, pivotGroups: { ofVariable: groups(ofVariables), ofRow: groups(ofRows) } };
  });
}
