//   ┌ H   Jᵀ  ┐ ┌ dx ┐   ┌ bx ┐
//   └ J   −δc ┘ └ dy ┘ = └ by ┘
//
// A local variable with diagonal h and slope a has dx = (bx − a·dy) / h. Putting that into its row leaves
// J·dx − C·dy = by − Σ a·bx / h, with the *compliance* C = δc + Σ a² / h: a sum that cannot cancel, however
// stiff the row is. A condensed row is solved for dy in turn. What remains is condensed-matrix.ts.

import type { SymmetricFactor } from '@var/sparse';
import { SETTINGS } from '../../settings.js';
import { addTransposedProduct, type StandardForm } from '../form/standard-form.js';
import { addScaled, maxNorm } from '../vectors.js';
import { assemble } from './condensed-matrix.js';

/** A vector over the variables and the rows, whole and in those two parts. */
export class KktVector {
  readonly all: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;

  constructor({ lower, sparsity }: StandardForm) {
    this.all = new Float64Array(lower.length + sparsity.rowCount);
    this.x = this.all.subarray(0, lower.length);
    this.y = this.all.subarray(lower.length);
  }
}

/** Whether a solution that is off by this much in a row has missed the rows. */
export function isMissed(error: number, rightSide: KktVector): boolean {
  return error > 1e-6 && error > 0.01 * maxNorm(rightSide.y);
}

export class KktSystem {
  /** The diagonal of H, which the caller sets. The rest of H, and J, are the form's derivatives. */
  readonly diagonal: Float64Array;
  /** Whether the factors alone were not accurate enough for the last solve. */
  wasRefined = false;
  private readonly compliance: Float64Array;
  private readonly reduced: Float64Array;
  private readonly residual: KktVector;
  private dualShift = 0;

  constructor(
    private readonly form: StandardForm,
    private readonly ldl: SymmetricFactor,
  ) {
    const { coreCount, keptCount, rowCount } = form.sparsity;
    this.diagonal = new Float64Array(form.lower.length);
    this.compliance = new Float64Array(rowCount);
    this.reduced = new Float64Array(coreCount + keptCount);
    this.residual = new KktVector(form);
  }

  /** Returns how many more negative eigenvalues there are than rows: 0 if H is convex along the rows. */
  factor(dualShift: number): number {
    const { diagonal, compliance } = this;
    const { sparsity, derivatives, localRows } = this.form;
    const { coreCount, keptCount, rowCount } = sparsity;
    const { slopes } = derivatives;
    this.dualShift = dualShift;
    compliance.fill(dualShift);
    let negatives = 0;
    for (let k = 0; k < localRows.length; k++) {
      compliance[localRows[k]] += (slopes[k] * slopes[k]) / diagonal[coreCount + k];
      if (diagonal[coreCount + k] < 0) negatives++;
    }
    for (let i = keptCount; i < rowCount; i++) {
      if (compliance[i] < 0) continue;
      negatives++;
      if (compliance[i] > 1e-8) continue;
      let square = 0;
      for (let k = sparsity.rowStart[i]; k < sparsity.rowStart[i + 1]; k++)
        square += derivatives.jacobian[k] ** 2;
      compliance[i] = Math.max(compliance[i], SETTINGS.kkt.leastCompliance * square);
    }
    assemble(this.ldl, sparsity, derivatives, diagonal, compliance);
    return (
      negatives + this.ldl.factor(SETTINGS.kkt.leastPivot.variable, SETTINGS.kkt.leastPivot.row) - rowCount
    );
  }

