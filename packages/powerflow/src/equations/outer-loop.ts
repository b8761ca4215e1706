import type { Jacobian } from './jacobian.js';

/** How far past a threshold a control must be to act, in p.u. */
export interface Deadband {
  power: number;
  voltage: number;
}

/**
 * A control around Newton's method, which itself knows only equations. Its smooth part follows each
 * evaluation of the balance; its discrete part answers `check`. A control implements the parts that it has.
 */
export interface OuterLoop {
  /** A solve begins: from nothing, or from what `keep` remembered, which neither may change. */
  start(from: 'cold' | 'kept'): void;
  /** Remembers the solution of normal operation, whose factors are exact. */
  keep(): void;
  /** After the injections were evaluated: adds what the control injects to the mismatch. */
  follow(mismatch: Float64Array): void;
  /** After the exact Jacobian was factored. */
  linearise?(jacobian: Jacobian): void;
  /**
   * At or near a solution. An unstable control has changed the equations of some nodes, and added those to
   * `changed`. With `isCycling` it changes only one. A control that has `stepped` can do so only so often,
   * and the rounds count anew.
   */
  check?(deadband: Deadband, isCycling: boolean, changed: number[]): 'stable' | 'unstable' | 'stepped';
  /**
   * Between Newton steps that are slow to converge. A control that chases a voltage out of its reach may have no
   * solution at which to be checked, so it stops at its limit here. Returns whether it changed an equation.
   */
  restrain?(): boolean;
  /** After Jᵀ·λ = ∂g/∂x was solved: corrects λ, and ∂g by each dropped equation, for unknowns of its own. */
  correctAdjoint?(multipliers: Float64Array, byShortfall: Float64Array, bySharedPower: Float64Array): void;
}
