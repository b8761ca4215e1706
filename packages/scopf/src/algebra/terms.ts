import type { EntryList } from './lists.js';

/**
 * All terms of one shape. A row of a problem is the sum of the terms that name it.
 * The derivatives are added to `out[slots[k]]`, with k running in the order of `declare`.
 */
export interface Terms {
  declare(jacobian: EntryList, hessian: EntryList): void;
  addValues(x: Float64Array, out: Float64Array): void;
  addJacobian(x: Float64Array, slots: Int32Array, out: Float64Array): void;
  addHessian(x: Float64Array, multipliers: Float64Array, slots: Int32Array, out: Float64Array): void;
}

/** In place of a variable or a row that a term does not have. */
export const NONE = -1;
