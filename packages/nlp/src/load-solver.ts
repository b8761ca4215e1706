import { solveBuiltin } from './builtin/solve.js';
import { type Backend, checkedSolver } from './checked-solver.js';
import { loadNativeIpopt } from './ipopt/native.js';
import { loadWasmIpopt } from './ipopt/wasm.js';
import type { Solver, SolverName } from './problem.js';

/** The names that `loadSolver` takes; the first is the default and needs nothing installed. */
export const SOLVER_NAMES = ['builtin', 'ipopt', 'ipopt-wasm'] as const satisfies readonly SolverName[];

const LOADERS: Record<SolverName, () => Promise<Backend>> = {
  builtin: async () => solveBuiltin,
  ipopt: loadNativeIpopt,
  'ipopt-wasm': loadWasmIpopt,
};

const loaded = new Map<SolverName, Solver>();

/** Loads a back end on first use. Throws `SolverUnavailableError` if its library is not installed. */
export async function loadSolver(name: SolverName): Promise<Solver> {
  if (!SOLVER_NAMES.includes(name))
    throw new RangeError(`Unknown solver "${name}": choose one of ${SOLVER_NAMES.join(', ')}`);
  const solver = loaded.get(name) ?? checkedSolver(name, await LOADERS[name]());
  loaded.set(name, solver);
  return solver;
}
