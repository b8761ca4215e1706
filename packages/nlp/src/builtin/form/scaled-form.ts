import type { Problem } from '../../problem.js';
import type { Settings } from '../../settings.js';
import { SETTINGS } from '../../settings.js';
import { maxNorm } from '../vectors.js';
import { ABSENT, type Numbering, numberProblem } from './numbering.js';
import type { Derivatives, Sparsity, StandardForm } from './standard-form.js';

/** The caller's problem in standard form: scaled, without its fixed variables, and with a slack in each inequality. */
export class ScaledForm implements StandardForm {
  readonly dependsOnBarrier = false;
  readonly numbering: Numbering;
  readonly sparsity: Sparsity;
  readonly localRows: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly derivatives: Derivatives;
  /** Strictly inside the bounds. */
  readonly start: Float64Array;
  readonly rowScales: Float64Array;
  objectiveScale = 1;
  /** The value of an equality row; 0 for an inequality. */
  private readonly targets: Float64Array;
  /** What the problem's callbacks read and write, in its own numbering. */
  private readonly own: Record<
    'x' | 'rows' | 'multipliers' | 'gradient' | 'jacobian' | 'hessian',
    Float64Array
  >;

  constructor(
    private readonly problem: Problem,
    settings: Settings,
  ) {
    this.numbering = numberProblem(problem);
    const { sparsity, localRows, rows, sources } = this.numbering;
    const count = sparsity.coreCount + localRows.length;
    this.sparsity = sparsity;
    this.localRows = localRows;
    this.lower = new Float64Array(count);
    this.upper = new Float64Array(count);
    this.start = new Float64Array(count);
    this.rowScales = new Float64Array(rows.length).fill(1);
    this.targets = new Float64Array(rows.length);
    this.derivatives = {
      gradient: new Float64Array(count),
      jacobian: new Float64Array(sources.jacobian.length),
      slopes: new Float64Array(localRows.length).fill(-1),
      hessian: new Float64Array(sources.hessian.length),
      hessianDiagonal: new Float64Array(count),
    };
    this.own = {
      x: problem.lower.slice(),
      rows: new Float64Array(problem.rowLower.length),
      multipliers: new Float64Array(problem.rowLower.length),
      gradient: new Float64Array(problem.start.length),
      jacobian: new Float64Array(problem.jacobianPattern.rows.length),
      hessian: new Float64Array(problem.hessianPattern.rows.length),
    };
    this.placeVariables(settings.boundPush);
    this.differentiate(this.start);
    this.scaleAndRelax(settings.feasibilityTolerance / 10);
    this.placeSlacks(settings.boundPush, settings.feasibilityTolerance / 10);
  }

  evaluate(x: Float64Array, _barrier: number, out: Float64Array): number {
    const { own, rowScales, targets, localRows } = this;
    const { rows, variables } = this.numbering;
    const { coreCount } = this.sparsity;
    this.problem.constraints(this.expand(x), own.rows);
    for (let i = 0; i < rows.length; i++) out[i] = rowScales[i] * (own.rows[rows[i]] - targets[i]);
    for (let j = variables.length; j < x.length; j++) out[localRows[j - coreCount]] -= x[j];
    return this.objectiveScale * this.problem.objective(own.x);
  }

  differentiate(x: Float64Array): void {
    const { own, rowScales, localRows } = this;
    const { variables, sources } = this.numbering;
    const { gradient, jacobian, slopes } = this.derivatives;
    this.problem.gradient(this.expand(x), own.gradient);
    this.problem.jacobian(own.x, own.jacobian);
    gather(gradient, own.gradient, variables, this.objectiveScale);
    gatherRows(jacobian, own.jacobian, sources.jacobian, this.sparsity.rowStart, rowScales);
    for (let k = 0; k < sources.slopes.length; k++)
      slopes[k] = rowScales[localRows[k]] * own.jacobian[sources.slopes[k]];
  }

  differentiateTwice(x: Float64Array, _barrier: number, y: Float64Array, objectiveFactor = 1): void {
    const { own, rowScales } = this;
    const { rows, sources } = this.numbering;
    for (let i = 0; i < rows.length; i++) own.multipliers[rows[i]] = rowScales[i] * y[i];
    this.problem.hessian(this.expand(x), objectiveFactor * this.objectiveScale, own.multipliers, own.hessian);
    gather(this.derivatives.hessian, own.hessian, sources.hessian, 1);
    gather(this.derivatives.hessianDiagonal, own.hessian, sources.hessianDiagonal, 1);
  }

