import { type EntryList, IntList } from './lists.js';
import { NONE, type Terms } from './terms.js';

/** Terms c · y · vᵏ, where the factor y, the base v, or neither may be left out. */
export class MonomialTerms implements Terms {
  /** Row, y, v and k of each term. */
  private readonly indices = new IntList();
  private readonly coefficients: number[] = [];

  add(row: number, coefficient: number, factor: number, base = NONE, exponent = 0): void {
    if (coefficient === 0) return;
    this.indices.push(row);
    this.indices.push(factor);
    this.indices.push(exponent > 0 ? base : NONE);
    this.indices.push(exponent);
    this.coefficients.push(coefficient);
  }

  declare(jacobian: EntryList, hessian: EntryList): void {
    const indices = this.indices.values;
    for (let at = 0; at < indices.length; at += 4) {
      const factor = indices[at + 1];
      const base = indices[at + 2];
      if (factor !== NONE) jacobian.add(indices[at], factor);
      if (base === NONE) continue;
      jacobian.add(indices[at], base);
      if (factor !== NONE) hessian.addSymmetric(factor, base);
      if (indices[at + 3] > 1) hessian.addSymmetric(base, base);
    }
  }

  addValues(x: Float64Array, out: Float64Array): void {
    const indices = this.indices.values;
    for (let at = 0; at < indices.length; at += 4) {
      let value = this.coefficients[at >> 2];
      if (indices[at + 1] !== NONE) value *= x[indices[at + 1]];
      if (indices[at + 2] !== NONE) value *= power(x[indices[at + 2]], indices[at + 3]);
      out[indices[at]] += value;
    }
  }

  addJacobian(x: Float64Array, slots: Int32Array, out: Float64Array): void {
    const indices = this.indices.values;
    for (let at = 0, slot = 0; at < indices.length; at += 4) {
      const c = this.coefficients[at >> 2];
      const factor = indices[at + 1];
      const base = indices[at + 2];
      const k = indices[at + 3];
      if (factor !== NONE) out[slots[slot++]] += base === NONE ? c : c * power(x[base], k);
      if (base !== NONE)
        out[slots[slot++]] += c * (factor === NONE ? 1 : x[factor]) * k * power(x[base], k - 1);
    }
  }

  addHessian(x: Float64Array, multipliers: Float64Array, slots: Int32Array, out: Float64Array): void {
    const indices = this.indices.values;
    for (let at = 0, slot = 0; at < indices.length; at += 4) {
      const base = indices[at + 2];
      if (base === NONE) continue;
      const factor = indices[at + 1];
      const k = indices[at + 3];
      const c = this.coefficients[at >> 2] * multipliers[indices[at]] * k;
      if (factor !== NONE) out[slots[slot++]] += c * power(x[base], k - 1);
      if (k > 1)
        out[slots[slot++]] += c * (factor === NONE ? 1 : x[factor]) * (k - 1) * power(x[base], k - 2);
    }
  }
}

/** Far faster than `**` for the small whole exponents that occur. */
function power(base: number, exponent: number): number {
  let result = 1;
  for (let k = 0; k < exponent; k++) result *= base;
  return result;
}
