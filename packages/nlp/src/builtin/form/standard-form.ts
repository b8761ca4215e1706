// What the method works on:   minimise f(x)   subject to   c(x) = 0,   lower ≤ x ≤ upper.
//
// The *core* variables come first. Each of the rest is *local*: it has a bound, enters one row, and meets
// no other variable in the Hessian, so that the Newton system is rid of it by one division. The slack of an
// inequality is local.

/** The sparsity of the core, which a problem shares with its feasibility phase. */
export interface Sparsity {
  coreCount: number;
  rowCount: number;
  /** Rows from here on are short inequalities, which the Newton system condenses. */
  keptCount: number;
  /** The Jacobian by rows. */
  rowStart: Int32Array;
  columns: Int32Array;
  /** The Hessian under its diagonal. */
  hessianRows: Int32Array;
  hessianColumns: Int32Array;
}

export interface Derivatives {
  gradient: Float64Array;
  jacobian: Float64Array;
  /** By local variable: its entry in the Jacobian. */
  slopes: Float64Array;
  hessian: Float64Array;
  hessianDiagonal: Float64Array;
}

export interface StandardForm {
  readonly sparsity: Sparsity;
  /** By local variable: its row. */
  readonly localRows: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly derivatives: Derivatives;
  /** Whether f changes with the barrier parameter. */
  readonly dependsOnBarrier: boolean;
  /** Writes c(x) and returns f(x). */
  evaluate(x: Float64Array, barrier: number, rows: Float64Array): number;
  /** Sets the gradient, the Jacobian and the slopes. */
  differentiate(x: Float64Array, barrier: number): void;
  /** Sets the Hessian of f + y·c. */
  differentiateTwice(x: Float64Array, barrier: number, y: Float64Array): void;
}

/** out += factor·Jᵀ·y. */
export function addTransposedProduct(
  form: StandardForm,
  factor: number,
  y: Float64Array,
  out: Float64Array,
): void {
  const { coreCount, rowCount, rowStart, columns } = form.sparsity;
  const { jacobian, slopes } = form.derivatives;
  const { localRows } = form;
  for (let row = 0; row < rowCount; row++) {
    const weight = factor * y[row];
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++)
      out[columns[k]] += weight * jacobian[k];
  }
  for (let k = 0; k < localRows.length; k++) out[coreCount + k] += factor * slopes[k] * y[localRows[k]];
}
