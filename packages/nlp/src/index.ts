export { SolverUnavailableError } from './checked-solver.js';
export { loadSolver, SOLVER_NAMES } from './load-solver.js';
export type {
  IterationProgress,
  Pattern,
  Problem,
  Solution,
  SolveOptions,
  Solver,
  SolverName,
  Status,
} from './problem.js';
