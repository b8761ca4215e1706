import { SETTINGS } from '../../settings.js';
import { joined } from './numbering.js';
import type { ScaledForm } from './scaled-form.js';
import type { Derivatives, Sparsity, StandardForm } from './standard-form.js';

/**
 * minimise ρ·Σ(p + n) + ½·√μ·‖W·(x − centre)‖²   subject to   c(x) − p + n = 0,   p, n ≥ 0.
 * The variables are x, then p, then n. The second term keeps the point near where it was, and fades with μ.
 */
export class FeasibilityForm implements StandardForm {
  readonly dependsOnBarrier = true;
  readonly sparsity: Sparsity;
  readonly localRows: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly derivatives: Derivatives;
  /** The second term, and c(x), at the point last evaluated. */
  pull = 0;
  private readonly innerRows: Float64Array;
  private readonly innerX: Float64Array;
  private readonly centre: Float64Array;
  /** W². */
  private readonly weights: Float64Array;

  constructor(private readonly inner: ScaledForm) {
    const { rowCount } = inner.sparsity;
    const innerCount = inner.lower.length;
    const count = innerCount + 2 * rowCount;
    const everyRow = new Int32Array(rowCount).map((_, row) => row);
    this.sparsity = inner.sparsity;
    this.localRows = joined(inner.localRows, joined(everyRow, everyRow));
    this.lower = new Float64Array(count);
    this.upper = new Float64Array(count).fill(Infinity);
    this.lower.set(inner.lower);
    this.upper.set(inner.upper);
    this.derivatives = {
      ...inner.derivatives,
      gradient: new Float64Array(count).fill(SETTINGS.restoration.violationPrice),
      slopes: new Float64Array(this.localRows.length).fill(-1).fill(1, inner.localRows.length + rowCount),
      hessianDiagonal: new Float64Array(count),
    };
    this.innerRows = new Float64Array(rowCount);
    this.innerX = new Float64Array(innerCount);
    this.centre = new Float64Array(innerCount);
    this.weights = new Float64Array(innerCount);
  }

  centreOn(x: Float64Array): void {
    this.centre.set(x);
    for (let j = 0; j < x.length; j++) this.weights[j] = 1 / Math.max(1, x[j] * x[j]);
  }

  /** Sets p and n to the best for this x and μ, which also meets every row. */
  absorbViolation(x: Float64Array, barrier: number): void {
    const { innerRows } = this;
    this.inner.evaluate(this.innerPart(x), barrier, innerRows);
    const least = barrier / SETTINGS.restoration.violationPrice;
    for (let i = 0, p = this.innerX.length; i < innerRows.length; i++, p++) {
      const size = Math.abs(innerRows[i]);
      const smaller = (least + least ** 2 / (Math.hypot(least, size) + size)) / 2;
      x[p] = smaller + Math.max(innerRows[i], 0);
      x[p + innerRows.length] = smaller + Math.max(-innerRows[i], 0);
    }
  }

  evaluate(x: Float64Array, barrier: number, rows: Float64Array): number {
    const { innerRows, centre, weights } = this;
    const innerObjective = this.inner.evaluate(this.innerPart(x), barrier, innerRows);
    let violation = 0;
    for (let i = 0, p = centre.length; i < rows.length; i++, p++) {
      rows[i] = innerRows[i] - x[p] + x[p + rows.length];
      violation += x[p] + x[p + rows.length];
    }
    let distance = 0;
    for (let j = 0; j < centre.length; j++) distance += weights[j] * (x[j] - centre[j]) * (x[j] - centre[j]);
    // There would be no way back from a point at which the real objective is undefined.
    if (!Number.isFinite(innerObjective)) return Number.NaN;
    this.pull = 0.5 * Math.sqrt(barrier) * distance;
    return SETTINGS.restoration.violationPrice * violation + this.pull;
  }

  differentiate(x: Float64Array, barrier: number): void {
    const { centre, weights } = this;
    const { gradient, slopes } = this.derivatives;
    this.inner.differentiate(this.innerPart(x));
    slopes.set(this.inner.derivatives.slopes);
    for (let j = 0; j < centre.length; j++)
      gradient[j] = Math.sqrt(barrier) * weights[j] * (x[j] - centre[j]);
  }

  differentiateTwice(x: Float64Array, barrier: number, y: Float64Array): void {
    const { weights } = this;
    this.inner.differentiateTwice(this.innerPart(x), barrier, y, 0);
    const ofRows = this.inner.derivatives.hessianDiagonal;
    for (let j = 0; j < weights.length; j++)
      this.derivatives.hessianDiagonal[j] = ofRows[j] + Math.sqrt(barrier) * weights[j];
  }

  private innerPart(x: Float64Array): Float64Array {
    for (let j = 0; j < this.innerX.length; j++) this.innerX[j] = x[j];
    return this.innerX;
  }
}
