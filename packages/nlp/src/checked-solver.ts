import type { Pattern, Problem, Solution, Solver, SolverName, Status } from './problem.js';
import { resolveSettings, type Settings } from './settings.js';

export type Backend = (problem: Problem, settings: Settings) => Solution | Promise<Solution>;

/** The solver's library is not installed. The message is one line that says how to install it. */
export class SolverUnavailableError extends Error {
  override name = 'SolverUnavailableError';
}

/** What all back ends share: defaults, and checks without which native code would read out of bounds. */
export function checkedSolver(name: SolverName, backend: Backend): Solver {
  return {
    name,
    async solve(problem, options) {
      const settings = resolveSettings(options);
      checkShape(problem, settings);
      const status = statusOfBounds(problem.lower, problem.upper);
      const early = status ?? statusOfBounds(problem.rowLower, problem.rowUpper);
      if (early) return solutionAtStart(problem, early);
      const solution = await backend(problem, settings);
      if (solution.status === 'optimal' || solution.status === 'acceptable') {
        // Ipopt reports the objective from before it moves x back within the bounds.
        solution.objective = problem.objective(solution.x);
        priceFixedVariables(problem, solution);
      }
      return solution;
    },
  };
}

/** A solution in fresh arrays that holds the start, with no multipliers. */
export function solutionAtStart(problem: Problem, status: Status): Solution {
  return {
    status,
    x: problem.start.slice(),
    objective: Number.NaN,
    multipliers: new Float64Array(problem.rowLower.length),
    lowerMultipliers: new Float64Array(problem.start.length),
    upperMultipliers: new Float64Array(problem.start.length),
    iterations: 0,
  };
}

/** Back ends leave fixed variables out. Their multipliers are what remains of the Lagrangian's gradient. */
function priceFixedVariables(problem: Problem, solution: Solution): void {
  const { lower, upper } = problem;
  if (!lower.some((bound, j) => bound === upper[j])) return;
  const { rows, columns } = problem.jacobianPattern;
  const gradient = new Float64Array(lower.length);
  const jacobian = new Float64Array(rows.length);
  problem.gradient(solution.x, gradient);
  problem.jacobian(solution.x, jacobian);
  for (let k = 0; k < rows.length; k++) gradient[columns[k]] += jacobian[k] * solution.multipliers[rows[k]];
  for (let j = 0; j < lower.length; j++) {
    if (lower[j] < upper[j]) continue;
    solution.lowerMultipliers[j] = Math.max(gradient[j], 0);
    solution.upperMultipliers[j] = Math.max(-gradient[j], 0);
  }
}

function statusOfBounds(lower: Float64Array, upper: Float64Array): Status | undefined {
  for (let i = 0; i < lower.length; i++) {
    if (Number.isNaN(lower[i]) || Number.isNaN(upper[i])) return 'invalid-number';
    if (lower[i] > upper[i] || lower[i] === Infinity || upper[i] === -Infinity) return 'infeasible';
  }
  return undefined;
}

function checkShape(problem: Problem, { warmStart }: Settings): void {
  const n = problem.start.length;
  const m = problem.rowLower.length;
  const lengths: [string, ArrayLike<number> | undefined, number][] = [
    ['lower', problem.lower, n],
    ['upper', problem.upper, n],
    ['rowUpper', problem.rowUpper, m],
    ['jacobianPattern.columns', problem.jacobianPattern.columns, problem.jacobianPattern.rows.length],
    ['hessianPattern.columns', problem.hessianPattern.columns, problem.hessianPattern.rows.length],
    ['pivotGroups.ofVariable', problem.pivotGroups?.ofVariable, n],
    ['pivotGroups.ofRow', problem.pivotGroups?.ofRow, m],
    ['warmStart.multipliers', warmStart?.multipliers, m],
    ['warmStart.lowerMultipliers', warmStart?.lowerMultipliers, n],
    ['warmStart.upperMultipliers', warmStart?.upperMultipliers, n],
  ];
  for (const [name, array, length] of lengths)
    if (array && array.length !== length)
      throw new RangeError(`${name} has ${array.length} entries, not ${length}`);
  checkPattern('jacobianPattern', problem.jacobianPattern, m, n, false);
  checkPattern('hessianPattern', problem.hessianPattern, n, n, true);
}

function checkPattern(name: string, pattern: Pattern, height: number, width: number, isLower: boolean) {
  const { rows, columns } = pattern;
  for (let k = 0; k < rows.length; k++) {
    const columnLimit = isLower ? rows[k] + 1 : width;
    if (rows[k] >= 0 && rows[k] < height && columns[k] >= 0 && columns[k] < columnLimit) continue;
    const shape = `${height} × ${width} ${isLower ? 'lower triangle' : 'matrix'}`;
    throw new RangeError(`${name}: entry ${k} at (${rows[k]}, ${columns[k]}) is outside the ${shape}`);
  }
}
