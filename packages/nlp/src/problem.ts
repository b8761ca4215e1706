/** Zero-based positions of a sparse matrix's entries. No position stands twice. */
export interface Pattern {
  rows: Int32Array;
  columns: Int32Array;
}

/**
 * minimise f(x) subject to rowLower ≤ g(x) ≤ rowUpper and lower ≤ x ≤ upper.
 * Bounds may be infinite; equal bounds fix a variable or make a row an equality.
 * Callbacks overwrite all of `out`.
 */
export interface Problem {
  start: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  rowLower: Float64Array;
  rowUpper: Float64Array;
  jacobianPattern: Pattern;
  /** The lower triangle: row ≥ column. */
  hessianPattern: Pattern;
  /**
   * Pairs of an equality row and a variable on which it depends strongly, grouped: the members of a
   * group (≥ 0; −1 for none) make a good pivot together. A hint that a solver may ignore.
   */
  pivotGroups?: { ofVariable: Int32Array; ofRow: Int32Array };
  objective(x: Float64Array): number;
  gradient(x: Float64Array, out: Float64Array): void;
  constraints(x: Float64Array, out: Float64Array): void;
  jacobian(x: Float64Array, out: Float64Array): void;
  /** The Hessian of objectiveFactor·f + multipliers·g. */
  hessian(x: Float64Array, objectiveFactor: number, multipliers: Float64Array, out: Float64Array): void;
}

/**
 * - `optimal`: a local optimum within the tolerances; `acceptable`: feasible, and stalled close to one.
 * - `infeasible`: a local minimum of the violation that is not feasible.
 * - The rest say why the solver gave up, and nothing about the problem.
 */
export type Status =
  | 'optimal'
  | 'acceptable'
  | 'infeasible'
  | 'diverging'
  | 'iteration-limit'
  | 'invalid-number'
  | 'numerical-failure'
  | 'stopped';

/** At an optimum, ∇f + Jᵀ·multipliers − lowerMultipliers + upperMultipliers = 0. */
export interface Solution {
  status: Status;
  x: Float64Array;
  objective: number;
  multipliers: Float64Array;
  lowerMultipliers: Float64Array;
  upperMultipliers: Float64Array;
  iterations: number;
}

/** Every back end takes the same options with the same defaults. */
export interface SolveOptions {
  /** Of the scaled optimality error. Default 1e-8. */
  tolerance?: number;
  /** Of the unscaled rows. Default 1e-6. */
  feasibilityTolerance?: number;
  /** Default 500. */
  maxIterations?: number;
  /** The first barrier parameter. `builtin` raises it, up to 1, for slopes of the objective above 1. Default 0.1. */
  initialBarrier?: number;
  /** Stop on the central path at this barrier parameter, well inside the bounds. Default 0. */
  finalBarrier?: number;
  /** How far the start is pushed inside its bounds. Default 0.01. */
  boundPush?: number;
  /** Multipliers to start from, beside `Problem.start`. */
  warmStart?: Pick<Solution, 'multipliers' | 'lowerMultipliers' | 'upperMultipliers'>;
  /** Called once in each iteration; returning false ends the solve as `stopped`. */
  onIteration?: (progress: IterationProgress) => boolean | undefined;
}

export interface IterationProgress {
  iteration: number;
  objective: number;
  primalError: number;
  dualError: number;
  barrier: number;
}

export type SolverName = 'builtin' | 'ipopt' | 'ipopt-wasm';

export interface Solver {
  readonly name: SolverName;
  solve(problem: Problem, options?: SolveOptions): Promise<Solution>;
}
