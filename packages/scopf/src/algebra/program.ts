import type { Problem } from '@var/nlp';
import { ArcTerms } from './arc-terms.js';
import type { BranchTerms } from './branch-terms.js';
import { EntryList } from './lists.js';
import { MonomialTerms } from './monomial-terms.js';
import { NONE, type Terms } from './terms.js';

/** A nonlinear program under construction: variables, rows that are sums of terms, and a separable objective. */
export class Program {
  readonly monomials = new MonomialTerms();
  readonly arcs = new ArcTerms();
  private readonly start: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly variableGroups: number[] = [];
  private readonly rowGroups: number[] = [];
  private readonly costs: { variable: number; linear: number; quadratic: number; centre: number }[] = [];
  private readonly absorbers = new Map<number, number[]>();
  private readonly excesses: { row: number; variable: number; sign: number }[] = [];
  private constantCost = 0;
  private groupCount = 0;

  constructor(readonly branches: BranchTerms) {}

  /** A new pivot group: see `Problem.pivotGroups`. */
  group(): number {
    return this.groupCount++;
  }

  variable(start: number, lower: number, upper: number, group = NONE): number {
    this.start.push(Math.min(Math.max(start, lower), upper));
    this.lower.push(lower);
    this.upper.push(upper);
    return this.variableGroups.push(group) - 1;
  }

  has(variable: number): boolean {
    return Number.isInteger(variable) && variable >= 0 && variable < this.start.length;
  }

  row(lower: number, upper: number, group = NONE): number {
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    return this.rowGroups.push(group) - 1;
  }

  /** The row lower ≤ first + sign·second ≤ upper. */
  linearRow(lower: number, first: number, sign: 1 | -1, second: number, upper: number): number {
    const row = this.row(lower, upper);
    this.monomials.add(row, 1, first);
    this.monomials.add(row, sign, second);
    return row;
  }

  addConstant(row: number, value: number): void {
    this.rowLower[row] -= value;
    this.rowUpper[row] -= value;
  }

  /** Adds linear·d + quadratic·d² to the objective, where d = variable − centre. */
  addCost(variable: number, linear: number, quadratic = 0, centre = 0): void {
    this.costs.push({ variable, linear, quadratic, centre });
  }

  addConstantCost(cost: number): void {
    this.constantCost += cost;
  }

  /** Starts `variable`, which enters an equality row with a slope near −1, where it helps to balance that row. */
  startBalanced(row: number, variable: number): void {
    this.absorbers.set(row, [...(this.absorbers.get(row) ?? []), variable]);
  }

  /** A variable, at a price, by which a row may lie below (+1) or above (−1) its bounds. It starts at what the row lacks. */
  excess(row: number, sign: 1 | -1, price: number): number {
    const variable = this.variable(0, 0, Infinity);
    this.monomials.add(row, sign, variable);
    this.addCost(variable, price);
    this.excesses.push({ row, variable, sign });
    return variable;
  }

  finish(): Problem {
    const [variableCount, rowCount] = [this.start.length, this.rowLower.length];
    const allTerms: Terms[] = [this.branches, this.monomials, this.arcs];
    const [jacobianEntries, hessianEntries] = [new EntryList(), new EntryList()];
    const firstEntries = allTerms.map((terms) => {
      const first = { jacobian: jacobianEntries.length, hessian: hessianEntries.length };
      terms.declare(jacobianEntries, hessianEntries);
      return first;
    });
    const costs = this.costs;
    const squares = costs.filter((cost) => cost.quadratic !== 0);
    const firstSquare = hessianEntries.length;
    for (const { variable } of squares) hessianEntries.addSymmetric(variable, variable);
    const jacobian = jacobianEntries.compress(rowCount, variableCount);
    const hessian = hessianEntries.compress(variableCount, variableCount);
    const jacobianSlots = firstEntries.map((first) => jacobian.slots.subarray(first.jacobian));
    const hessianSlots = firstEntries.map((first) => hessian.slots.subarray(first.hessian));
    const constantCost = this.constantCost;

    const problem: Problem = {
      start: Float64Array.from(this.start),
      lower: Float64Array.from(this.lower),
      upper: Float64Array.from(this.upper),
      rowLower: Float64Array.from(this.rowLower),
      rowUpper: Float64Array.from(this.rowUpper),
      jacobianPattern: jacobian.pattern,
      hessianPattern: hessian.pattern,
      pivotGroups: {
        ofVariable: Int32Array.from(this.variableGroups),
        ofRow: Int32Array.from(this.rowGroups),
      },
      objective(x) {
        let sum = constantCost;
        for (const { variable, linear, quadratic, centre } of costs) {
          sum += (x[variable] - centre) * (linear + quadratic * (x[variable] - centre));
        }
        return sum;
      },
      gradient(x, out) {
        out.fill(0);
        for (const { variable, linear, quadratic, centre } of costs) {
          out[variable] += linear + 2 * quadratic * (x[variable] - centre);
        }
      },
      constraints(x, out) {
        out.fill(0);
        for (const terms of allTerms) terms.addValues(x, out);
      },
      jacobian(x, out) {
        out.fill(0);
        for (let k = 0; k < allTerms.length; k++) allTerms[k].addJacobian(x, jacobianSlots[k], out);
      },
      hessian(x, objectiveFactor, multipliers, out) {
        out.fill(0);
        for (let k = 0; k < allTerms.length; k++)
          allTerms[k].addHessian(x, multipliers, hessianSlots[k], out);
        for (let k = 0; k < squares.length; k++) {
          out[hessian.slots[firstSquare + k]] += 2 * objectiveFactor * squares[k].quadratic;
        }
      },
    };
    this.balanceStart(problem);
    this.startExcesses(problem);
    return problem;
  }

  private startExcesses({ start, rowLower, rowUpper, constraints }: Problem): void {
    if (this.excesses.length === 0) return;
    const values = new Float64Array(rowLower.length);
    constraints(start, values);
    for (const { row, variable, sign } of this.excesses) {
      start[variable] = Math.max(0, sign > 0 ? rowLower[row] - values[row] : values[row] - rowUpper[row]);
    }
  }

  private balanceStart({ start, lower, upper, rowLower, constraints }: Problem): void {
    const values = new Float64Array(rowLower.length);
    constraints(start, values);
    for (const [row, variables] of this.absorbers) {
      let residual = values[row] - rowLower[row];
      variables.forEach((variable, k) => {
        const wanted = start[variable] + residual / (variables.length - k);
        const taken = Math.min(Math.max(wanted, lower[variable]), upper[variable]);
        residual -= taken - start[variable];
        start[variable] = taken;
      });
    }
  }
}
