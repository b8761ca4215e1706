import { createKernel } from './kernel.js';
import { BLOCK, type SymmetricPattern } from './pattern.js';
import { analyse, locateEntries } from './symbolic.js';

/** Factors the symmetric, possibly indefinite matrices of one pattern, and allocates nothing to do so. */
export interface SymmetricFactor {
  /** To set the matrix, fill this with zeros and add the pattern's entry k to `values[slots[k]]`. */
  readonly values: Float64Array;
  readonly slots: Int32Array;
  /**
   * Overwrites `values` with the factors. A pivot that is smaller in size than the least for its
   * unknown's sign is replaced by that. Returns the number of negative eigenvalues, or NaN if a value is
   * not finite.
   */
  factor(leastPositive: number, leastNegative: number): number;
  /** Overwrites a right-hand side with the solution. */
  solve(x: Float64Array): void;
}

/**
 * Orders and analyses a pattern for L·D·Lᵀ. Pivots are chosen by value within blocks of four, never across
 * them, so the structure is fixed; where that costs accuracy, the caller refines the solution.
 */
export function analyseLdl(pattern: SymmetricPattern): SymmetricFactor {
  const structure = analyse(pattern);
  const { places } = structure;
  const { routines, values, vector, signs } = createKernel(structure);
  const columnCount = vector.length / BLOCK;
  for (let i = 0; i < places.length; i++) signs[places[i]] = pattern.signs[i];
  return {
    values,
    slots: locateEntries(pattern, structure),
    factor: (leastPositive, leastNegative) => routines.factor(columnCount, leastPositive, leastNegative),
    solve(x) {
      vector.fill(0);
      for (let i = 0; i < places.length; i++) vector[places[i]] = x[i];
      routines.solveForward(columnCount);
      routines.solveBackward(columnCount);
      for (let i = 0; i < places.length; i++) x[i] = vector[places[i]];
    },
  };
}
