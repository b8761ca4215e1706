import { type Backend, SolverUnavailableError, solutionAtStart } from '../checked-solver.js';
import type { Pattern, Problem, Solution } from '../problem.js';
import type { Settings } from '../settings.js';
import { ipoptOptions, statusOfCode } from './options.js';

type ValuesOrStructure = Float64Array | { iRow: Int32Array; jCol: Int32Array };

/** A problem as ipopt-wasm takes it. Where it asks for a structure, it passes no point. */
export interface WasmProblem
  extends Record<'n' | 'm' | 'nele_jac' | 'nele_hess', number>,
    Record<'x0' | 'xl' | 'xu' | 'gl' | 'gu', Float64Array> {
  eval_f(x: Float64Array): number;
  eval_grad_f(x: Float64Array): Float64Array;
  eval_g(x: Float64Array): Float64Array;
  eval_jac_g(x: Float64Array | null, isStructure: boolean): ValuesOrStructure;
  eval_h(
    x: Float64Array | null,
    factor: number,
    y: Float64Array | null,
    isStructure: boolean,
  ): ValuesOrStructure;
}

/** The part of ipopt-wasm 0.2 that is used here. */
interface IpoptWasm {
  solve(
    problem: WasmProblem,
    options: Record<string, string | number>,
  ): Promise<
    Record<'x' | 'mult_g' | 'mult_x_L' | 'mult_x_U', Float64Array> & { objective: number; status: number }
  >;
}

// In a variable, so that neither the compiler nor a bundler looks for the optional package.
const PACKAGE: string = 'ipopt-wasm';

/** The ipopt-wasm package as a back end. */
export async function loadWasmIpopt(): Promise<Backend> {
  const library: IpoptWasm = await import(PACKAGE).catch(() => {
    throw new SolverUnavailableError(
      'The ipopt-wasm solver needs its package: run `npm install ipopt-wasm`.',
    );
  });
  return (problem, settings) => solve(library, problem, settings);
}

async function solve(library: IpoptWasm, problem: Problem, settings: Settings): Promise<Solution> {
  const { jacobianPattern, hessianPattern } = problem;
  const n = problem.start.length;
  const m = problem.rowLower.length;
  let iterations = 0;
  let isStopped = false;
  const thrown: unknown[] = [];

  // The library has no way to stop a solve, and an exception would leak its memory. NaN ends it cleanly.
  const evaluator = <Arguments extends unknown[]>(
    length: number,
    evaluate: (out: Float64Array, ...parameters: Arguments) => void,
  ) => {
    const out = new Float64Array(length);
    return (...parameters: Arguments) => {
      try {
        if (!isStopped) evaluate(out, ...parameters);
      } catch (error) {
        thrown.push(error);
        isStopped = true;
      }
      return isStopped ? out.fill(Number.NaN) : out;
    };
  };
  const objective = evaluator(1, (out, x: Float64Array) => out.fill(problem.objective(x)));
  const jacobian = evaluator(jacobianPattern.rows.length, (out, x: Float64Array) => problem.jacobian(x, out));
  // Nor does it report iterations, but Ipopt asks for one Hessian in each.
  const hessian = evaluator(
    hessianPattern.rows.length,
    (out, x: Float64Array, factor: number, y: Float64Array) => {
      const unknown = { primalError: Number.NaN, dualError: Number.NaN, barrier: Number.NaN };
      const progress = { iteration: iterations++, objective: problem.objective(x), ...unknown };
      isStopped = settings.onIteration?.(progress) === false;
      problem.hessian(x, factor, y, out);
    },
  );
  const structure = ({ rows, columns }: Pattern) => ({ iRow: rows, jCol: columns });

  const result = await library
    .solve(
      {
        n,
        m,
        x0: problem.start,
        xl: problem.lower,
        xu: problem.upper,
        gl: problem.rowLower,
        gu: problem.rowUpper,
        nele_jac: jacobianPattern.rows.length,
        nele_hess: hessianPattern.rows.length,
        eval_f: (x: Float64Array) => objective(x)[0],
        eval_grad_f: evaluator(n, (out, x: Float64Array) => problem.gradient(x, out)),
        eval_g: evaluator(m, (out, x: Float64Array) => problem.constraints(x, out)),
        eval_jac_g: (x: Float64Array, isStructure: boolean) =>
          isStructure ? structure(jacobianPattern) : jacobian(x),
        eval_h: (x: Float64Array, factor: number, y: Float64Array, isStructure: boolean) =>
          isStructure ? structure(hessianPattern) : hessian(x, factor, y),
      },
      wasmOptions(settings),
    )
    .catch((error: unknown) => {
      // Ipopt ends many solves by a C++ exception. The library lets it escape as a number, which tells no cause.
      if (typeof error !== 'number') throw error;
    });
  if (thrown.length > 0) throw thrown[0];
  if (!result)
    return { ...solutionAtStart(problem, isStopped ? 'stopped' : 'numerical-failure'), iterations };
  return {
    status: isStopped ? 'stopped' : statusOfCode(result.status),
    x: result.x,
    objective: result.objective,
    multipliers: result.mult_g,
    lowerMultipliers: result.mult_x_L,
    upperMultipliers: result.mult_x_U,
    iterations,
  };
}

function wasmOptions(settings: Settings): Record<string, string | number> {
  // The library takes no multipliers to start from.
  const { text, integer, real } = ipoptOptions({ ...settings, warmStart: undefined });
  // It sends a whole number as an integer option, which Ipopt refuses for a real one.
  const fractional = Object.entries(real).map(([key, value]) => [
    key,
    Number.isInteger(value) ? Math.min(value, 1e9) * (1 + 1e-12) + Number.MIN_VALUE : value,
  ]);
  return { ...integer, ...text, ...Object.fromEntries(fractional) };
}
