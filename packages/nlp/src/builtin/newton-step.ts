// The Newton step on the barrier problem's optimality conditions, with dz eliminated:
//
//   ┌ ∇²L + Σ + δw   Jᵀ  ┐ ┌ dx ┐     ┌ ∇φ + Jᵀ·y ┐        Σ  = z / gap
//   └ J              −δc ┘ └ dy ┘ = − └ c         ┘        dz = (μ − z·dgap) / gap − z
//
// δw makes the matrix convex along the rows, so that dx descends; δc makes up for rows that depend on others.

import type { SymmetricFactor } from '@var/sparse';
import { SETTINGS } from '../settings.js';
import { Direction } from './direction.js';
import type { Iterate } from './iterate.js';
import { isMissed, KktSystem, KktVector } from './kkt/kkt-system.js';
import { maxNorm } from './vectors.js';

export class NewtonStep {
  readonly direction: Direction;
  /** δw of this step. */
  shift = 0;
  /** Whether no step meets all the linearised rows. */
  contradicts = false;
  private lastShift = 0;
  private readonly system: KktSystem;
  private readonly rightSide: KktVector;
  private readonly barrierGradient: Float64Array;

  constructor(
    private readonly iterate: Iterate,
    ldl: SymmetricFactor,
  ) {
    this.system = new KktSystem(iterate.form, ldl);
    this.direction = new Direction(iterate);
    this.rightSide = new KktVector(iterate.form);
    this.barrierGradient = new Float64Array(iterate.point.x.length);
  }

  /** Finds `direction` with as little δw and δc as will do. Returns false if none will. */
  compute(): boolean {
    const { system, iterate } = this;
    this.setRightSide();
    let dualShift = 0;
    for (this.shift = 0; this.shift <= SETTINGS.kkt.shift.most; ) {
      this.setDiagonal();
      const surplus = system.factor(dualShift);
      if (surplus === 0 && system.solve(this.rightSide, this.direction) <= SETTINGS.kkt.worstResidual) {
        if (this.shift > 0) this.lastShift = this.shift;
        this.contradicts = isMissed(dualShift * maxNorm(this.direction.y), this.rightSide);
        this.direction.complete();
        return true;
      }
      if (dualShift === 0 && !(surplus > 0)) dualShift = 1e-8 * iterate.barrier ** 0.25;
      else this.shift = this.nextShift();
    }
    return false;
  }

  /** Solves again on the same factors, with `rows` in place of c. */
  resolve(rows: Float64Array, out: Direction): void {
    for (let i = 0; i < rows.length; i++) this.rightSide.y[i] = -rows[i];
    this.system.solve(this.rightSide, out);
    out.complete();
  }

  /** Solves on the same factors for a small change of the step, refined only if the step had to be. */
  solveChange(rightSide: KktVector, out: KktVector): void {
    if (this.system.wasRefined) this.system.solve(rightSide, out);
    else {
      out.all.set(rightSide.all);
      this.system.substitute(out);
    }
  }

  /** ∇φ·dx. */
  slope(dx: Float64Array): number {
    const { barrierGradient } = this;
    let sum = 0;
    for (let j = 0; j < dx.length; j++) sum += barrierGradient[j] * dx[j];
    return sum;
  }

  /** Forgets the multipliers: puts z on the central path, and estimates y. */
  resetMultipliers(): void {
    this.iterate.centreMultipliers(SETTINGS.multipliers.largestEstimate);
    this.estimateMultipliers();
  }

  /** Sets y to minimise ‖∇f + Jᵀ·y − z‖, or to zero if that fails. */
  estimateMultipliers(): void {
    const { system, rightSide, direction } = this;
    const { form, bounds, point, y, z, barrier } = this.iterate;
    form.differentiate(point.x, barrier);
    form.derivatives.hessian.fill(0);
    system.diagonal.fill(1);
    rightSide.y.fill(0);
    for (let j = 0; j < point.x.length; j++) rightSide.x[j] = -form.derivatives.gradient[j];
    for (let k = 0; k < z.length; k++) rightSide.x[bounds.variables[k]] += bounds.signs[k] * z[k];
    const isSolved =
      system.factor(0) === 0 && system.solve(rightSide, direction) <= SETTINGS.kkt.worstResidual;
    if (isSolved && maxNorm(direction.y) <= SETTINGS.multipliers.largestEstimate) y.set(direction.y);
    else y.fill(0);
  }

  private nextShift(): number {
    const { shift, lastShift } = this;
    if (shift === 0)
      return lastShift === 0
        ? SETTINGS.kkt.shift.first
        : Math.max(SETTINGS.kkt.shift.least, SETTINGS.kkt.shift.decay * lastShift);
    return (
      shift *
      (lastShift === 0 || shift > 1e5 * lastShift
        ? SETTINGS.kkt.shift.firstGrowth
        : SETTINGS.kkt.shift.growth)
    );
  }

  private setRightSide(): void {
    const { barrierGradient } = this;
    const { x, y } = this.rightSide;
    const { form, stationarity, barrier } = this.iterate;
    const { variables, signs, damping } = this.iterate.bounds;
    const { gaps, rows } = this.iterate.point;
    barrierGradient.set(form.derivatives.gradient);
    for (let j = 0; j < x.length; j++) x[j] = -stationarity[j];
    for (let k = 0; k < gaps.length; k++) {
      const push = signs[k] * barrier * (1 / gaps[k] - damping[k]);
      barrierGradient[variables[k]] -= push;
      x[variables[k]] += push;
    }
    for (let i = 0; i < y.length; i++) y[i] = -rows[i];
  }

  private setDiagonal(): void {
    const { diagonal } = this.system;
    const { z, bounds, point } = this.iterate;
    const { hessianDiagonal } = this.iterate.form.derivatives;
    const { coreCount } = this.iterate.form.sparsity;
    // A local variable has curvature from its bound. Its full shift would inflate y, which asks for more shift.
    const localShift = Math.min(this.shift, SETTINGS.kkt.shift.first);
    for (let j = 0; j < diagonal.length; j++)
      diagonal[j] = hessianDiagonal[j] + (j < coreCount || hessianDiagonal[j] < 0 ? this.shift : localShift);
    for (let k = 0; k < z.length; k++) diagonal[bounds.variables[k]] += z[k] / point.gaps[k];
  }
}
