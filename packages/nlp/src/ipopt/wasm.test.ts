import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { checkedSolver, SolverUnavailableError } from '../checked-solver.js';
import { loadSolver } from '../load-solver.js';
import { INFEASIBLE } from '../testing/awkward-problems.js';
import { problemOf } from '../testing/formula.js';
import { HOCK_SCHITTKOWSKI } from '../testing/hock-schittkowski.js';
import { expectOptimal } from '../testing/optimality.js';
import { loadWasmIpopt, type WasmProblem } from './wasm.js';

const CODES: Record<string, number> = {
  optimal: 0,
  infeasible: 2,
  'iteration-limit': -1,
  'invalid-number': -13,
};
const INTEGER_OPTIONS = [
  'print_level',
  'max_iter',
  'acceptable_iter',
  'mumps_scaling',
  'mumps_permuting_scaling',
];

/** The interface of ipopt-wasm 0.2, on the built-in solver. */
async function solve(given: WasmProblem, options: Record<string, string | number>) {
  for (const [key, value] of Object.entries(options))
    if (Number.isInteger(value) !== INTEGER_OPTIONS.includes(key))
      throw new Error(`${key} has the wrong type`);
  const [jacobian, hessian] = [given.eval_jac_g(null, true), given.eval_h(null, 0, null, true)].map(
    (answer) => {
      if (answer instanceof Float64Array) throw new Error('Values came in place of the structure');
      return { rows: answer.iRow, columns: answer.jCol };
    },
  );
  expect([given.n, given.m, given.nele_jac, given.nele_hess]).toEqual([
    given.x0.length,
    given.gl.length,
    jacobian.rows.length,
    hessian.rows.length,
  ]);
  const solution = await (await loadSolver('builtin')).solve(
    {
      start: given.x0,
      lower: given.xl,
      upper: given.xu,
      rowLower: given.gl,
      rowUpper: given.gu,
      jacobianPattern: jacobian,
      hessianPattern: hessian,
      objective: given.eval_f,
      gradient: (x, out) => out.set(given.eval_grad_f(x)),
      constraints: (x, out) => out.set(given.eval_g(x)),
      jacobian: (x, out) => out.set(given.eval_jac_g(x, false) as Float64Array),
      hessian: (x, factor, y, out) => out.set(given.eval_h(x, factor, y, false) as Float64Array),
    },
    { tolerance: Number(options.tol), maxIterations: Number(options.max_iter) },
  );
  const { x, objective, multipliers, lowerMultipliers, upperMultipliers } = solution;
  return {
    x,
    objective,
    status: CODES[solution.status],
    constraints: given.eval_g(x),
    mult_g: multipliers,
    mult_x_L: lowerMultipliers,
    mult_x_U: upperMultipliers,
  };
}

it('says in one line how to install the missing package', async () => {
  const error = await loadSolver('ipopt-wasm').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SolverUnavailableError);
  expect(error.message).toMatch(/^.*npm install ipopt-wasm.*$/);
});

describe('on a module of the same shape', () => {
  beforeEach(() => vi.doMock('ipopt-wasm', () => ({ solve })));
  afterEach(() => vi.doUnmock('ipopt-wasm'));
  const adapter = async () => checkedSolver('ipopt-wasm', await loadWasmIpopt());
  const hs71 = problemOf(HOCK_SCHITTKOWSKI[71]);

  it.each([1, 37, 71, 100])('solves Hock–Schittkowski %i', async (number) => {
    const problem = problemOf(HOCK_SCHITTKOWSKI[number]);
    const solution = await (await adapter()).solve(problem, { initialBarrier: 1 });
    expectOptimal(problem, solution);
    expect(solution.objective).toBeCloseTo(HOCK_SCHITTKOWSKI[number].optimum, 4);
  });

  it('translates the statuses, and stops when asked', async () => {
    const solver = await adapter();
    expect((await solver.solve(problemOf(INFEASIBLE['two discs apart']))).status).toBe('infeasible');
    expect(await solver.solve(hs71, { maxIterations: 2 })).toMatchObject({
      status: 'iteration-limit',
      iterations: 2,
    });
    expect((await solver.solve(hs71, { onIteration: ({ iteration }) => iteration < 2 })).status).toBe(
      'stopped',
    );
  });

  it('takes a C++ exception that escapes the library for a failed solve', async () => {
    vi.doMock('ipopt-wasm', () => ({ solve: () => Promise.reject(2874432) }));
    expect(await (await adapter()).solve(hs71)).toMatchObject({ status: 'numerical-failure', x: hs71.start });
  });

  it('passes on what a callback throws', async () => {
    const hessian = () => {
      throw new Error('from the callback');
    };
    await expect((await adapter()).solve({ ...hs71, hessian })).rejects.toThrow('from the callback');
  });
});
