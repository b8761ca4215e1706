import { type Backend, solutionAtStart } from '../checked-solver.js';
import type { Pattern, Problem, Solution } from '../problem.js';
import type { Settings } from '../settings.js';
import { type IpoptLibrary, openIpopt } from './library.js';
import { ipoptOptions, statusOfCode } from './options.js';

type Pointer = bigint | null;

/** The system's Ipopt as a back end. */
export async function loadNativeIpopt(): Promise<Backend> {
  const ipopt = await openIpopt();
  return (problem, settings) => ipopt.exclusively(() => solve(ipopt, problem, settings));
}

function solve(ipopt: IpoptLibrary, problem: Problem, settings: Settings): Solution {
  const solution = solutionAtStart(problem, 'numerical-failure');
  const { x, multipliers, lowerMultipliers, upperMultipliers } = solution;
  multipliers.set(settings.warmStart?.multipliers ?? []);
  lowerMultipliers.set(settings.warmStart?.lowerMultipliers ?? []);
  upperMultipliers.set(settings.warmStart?.upperMultipliers ?? []);
  const thrown: unknown[] = [];
  const callbacks = registerCallbacks(ipopt, problem, settings, solution, thrown);
  const handle = ipopt.create(
    ...[x.length, problem.lower, problem.upper, multipliers.length, problem.rowLower, problem.rowUpper],
    ...[problem.jacobianPattern.rows.length, problem.hessianPattern.rows.length, 0],
    ...[
      callbacks.objective,
      callbacks.constraints,
      callbacks.gradient,
      callbacks.jacobian,
      callbacks.hessian,
    ],
  );
  try {
    if (!handle) return solution;
    const { text, integer, real } = ipoptOptions(settings);
    for (const [key, value] of Object.entries(integer)) ipopt.setInteger(handle, key, value);
    for (const [key, value] of Object.entries(text)) ipopt.setText(handle, key, value);
    for (const [key, value] of Object.entries(real)) ipopt.setReal(handle, key, value);
    ipopt.setIterationCallback(handle, callbacks.iteration);
    const objective = Float64Array.of(Number.NaN);
    const code = ipopt.solve(
      handle,
      x,
      null,
      objective,
      multipliers,
      lowerMultipliers,
      upperMultipliers,
      null,
    );
    if (thrown.length > 0) throw thrown[0];
    return { ...solution, status: statusOfCode(code), objective: objective[0] };
  } finally {
    if (handle) ipopt.free(handle);
    for (const callback of Object.values(callbacks)) ipopt.koffi.unregister(callback);
  }
}

/** The problem reads and writes Ipopt's own arrays. What it throws is kept until Ipopt has returned. */
function registerCallbacks(
  { koffi, callbackTypes }: IpoptLibrary,
  problem: Problem,
  settings: Settings,
  solution: Solution,
  thrown: unknown[],
) {
  const n = problem.start.length;
  const m = problem.rowLower.length;
  const doubles = (pointer: Pointer, length: number) =>
    length > 0 ? new Float64Array(koffi.view(pointer, 8 * length)) : new Float64Array(0);
  const writePattern = ({ rows, columns }: Pattern, rowsOut: Pointer, columnsOut: Pointer) => {
    if (rows.length === 0) return;
    new Int32Array(koffi.view(rowsOut, rows.byteLength)).set(rows);
    new Int32Array(koffi.view(columnsOut, columns.byteLength)).set(columns);
  };
  const register = <Arguments extends unknown[]>(
    type: keyof typeof callbackTypes,
    callback: (...parameters: Arguments) => unknown,
  ) =>
    koffi.register((...parameters: Arguments) => {
      try {
        return thrown.length > 0 || callback(...parameters) === false ? 0 : 1;
      } catch (error) {
        thrown.push(error);
        return 0;
      }
    }, callbackTypes[type]);
  type AtPoint = [n: number, x: Pointer, isNew: boolean];
  type Matrix = [count: number, rows: Pointer, columns: Pointer, values: Pointer];
  return {
    objective: register<[...AtPoint, Pointer]>('objective', (_n, x, _isNew, out) => {
      doubles(out, 1)[0] = problem.objective(doubles(x, n));
    }),
    gradient: register<[...AtPoint, Pointer]>('gradient', (_n, x, _isNew, out) =>
      problem.gradient(doubles(x, n), doubles(out, n)),
    ),
    constraints: register<[...AtPoint, number, Pointer]>('constraints', (_n, x, _isNew, _m, out) =>
      problem.constraints(doubles(x, n), doubles(out, m)),
    ),
    jacobian: register<[...AtPoint, number, ...Matrix]>(
      'jacobian',
      (_n, x, _isNew, _m, count, rows, columns, values) =>
        values
          ? problem.jacobian(doubles(x, n), doubles(values, count))
          : writePattern(problem.jacobianPattern, rows, columns),
    ),
    hessian: register<[...AtPoint, number, number, Pointer, boolean, ...Matrix]>(
      'hessian',
      (_n, x, _isNew, factor, _m, multipliers, _areNew, count, rows, columns, values) =>
        values
          ? problem.hessian(doubles(x, n), factor, doubles(multipliers, m), doubles(values, count))
          : writePattern(problem.hessianPattern, rows, columns),
    ),
    iteration: register<number[]>(
      'iteration',
      (_mode, iteration, objective, primalError, dualError, barrier) => {
        solution.iterations = iteration;
        return settings.onIteration?.({ iteration, objective, primalError, dualError, barrier });
      },
    ),
  };
}
