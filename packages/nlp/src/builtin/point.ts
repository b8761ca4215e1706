import type { Bounds } from './bounds.js';
import type { StandardForm } from './form/standard-form.js';
import { sumNorm } from './vectors.js';

/** Values of the variables, and what the line search judges them by. */
export class Point {
  readonly x: Float64Array;
  readonly gaps: Float64Array;
  /** c(x). */
  readonly rows: Float64Array;
  objective = Number.NaN;
  /** θ = ‖c(x)‖₁. */
  violation = Number.NaN;
  /** Σ (κ_d·gap − ln gap). */
  private barrierTerms = Number.NaN;

  constructor(
    private readonly form: StandardForm,
    private readonly bounds: Bounds,
  ) {
    this.x = new Float64Array(form.lower.length);
    this.gaps = new Float64Array(bounds.count);
    this.rows = new Float64Array(form.sparsity.rowCount);
  }

  /** Brings the rest up to date with `x`. Returns whether all of it is finite. */
  evaluate(barrier: number): boolean {
    this.barrierTerms = this.measureGaps();
    this.objective = this.form.evaluate(this.x, barrier, this.rows);
    this.violation = sumNorm(this.rows);
    return Number.isFinite(this.objective + this.violation + this.barrierTerms);
  }

  /** φ, the objective of the barrier problem. */
  merit(barrier: number): number {
    return this.objective + barrier * this.barrierTerms;
  }

  private measureGaps(): number {
    const { x, gaps } = this;
    const { variables, signs, values, damping } = this.bounds;
    let sum = 0;
    let product = 1;
    for (let k = 0; k < gaps.length; k++) {
      // Rounding may put a variable on its bound.
      const least = Number.EPSILON * Math.abs(values[k]) + 1e-40;
      const gap = signs[k] * (x[variables[k]] - values[k]);
      gaps[k] = Math.max(gap, least);
      sum += damping[k] * gap;
      // One logarithm serves many gaps.
      product *= gaps[k];
      if (product > 1e-200 && product < 1e200) continue;
      sum -= Math.log(product);
      product = 1;
    }
    return sum - Math.log(product);
  }
}
