import { expect, it } from 'vitest';
import { loadSolver } from './load-solver.js';
import type { SolverName } from './problem.js';
import { problemOf } from './testing/formula.js';
import { HOCK_SCHITTKOWSKI } from './testing/hock-schittkowski.js';

const { solve } = await loadSolver('builtin');
const problem = problemOf(HOCK_SCHITTKOWSKI[71]);
const entry = (row: number, column: number) => ({ rows: Int32Array.of(row), columns: Int32Array.of(column) });

it.each([
  [{ lower: new Float64Array(3) }, 'lower has 3 entries, not 4'],
  [{ jacobianPattern: entry(2, 0) }, 'entry 0 at (2, 0) is outside the 2 × 4 matrix'],
  [{ hessianPattern: entry(0, 1) }, 'entry 0 at (0, 1) is outside the 4 × 4 lower triangle'],
])('refuses a problem of the wrong shape (%#)', async (change, message) => {
  await expect(solve({ ...problem, ...change })).rejects.toThrow(message);
});

it('refuses an option out of range, and an unknown solver', async () => {
  await expect(solve(problem, { tolerance: 0 })).rejects.toThrow('tolerance must be above zero');
  await expect(solve(problem, { maxIterations: Number.NaN })).rejects.toThrow(
    'maxIterations must be zero or more',
  );
  await expect(loadSolver('other' as SolverName)).rejects.toThrow('choose one of builtin, ipopt, ipopt-wasm');
});

it('ends at once on a bound that is NaN', async () => {
  const solution = await solve({ ...problem, rowUpper: Float64Array.of(Number.NaN, 40) });
  expect(solution).toMatchObject({ status: 'invalid-number', iterations: 0 });
});
