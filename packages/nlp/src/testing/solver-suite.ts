import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadSolver } from '../load-solver.js';
import type { IterationProgress, Problem, SolveOptions, SolverName } from '../problem.js';
import { AWKWARD, INFEASIBLE, UNBOUNDED } from './awkward-problems.js';
import { problemOf } from './formula.js';
import { HOCK_SCHITTKOWSKI } from './hock-schittkowski.js';
import { expectOptimal } from './optimality.js';
import { feasibleProblems } from './random-problems.js';

/** What every back end must do. */
export function solverSuite(name: SolverName): void {
  const solve = async (problem: Problem, options?: SolveOptions) =>
    (await loadSolver(name)).solve(problem, options);
  const hs71 = () => problemOf(HOCK_SCHITTKOWSKI[71]);
  const numbered = Object.entries(HOCK_SCHITTKOWSKI).map(
    ([number, statement]) => [`Hock–Schittkowski ${number}`, statement] as const,
  );

  it.each([...numbered, ...Object.entries(AWKWARD)])('solves %s', async (_, statement) => {
    const problem = problemOf(statement);
    const solution = await solve(problem);
    expectOptimal(problem, solution);
    expect(Math.abs(solution.objective - statement.optimum)).toBeLessThan(
      1e-6 * Math.max(1, Math.abs(statement.optimum)),
    );
  });

  it.each(Object.entries(INFEASIBLE))('finds no feasible point in %s', async (_, statement) => {
    expect((await solve(problemOf(statement))).status).toBe('infeasible');
  });

  it.each(Object.entries(UNBOUNDED))('diverges on %s', async (_, statement) => {
    expect((await solve(problemOf(statement))).status).toBe('diverging');
  });

  it('meets the optimality conditions of random convex problems', async () => {
    await fc.assert(
      fc.asyncProperty(feasibleProblems('convex'), async (problem) =>
        expectOptimal(problem, await solve(problem)),
      ),
      { seed: 1, numRuns: 40 },
    );
  });

  it('ends at a start that cannot be evaluated', async () => {
    expect((await solve(problemOf({ minimise: 'log(x1)', start: [-1] }))).status).toBe('invalid-number');
  });

  it.each(['gradient', 'jacobian', 'hessian'] as const)('ends when the %s turns NaN', async (callback) => {
    const problem = hs71();
    let calls = 0;
    const spoilt = (...parameters: unknown[]) => {
      Reflect.apply(problem[callback], problem, parameters);
      if (++calls > 4) (parameters.at(-1) as Float64Array).fill(Number.NaN);
    };
    expect((await solve({ ...problem, [callback]: spoilt })).status).toBe('invalid-number');
  });

  it('passes on what a callback throws, and still works afterwards', async () => {
    const hessian = () => {
      throw new Error('from the callback');
    };
    await expect(solve({ ...hs71(), hessian })).rejects.toThrow('from the callback');
    expect((await solve(hs71())).status).toBe('optimal');
  });

  it('reports every iteration, and stops when asked or at the limit', async () => {
    const seen: IterationProgress[] = [];
    const { iterations, objective } = await solve(hs71(), {
      onIteration: (progress) => void seen.push(progress),
    });
    expect(seen.map(({ iteration }) => iteration)).toEqual([...Array(iterations + 1).keys()]);
    expect(seen.at(-1)?.objective).toBeCloseTo(objective, 5);
    expect(await solve(hs71(), { onIteration: ({ iteration }) => iteration < 2 })).toMatchObject({
      status: 'stopped',
      iterations: 2,
    });
    expect(await solve(hs71(), { maxIterations: 3 })).toMatchObject({
      status: 'iteration-limit',
      iterations: 3,
    });
  });

  it('stops on the central path at the final barrier', async () => {
    const problem = problemOf({ minimise: '2*x1 + (x2 - 1)^2', start: [5, 0], lower: [0, -Infinity] });
    const { status, x } = await solve(problem, { finalBarrier: 1e-3 });
    expect(status).toBe('optimal');
    expect(x[0]).toBeCloseTo(1e-3 / 2, 6);
  });

  it('pushes the start inside its bounds, and begins at the first barrier', async () => {
    const problem = problemOf({ minimise: 'x1', start: [-3], lower: 0 });
    let first = Number.NaN;
    const onIteration = ({ barrier }: IterationProgress) => {
      first = barrier;
      return false;
    };
    const { x } = await solve(problem, { boundPush: 0.25, initialBarrier: 0.5, onIteration });
    expect(x[0]).toBeCloseTo(0.25, 6);
    expect(first).toBe(0.5);
  });

  it('keeps to the feasibility tolerance when the other is loose', async () => {
    const problem = problemOf(HOCK_SCHITTKOWSKI[8]);
    const violation = async (feasibilityTolerance: number) => {
      const { x } = await solve(problem, { tolerance: 10, feasibilityTolerance });
      return Math.abs(x[0] * x[1] - 9);
    };
    expect(await violation(5)).toBeGreaterThan(1e-3);
    expect(await violation(1e-10)).toBeLessThan(1e-10);
  });

  it.each([19, 71, 106])(
    'restarts from the solution of Hock–Schittkowski %i in a few iterations',
    async (number) => {
      const problem = problemOf(HOCK_SCHITTKOWSKI[number]);
      const cold = await solve(problem);
      const warm = await solve(
        { ...problem, start: cold.x },
        { warmStart: cold, initialBarrier: 1e-8, boundPush: 1e-8 },
      );
      expectOptimal(problem, warm);
      expect(warm.iterations).toBeLessThanOrEqual(3);
    },
  );

  it('gives the same bits every time, and leaves the problem as it was', async () => {
    const problem = hs71();
    const first = await solve(problem);
    await solve(problemOf(HOCK_SCHITTKOWSKI[27]));
    expect(await solve(problem)).toEqual(first);
    const fresh = hs71();
    for (const key of ['start', 'lower', 'upper', 'rowLower', 'rowUpper'] as const)
      expect(problem[key]).toEqual(fresh[key]);
  });
}
