import { SETTINGS } from '../settings.js';
import { Bounds } from './bounds.js';
import { addTransposedProduct, type StandardForm } from './form/standard-form.js';
import { Point } from './point.js';
import { addScaled, maxNorm, sumNorm } from './vectors.js';

/** The relative error that rounding leaves in x. */
const ROUNDING = 10 * Number.EPSILON;

/** The primal and dual variables, and how far they are from the optimality conditions. */
export class Iterate {
  readonly bounds: Bounds;
  point: Point;
  /** Where the line search tries points. */
  trial: Point;
  /** The multipliers of the rows, and of the bounds. */
  readonly y: Float64Array;
  readonly z: Float64Array;
  /** μ. */
  barrier = Number.NaN;
  /** ∇f + Jᵀ·y. */
  readonly stationarity: Float64Array;
  primalError = Number.NaN;
  dualError = Number.NaN;
  /** Of gap·z. */
  meanProduct = Number.NaN;
  private readonly dualResidual: Float64Array;
  private leastProduct = Number.NaN;
  private largestProduct = Number.NaN;
  private dualScale = Number.NaN;
  private productScale = Number.NaN;

  constructor(readonly form: StandardForm) {
    this.bounds = new Bounds(form);
    this.point = new Point(form, this.bounds);
    this.trial = new Point(form, this.bounds);
    this.y = new Float64Array(form.sparsity.rowCount);
    this.z = new Float64Array(this.bounds.count);
    this.stationarity = new Float64Array(form.lower.length);
    this.dualResidual = new Float64Array(form.lower.length);
  }

  /** Takes first derivatives and measures the errors. Returns whether they are finite. */
  measure(): boolean {
    const { form, point, y, z, stationarity } = this;
    form.differentiate(point.x, this.barrier);
    stationarity.set(form.derivatives.gradient);
    addTransposedProduct(form, 1, y, stationarity);
    this.measureBounds();
    this.primalError = maxNorm(point.rows);
    this.dualError = this.resolvableDualError();
    const sumOfZ = sumNorm(z);
    this.dualScale = Math.max(
      1,
      (sumNorm(y) + sumOfZ) / Math.max(1, y.length + z.length) / SETTINGS.multipliers.usual,
    );
    this.productScale = Math.max(1, sumOfZ / Math.max(1, z.length) / SETTINGS.multipliers.usual);
    return Number.isFinite(this.dualError);
  }

  /** ‖gap·z − μ‖∞. */
  complementarityError(barrier: number): number {
    return Math.max(0, this.largestProduct - barrier, barrier - this.leastProduct);
  }

  /** E_μ, the scaled optimality error of the barrier problem. */
  error(barrier: number): number {
    return Math.max(
      this.primalError,
      this.dualError / this.dualScale,
      this.complementarityError(barrier) / this.productScale,
    );
  }

  /** Moves to the trial point. */
  acceptTrial(): void {
    const before = this.point;
    this.point = this.trial;
    this.trial = before;
  }

  moveMultipliers(rowLength: number, dy: Float64Array, boundLength: number, dz: Float64Array): void {
    const { y, z, barrier } = this;
    const { gaps } = this.point;
    addScaled(y, y, rowLength, dy);
    for (let k = 0; k < z.length; k++) {
      const moved = z[k] + boundLength * dz[k];
      const product = moved * gaps[k];
      if (product > SETTINGS.multipliers.mostOffCentre * barrier)
        z[k] = (SETTINGS.multipliers.mostOffCentre * barrier) / gaps[k];
      else
        z[k] =
          product * SETTINGS.multipliers.mostOffCentre < barrier
            ? barrier / SETTINGS.multipliers.mostOffCentre / gaps[k]
            : moved;
    }
  }

  /** Puts the bounds' multipliers on the central path, but none above `most`. */
  centreMultipliers(most: number): void {
    for (let k = 0; k < this.z.length; k++) this.z[k] = Math.min(most, this.barrier / this.point.gaps[k]);
  }

  /** Leaves out what the last digits of x change in the gradient, since no step can mend that. */
  private resolvableDualError(): number {
    const { dualResidual } = this;
    const { x } = this.point;
    const { hessianDiagonal } = this.form.derivatives;
    for (let j = 0; j < x.length; j++) {
      const rounding = ROUNDING * Math.abs(hessianDiagonal[j] * x[j]);
      if (Math.abs(dualResidual[j]) < rounding) dualResidual[j] = 0;
    }
    return maxNorm(dualResidual);
  }

  private measureBounds(): void {
    const { z, dualResidual, barrier } = this;
    const { variables, signs, damping } = this.bounds;
    const { gaps } = this.point;
    dualResidual.set(this.stationarity);
    let sum = 0;
    let least = Infinity;
    let largest = -Infinity;
    for (let k = 0; k < z.length; k++) {
      dualResidual[variables[k]] += signs[k] * (barrier * damping[k] - z[k]);
      const product = gaps[k] * z[k];
      sum += product;
      if (product < least) least = product;
      if (product > largest) largest = product;
    }
    this.meanProduct = sum / Math.max(1, z.length);
    this.leastProduct = least;
    this.largestProduct = largest;
  }
}