  /** The largest of c(x), in the problem's own units. */
  unscaledViolation(rows: Float64Array): number {
    let largest = 0;
    for (let i = 0; i < rows.length; i++) largest = Math.max(largest, Math.abs(rows[i]) / this.rowScales[i]);
    return largest;
  }

  /** The problem's variables at a point of the form, in an array that the next evaluation overwrites. */
  expand(x: Float64Array): Float64Array {
    const { variables } = this.numbering;
    const all = this.own.x;
    for (let j = 0; j < variables.length; j++) all[variables[j]] = x[j];
    return all;
  }

  private placeVariables(push: number): void {
    const { problem, lower, upper, start } = this;
    const { variables } = this.numbering;
    for (let j = 0; j < variables.length; j++) {
      lower[j] = problem.lower[variables[j]];
      upper[j] = problem.upper[variables[j]];
      start[j] = pushedInside(problem.start[variables[j]], lower[j], upper[j], push);
    }
  }

  /** A bound gives way only so far that moving back onto it shifts no row by more than `allowance`. */
  private scaleAndRelax(allowance: number): void {
    const { rowScales, localRows, lower, upper } = this;
    const { coreCount, rowStart, columns } = this.sparsity;
    const { gradient, jacobian, slopes } = this.derivatives;
    const inRow = new Float64Array(rowScales.length);
    const inColumn = new Float64Array(this.numbering.variables.length);
    const note = (row: number, column: number, slope: number) => {
      inRow[row] = Math.max(inRow[row], Math.abs(slope));
      inColumn[column] = Math.max(inColumn[column], Math.abs(slope));
    };
    for (let i = 0; i < inRow.length; i++)
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) note(i, columns[k], jacobian[k]);
    for (let j = coreCount; j < inColumn.length; j++)
      note(localRows[j - coreCount], j, slopes[j - coreCount]);
    this.objectiveScale = scaleFor(maxNorm(gradient));
    for (let i = 0; i < inRow.length; i++) rowScales[i] = scaleFor(inRow[i]);
    for (let j = 0; j < inColumn.length; j++) {
      const most = inColumn[j] > 0 ? allowance / inColumn[j] : allowance;
      lower[j] -= relaxation(lower[j], most);
      upper[j] += relaxation(upper[j], most);
    }
  }

  private placeSlacks(push: number, allowance: number): void {
    const { problem, lower, upper, start, own, rowScales } = this;
    const { rows, variables } = this.numbering;
    problem.constraints(this.expand(start), own.rows);
    for (let i = 0; i < rows.length; i++) this.targets[i] = problem.rowLower[rows[i]];
    for (let j = variables.length; j < start.length; j++) {
      const i = this.localRows[j - this.sparsity.coreCount];
      const [least, most] = [problem.rowLower[rows[i]], problem.rowUpper[rows[i]]];
      this.targets[i] = 0;
      lower[j] = rowScales[i] * (least - relaxation(least, allowance));
      upper[j] = rowScales[i] * (most + relaxation(most, allowance));
      start[j] = pushedInside(rowScales[i] * own.rows[rows[i]], lower[j], upper[j], push);
    }
  }
}

function scaleFor(slope: number): number {
  return slope > SETTINGS.scaling.steepest
    ? Math.max(SETTINGS.scaling.leastScale, SETTINGS.scaling.steepest / slope)
    : 1;
}

function relaxation(bound: number, most: number): number {
  return Math.min(SETTINGS.scaling.relaxation * Math.max(1, Math.abs(bound)), most);
}

function pushedInside(value: number, lower: number, upper: number, push: number): number {
  const room = Math.min(push, 0.49) * (upper - lower);
  const least = lower > -Infinity ? lower + Math.min(push * Math.max(1, Math.abs(lower)), room) : lower;
  const most = upper < Infinity ? upper - Math.min(push * Math.max(1, Math.abs(upper)), room) : upper;
  return Math.min(Math.max(value, least), most);
}

function gather(out: Float64Array, values: Float64Array, sources: Int32Array, scale: number): void {
  for (let k = 0; k < sources.length; k++) out[k] = sources[k] === ABSENT ? 0 : scale * values[sources[k]];
}

function gatherRows(
  out: Float64Array,
  values: Float64Array,
  sources: Int32Array,
  rowStart: Int32Array,
  scales: Float64Array,
): void {
  for (let i = 0; i < scales.length; i++)
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) out[k] = scales[i] * values[sources[k]];
}
