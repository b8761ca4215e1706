import { type Arc, evaluateArc } from '@var/capability';
import type { EntryList } from './lists.js';
import { NONE, type Terms } from './terms.js';

/** An active power: a variable, or with `NONE` the constant `value`. */
export interface ActivePower {
  variable: number;
  value: number;
}

/** Terms −Q(V, P), where Q is an arc of a device's capability, (26)–(30). */
export class ArcTerms implements Terms {
  private readonly terms: { row: number; arc: Arc; vm: number; p: ActivePower }[] = [];
  private readonly derivatives = new Float64Array(6);

  add(row: number, arc: Arc, vm: number, p: ActivePower): void {
    this.terms.push({ row, arc, vm, p });
  }

  declare(jacobian: EntryList, hessian: EntryList): void {
    for (const { row, vm, p } of this.terms) {
      jacobian.add(row, vm);
      hessian.addSymmetric(vm, vm);
      if (p.variable === NONE) continue;
      jacobian.add(row, p.variable);
      hessian.addSymmetric(vm, p.variable);
      hessian.addSymmetric(p.variable, p.variable);
    }
  }

  addValues(x: Float64Array, out: Float64Array): void {
    for (let term = 0; term < this.terms.length; term++)
      out[this.terms[term].row] -= this.evaluate(term, x)[0];
  }

  addJacobian(x: Float64Array, slots: Int32Array, out: Float64Array): void {
    for (let term = 0, slot = 0; term < this.terms.length; term++) {
      const derivatives = this.evaluate(term, x);
      out[slots[slot++]] -= derivatives[1];
      if (this.terms[term].p.variable !== NONE) out[slots[slot++]] -= derivatives[2];
    }
  }

  addHessian(x: Float64Array, multipliers: Float64Array, slots: Int32Array, out: Float64Array): void {
    for (let term = 0, slot = 0; term < this.terms.length; term++) {
      const { row, p } = this.terms[term];
      const derivatives = this.evaluate(term, x);
      const end = p.variable === NONE ? 4 : 6;
      for (let k = 3; k < end; k++) out[slots[slot++]] -= multipliers[row] * derivatives[k];
    }
  }

  private evaluate(term: number, x: Float64Array): Float64Array {
    const { arc, vm, p } = this.terms[term];
    evaluateArc(arc, x[vm], p.variable === NONE ? p.value : x[p.variable], this.derivatives);
    return this.derivatives;
  }
}
