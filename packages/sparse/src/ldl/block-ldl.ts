import { scaleColumn, solveBackward, solveForward, updateColumn } from './kernels.js';
import { BLOCK, BLOCK_AREA, type SymmetricPattern } from './pattern.js';
import { PIVOT_STRIDE, pivotBlock } from './pivot-block.js';
import { analyse, type BlockStructure, locateEntries } from './symbolic.js';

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
  return new BlockLdl(pattern);
}

class BlockLdl implements SymmetricFactor {
  readonly values: Float64Array;
  readonly slots: Int32Array;
  private readonly structure: BlockStructure;
  private readonly pivots: Float64Array;
  private readonly signs: Int8Array;
  private readonly padded: Float64Array;
  /** By block row: where its block in the column at work lies. */
  private readonly targets: Int32Array;
  /** By block column: its first item whose own column is still to come. */
  private readonly nextItem: Int32Array;

  constructor(pattern: SymmetricPattern) {
    this.structure = analyse(pattern);
    const { places, columns } = this.structure;
    const blockCount = columns.start.length - 1;
    if (BLOCK_AREA * columns.items.length >= 2 ** 31) throw new RangeError('The factor would exceed 16 GB');
    this.slots = locateEntries(pattern, this.structure);
    this.values = new Float64Array(BLOCK_AREA * columns.items.length);
    this.pivots = new Float64Array(PIVOT_STRIDE * blockCount);
    this.signs = new Int8Array(BLOCK * blockCount);
    for (let i = 0; i < places.length; i++) this.signs[places[i]] = pattern.signs[i];
    this.padded = new Float64Array(BLOCK * blockCount);
    this.targets = new Int32Array(blockCount);
    this.nextItem = new Int32Array(blockCount);
  }

  /** Left-looking: column j gathers the updates of the columns in its row, and is then pivoted. */
  factor(leastPositive: number, leastNegative: number): number {
    const { values, pivots, targets, nextItem, signs } = this;
    const { rows } = this.structure;
    const { start, items } = this.structure.columns;
    let negatives = 0;
    for (let j = 0; j < targets.length; j++) {
      for (let item = start[j]; item < start[j + 1]; item++) targets[items[item]] = BLOCK_AREA * item;
      for (let at = rows.start[j]; at < rows.start[j + 1]; at++) {
        const k = rows.items[at];
        updateColumn(values, pivots, k, items, nextItem[k]++, start[k + 1], targets);
      }
      negatives += pivotBlock(values, BLOCK_AREA * start[j], pivots, j, signs, leastPositive, leastNegative);
      scaleColumn(values, pivots, j, start[j], start[j + 1]);
      nextItem[j] = start[j] + 1;
    }
    return negatives;
  }

  solve(x: Float64Array): void {
    const { padded, values } = this;
    const { places, columns } = this.structure;
    padded.fill(0);
    for (let i = 0; i < places.length; i++) padded[places[i]] = x[i];
    solveForward(values, this.pivots, columns.start, columns.items, padded);
    solveBackward(values, columns.start, columns.items, padded);
    for (let i = 0; i < places.length; i++) x[i] = padded[places[i]];
  }
}
