import { NONE } from '../algebra/terms.js';
import type { LimitLabel } from '../limits.js';
import type { TupleModel } from '../tuple-model.js';

/** c·y, or c·y·vᵏ for a whole k ≥ 0, where y and v are different variables. */
export type Term = readonly [c: number, y: number] | readonly [c: number, y: number, v: number, k: number];

/** min ≤ Σ terms ≤ max. A bound that is left out is infinite. */
export interface Inequality {
  terms: readonly Term[];
  min?: number;
  max?: number;
  /** Makes it a limit: the result lists it with its price where it binds, and it is elastic where its kind is. */
  limit?: LimitLabel;
}

/** Adds a row to a tuple, with its exact derivatives. Returns its index among the rows and the multipliers. */
export function constrain(
  { program, limits }: TupleModel,
  { terms, min = -Infinity, max = Infinity, limit }: Inequality,
): number {
  if (!(min <= max)) throw new RangeError(`a constraint has the empty range from ${min} to ${max}`);
  const row = limit ? limits.row(limit, min, max) : program.row(min, max);
  for (const term of terms) {
    const [c, y, v = NONE, k = 0] = term;
    // A wrong index would not fail later: it would give wrong derivatives.
    const isPower = program.has(v) && v !== y && Number.isInteger(k) && k >= 0;
    if (!Number.isFinite(c) || !program.has(y) || (term.length > 2 && !isPower))
      throw new RangeError(`the term [${term.join(', ')}] is not c·y or c·y·vᵏ in variables of the program`);
    program.monomials.add(row, c, y, v, k);
  }
  return row;
}
