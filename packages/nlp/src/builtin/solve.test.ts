import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadSolver } from '../load-solver.js';
import { problemOf } from '../testing/formula.js';
import { HOCK_SCHITTKOWSKI } from '../testing/hock-schittkowski.js';
import { expectOptimal } from '../testing/optimality.js';
import { feasibleProblems } from '../testing/random-problems.js';
import { solverSuite } from '../testing/solver-suite.js';

const { solve } = await loadSolver('builtin');

solverSuite('builtin');

it('ends random non-convex problems at an optimum or, seldom, at a least violation', async () => {
  const problems = fc.sample(feasibleProblems('non-convex'), { seed: 2, numRuns: 80 });
  let solved = 0;
  for (const problem of problems) {
    const solution = await solve(problem);
    if (solution.status === 'infeasible') continue;
    expectOptimal(problem, solution);
    solved++;
  }
  expect(solved).toBeGreaterThan(0.85 * problems.length);
});

it('solves more equalities than there are variables, if they agree', async () => {
  const problem = problemOf({
    minimise: 'x1',
    rows: ['x1 + x2 = 3', 'x1*x2 = 2', 'x2^2 = 4'],
    start: [0, 5],
  });
  const solution = await solve(problem);
  expectOptimal(problem, solution);
  expect(solution.objective).toBeCloseTo(1, 6);
});

it('returns the point of least violation of an infeasible problem', async () => {
  const { status, x } = await solve(
    problemOf({ minimise: 'x1', rows: ['(x1 - 2)^2 + (x2 - 3)^2 = -1'], start: [0, 0] }),
  );
  expect(status).toBe('infeasible');
  expect(Math.hypot(x[0] - 2, x[1] - 3)).toBeLessThan(1e-4);
});

it.each([
  [
    'infeasible',
    'fixed variables break a row',
    { minimise: 'x1', rows: ['x1 = 3'], start: [2], lower: 2, upper: 2 },
  ],
  [
    'infeasible',
    'two rows narrowly miss',
    { minimise: 'x1 + x2', rows: ['x1^2 + x2^2 <= 1', 'x1 >= 1.0001'], start: [0, 0] },
  ],
  ['diverging', 'a line is free', { minimise: 'x1 + x2^2', start: [0, 1] }],
  [
    'diverging',
    'a cubic falls along a line',
    { minimise: '-x1^3', rows: ['x1 - x2 = 0'], start: [1, 1], lower: 0 },
  ],
])('ends as %s where %s', async (status, _, statement) => {
  expect((await solve(problemOf(statement))).status).toBe(status);
});

it.each([1, 3, 6])('ends when the values turn NaN for good after %i evaluations', async (good) => {
  const problem = problemOf(HOCK_SCHITTKOWSKI[71]);
  let calls = 0;
  const objective = (x: Float64Array) => (++calls > good ? Number.NaN : problem.objective(x));
  expect((await solve({ ...problem, objective })).status).toBe('invalid-number');
});

it('does not call a point optimal to which a wrong gradient leads', async () => {
  const problem = problemOf({ minimise: '(x1 - 1)^2', start: [3] });
  const { status } = await solve({ ...problem, gradient: (_, out) => out.fill(-1) });
  expect(status).toBe('numerical-failure');
});

it('settles for acceptable when the tolerance is finer than the derivatives', async () => {
  const problem = problemOf({ minimise: '(x1 - 1)^2', start: [3] });
  const gradient = (x: Float64Array, out: Float64Array) =>
    out.fill(2 * (x[0] - 1) + (x[0] < 1 ? -1e-7 : 1e-7));
  expect((await solve({ ...problem, gradient })).status).toBe('acceptable');
});

it.each([
  [0.5, 1e-3],
  [50, 0.05],
  [5000, 0.1],
])('begins an objective of slope %d at a barrier of %d', async (slope, expected) => {
  const barriers: number[] = [];
  await solve(problemOf({ minimise: `${slope}*x1`, start: [1], lower: 0 }), {
    initialBarrier: 1e-3,
    onIteration: ({ barrier }) => void barriers.push(barrier),
  });
  expect(barriers[0]).toBeCloseTo(expected, 12);
});

it('finds the least priced excess of rows that cannot all be met, from any start', async () => {
  const coordinate = fc.integer({ min: -50, max: 50 });
  await fc.assert(
    fc.asyncProperty(coordinate, coordinate, fc.constantFrom(1, 1e2, 1e4), async (x1, x2, price) => {
      const problem = problemOf({
        minimise: `${price}*(x3 + x4)`,
        rows: ['x1^2 + x2^2 - x3 <= 1', '(x1 - 4)^2 + x2^2 - x4 <= 1'],
        start: [x1, x2, 0, 0],
        lower: [-Infinity, -Infinity, 0, 0],
      });
      const solution = await solve(problem, { initialBarrier: 1e-3, boundPush: 1e-3 });
      expectOptimal(problem, solution);
      expect(solution.objective / price).toBeCloseTo(6, 5);
    }),
    { seed: 3, numRuns: 40 },
  );
});
