import { UpdatableLu } from '@var/sparse';
import { SETTINGS } from '../settings.js';
import type { Balance } from './balance.js';
import type { Factors } from './factors.js';
import type { Jacobian } from './jacobian.js';

/**
 * The kept factors in single precision, which are never computed anew: each equation that changes is a correction
 * of rank one. Their error only slows the iteration, whose mismatch stays in double precision.
 * After a whole factorisation, which too many changes force, the plain Jacobian serves until the next start.
 */
export class CompensatedJacobian implements Factors {
  private readonly lu: UpdatableLu;
  /** Matrices by slot: the one that was kept, the one that `lu` now stands for, and rows just assembled. */
  private readonly kept: Float64Array;
  private readonly present: Float64Array;
  private readonly fresh: Float64Array;
  /** `free`, likewise. */
  private readonly keptFree: Float64Array;
  private readonly presentFree: Float64Array;
  /** The equations in which `present` may differ from `kept`. */
  private readonly changed: number[] = [];
  private isPlain = false;

  constructor(
    private readonly balance: Balance,
    private readonly plain: Jacobian,
  ) {
    this.lu = new UpdatableLu(balance.admittances.pattern, SETTINGS.broyden.changeGroups);
    [this.kept, this.present, this.fresh] = [0, 1, 2].map(() => new Float64Array(plain.lu.values.length));
    [this.keptFree, this.presentFree] = [0, 1].map(() => new Float64Array(balance.free.length));
  }

  rowsFor(nodes: number[]): Int32Array {
    return Int32Array.from(new Set(nodes));
  }

  factor(): void {
    this.plain.factor();
    this.isPlain = true;
  }

  /** The plain factors must be those of the present voltages. */
  keep(): void {
    const { balance, plain } = this;
    this.lu.load(plain.lu);
    plain.assemble(0, balance.size, this.kept);
    this.present.set(this.kept);
    this.keptFree.set(balance.free);
    this.presentFree.set(balance.free);
    this.changed.length = 0;
  }

  factorFromKept(nodes: Int32Array): void {
    const { changed } = this;
    for (const equation of changed) this.adopt(equation, this.kept, this.keptFree);
    changed.length = 0;
    this.lu.reset();
    this.isPlain = false;
    this.mend(nodes, false);
  }

  factorRows(nodes: Int32Array): void {
    if (this.isPlain) this.plain.factorRows(this.balance.admittances.pattern.rowsAffectedBy(nodes));
    else this.mend(nodes, true);
  }

  solve(x: Float64Array): void {
    const { changed, presentFree } = this;
    if (this.isPlain) {
      this.plain.solve(x);
      return;
    }
    this.lu.solve(x);
    // A correction holds an unknown only to its rounding, and a set point must stay to the bit.
    for (let k = 0; k < changed.length; k++) x[changed[k]] *= presentFree[changed[k]];
  }

  /** A control changes only which equations are dropped. The others of its node have merely drifted. */
  private mend(nodes: Int32Array, onlyRoles: boolean): void {
    const { present, fresh, presentFree } = this;
    const { free } = this.balance;
    for (let k = 0; k < nodes.length; k++) {
      this.plain.assemble(nodes[k], nodes[k] + 1, fresh);
      for (let equation = 2 * nodes[k]; equation < 2 * nodes[k] + 2; equation++) {
        if (onlyRoles && free[equation] === presentFree[equation]) continue;
        if (!this.lu.change(equation, present, fresh)) {
          this.factorAll();
          return;
        }
        this.adopt(equation, fresh, free);
        this.changed.push(equation);
      }
    }
  }

  /** The last `evaluate` may have covered only the nodes that changed. */
  private factorAll(): void {
    this.balance.refreshInjected();
    this.factor();
  }

  private adopt(equation: number, matrix: Float64Array, free: Float64Array): void {
    const { present } = this;
    const { rowStart } = this.lu.pattern;
    const end = 4 * rowStart[(equation >> 1) + 1];
    for (let at = 4 * rowStart[equation >> 1] + 2 * (equation & 1); at < end; at += 4) {
      present[at] = matrix[at];
      present[at + 1] = matrix[at + 1];
    }
    this.presentFree[equation] = free[equation];
  }
}
