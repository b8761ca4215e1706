/** What Broyden's method solves with: factors of a Jacobian near the present one, which follow changes to a few nodes. */
export interface Factors {
  /** The rows that must be mended when the equations of these nodes change, the nodes among them. */
  rowsFor(nodes: number[]): Int32Array;
  /** Factors at the voltages of the balance's last `evaluate`. */
  factor(): void;
  /** Remembers the present factors for `factorFromKept`. */
  keep(): void;
  /** Takes the factors that were kept, and mends `rows`. */
  factorFromKept(rows: Int32Array): void;
  /** Mends `rows` of the present factors, after controls have acted there. */
  factorRows(rows: Int32Array): void;
  /** Turns a mismatch into a step. With `rows`, it is zero in all others. */
  solve(x: Float64Array, rows?: Int32Array): void;
}
