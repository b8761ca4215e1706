import { SETTINGS } from '../settings.js';
import type { StandardForm } from './form/standard-form.js';

/** The finite bounds as one list. Bound k has the *gap* signs[k]·(x[variables[k]] − values[k]) > 0. */
export class Bounds {
  readonly count: number;
  readonly variables: Int32Array;
  readonly signs: Float64Array;
  readonly values: Float64Array;
  /** κ_d if the variable has no other bound, else 0. */
  readonly damping: Float64Array;

  constructor({ lower, upper }: StandardForm) {
    let count = 0;
    for (let j = 0; j < lower.length; j++)
      count += Number(lower[j] > -Infinity) + Number(upper[j] < Infinity);
    this.count = count;
    this.variables = new Int32Array(count);
    this.signs = new Float64Array(count);
    this.values = new Float64Array(count);
    this.damping = new Float64Array(count);
    for (let j = 0, k = 0; j < lower.length; j++) {
      if (lower[j] > -Infinity) this.set(k++, j, 1, lower[j], upper[j] === Infinity);
      if (upper[j] < Infinity) this.set(k++, j, -1, upper[j], lower[j] === -Infinity);
    }
  }

  private set(k: number, variable: number, sign: number, value: number, isAlone: boolean): void {
    this.variables[k] = variable;
    this.signs[k] = sign;
    this.values[k] = value;
    this.damping[k] = isAlone ? SETTINGS.barrier.damping : 0;
  }
}