  /** Solves with iterative refinement, and returns the relative residual: infinite if the matrix is singular. */
  solve(rightSide: KktVector, out: KktVector): number {
    const { residual } = this;
    const size = maxNorm(rightSide.all);
    out.all.set(rightSide.all);
    if (size === 0) return 0;
    this.substitute(out);
    const scale = size + Math.min(maxNorm(out.all), SETTINGS.kkt.largestGain * size);
    for (let round = 0, before = Infinity; ; round++) {
      this.findResidual(rightSide, out);
      const error = maxNorm(residual.all) / scale;
      this.wasRefined = round > 0;
      // Rows that contradict each other give a huge dy, beside which any residual looks small.
      if (!(error > SETTINGS.kkt.refined && error < before / 2) || round === SETTINGS.kkt.mostRefinements)
        return isMissed(maxNorm(residual.y), rightSide) ? Infinity : error;
      before = error;
      this.substitute(residual);
      addScaled(out.all, out.all, 1, residual.all);
    }
  }

  /** Overwrites a right-hand side with the solution that the factors give. */
  substitute(vector: KktVector): void {
    this.condense(vector);
    this.ldl.solve(this.reduced);
    this.expand(vector);
  }

  private condense({ x, y }: KktVector): void {
    const { diagonal, compliance, reduced } = this;
    const { localRows } = this.form;
    const { coreCount, keptCount, rowCount, rowStart, columns } = this.form.sparsity;
    const { jacobian, slopes } = this.form.derivatives;
    for (let k = 0; k < localRows.length; k++)
      y[localRows[k]] -= (slopes[k] * x[coreCount + k]) / diagonal[coreCount + k];
    for (let j = 0; j < coreCount; j++) reduced[j] = x[j];
    for (let i = 0; i < keptCount; i++) reduced[coreCount + i] = y[i];
    for (let i = keptCount; i < rowCount; i++) {
      const weight = y[i] / compliance[i];
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++)
        reduced[columns[k]] += weight * jacobian[k];
    }
  }

  private expand({ x, y }: KktVector): void {
    const { diagonal, compliance, reduced } = this;
    const { localRows } = this.form;
    const { coreCount, keptCount, rowCount, rowStart, columns } = this.form.sparsity;
    const { jacobian, slopes } = this.form.derivatives;
    for (let j = 0; j < coreCount; j++) x[j] = reduced[j];
    for (let i = 0; i < keptCount; i++) y[i] = reduced[coreCount + i];
    for (let i = keptCount; i < rowCount; i++) {
      let sum = -y[i];
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) sum += jacobian[k] * x[columns[k]];
      y[i] = sum / compliance[i];
    }
    for (let k = 0, j = coreCount; k < localRows.length; k++, j++)
      x[j] = (x[j] - slopes[k] * y[localRows[k]]) / diagonal[j];
  }

  private findResidual(rightSide: KktVector, solution: KktVector): void {
    const { residual } = this;
    residual.all.set(rightSide.all);
    this.subtractHessianProduct(solution.x, residual.x);
    addTransposedProduct(this.form, -1, solution.y, residual.x);
    this.subtractRowProduct(solution, residual.y);
  }

  private subtractHessianProduct(x: Float64Array, out: Float64Array): void {
    const { diagonal } = this;
    const { hessianRows, hessianColumns } = this.form.sparsity;
    const { hessian } = this.form.derivatives;
    for (let j = 0; j < x.length; j++) out[j] -= diagonal[j] * x[j];
    for (let k = 0; k < hessian.length; k++) {
      out[hessianRows[k]] -= hessian[k] * x[hessianColumns[k]];
      out[hessianColumns[k]] -= hessian[k] * x[hessianRows[k]];
    }
  }

  private subtractRowProduct({ x, y }: KktVector, out: Float64Array): void {
    const { localRows } = this.form;
    const { coreCount, rowStart, columns } = this.form.sparsity;
    const { jacobian, slopes } = this.form.derivatives;
    for (let i = 0; i < y.length; i++) {
      let sum = -this.dualShift * y[i];
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) sum += jacobian[k] * x[columns[k]];
      out[i] -= sum;
    }
    for (let k = 0; k < localRows.length; k++) out[localRows[k]] -= slopes[k] * x[coreCount + k];
  }
}
