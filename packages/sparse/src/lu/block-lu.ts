import type { LuPattern } from './lu-pattern.js';

/** A pivot whose least singular value is below this is shifted by it. Suits entries of 1e-3 and more. */
const LEAST_PIVOT = 1e-8;

/**
 * A = L·U for a sparse matrix of 2×2 blocks, in place and row by row, with the diagonal blocks as pivots.
 * U has a unit diagonal, and the pivots of L are stored inverted. As no rows are exchanged, a singular
 * pivot is shifted: the factors are then those of a nearby matrix, which serves an iterative caller.
 */
export class BlockLu {
  /** Four to a slot of the pattern, row-major. Write the matrix here, with zeros in the other slots. */
  readonly values: Float64Array;
  private readonly offsetOfColumn: Int32Array;

  constructor(
    readonly pattern: LuPattern,
    values: Float64Array = new Float64Array(4 * pattern.column.length),
  ) {
    this.values = values;
    this.offsetOfColumn = new Int32Array(pattern.size);
  }

  /**
   * Turns one row of the matrix into that row of the factors. Call it for all rows in rising order or,
   * after a change to a few, for those of `pattern.rowsAffectedBy`.
   */
  factorRow(row: number): void {
    const { values, offsetOfColumn } = this;
    const { rowStart, diagonal, column } = this.pattern;
    const first = rowStart[row];
    const pivot = diagonal[row];
    const end = rowStart[row + 1];
    if (first < pivot) for (let slot = first; slot < end; slot++) offsetOfColumn[column[slot]] = slot << 2;
    for (let slot = first; slot < pivot; slot++) {
      const l = slot << 2;
      const l00 = values[l];
      const l01 = values[l | 1];
      const l10 = values[l | 2];
      const l11 = values[l | 3];
      const above = column[slot];
      for (let source = diagonal[above] + 1, stop = rowStart[above + 1]; source < stop; source++) {
        const u = source << 2;
        const u00 = values[u];
        const u01 = values[u | 1];
        const u10 = values[u | 2];
        const u11 = values[u | 3];
        const target = offsetOfColumn[column[source]];
        values[target] -= l00 * u00 + l01 * u10;
        values[target | 1] -= l00 * u01 + l01 * u11;
        values[target | 2] -= l10 * u00 + l11 * u10;
        values[target | 3] -= l10 * u01 + l11 * u11;
      }
    }
    const d = pivot << 2;
    invertPivot(values, d);
    const d00 = values[d];
    const d01 = values[d | 1];
    const d10 = values[d | 2];
    const d11 = values[d | 3];
    for (let slot = pivot + 1; slot < end; slot++) {
      const u = slot << 2;
      const u00 = values[u];
      const u01 = values[u | 1];
      const u10 = values[u | 2];
      const u11 = values[u | 3];
      values[u] = d00 * u00 + d01 * u10;
      values[u | 1] = d00 * u01 + d01 * u11;
      values[u | 2] = d10 * u00 + d11 * u10;
      values[u | 3] = d10 * u01 + d11 * u11;
    }
  }

  /**
   * Overwrites b, two to a row, with the x of A·x = b. Where b is zero in all but a few rows,
   * `rows` from `pattern.rowsAffectedBy` saves half of the work.
   */
  solve(x: Float64Array, rows?: Int32Array): void {
    if (rows) for (let k = 0; k < rows.length; k++) this.forward(x, rows[k], rows[k] + 1);
    else this.forward(x, 0, this.pattern.size);
    this.backward(x);
  }

  /** Overwrites b with the x of Aᵀ·x = b. Quicker where b is sparse. */
  solveTransposed(x: Float64Array): void {
    const { values } = this;
    const { size, rowStart, diagonal } = this.pattern;
    for (let row = 0; row < size; row++) {
      if (x[2 * row] !== 0 || x[2 * row + 1] !== 0)
        this.scatter(x, row, diagonal[row] + 1, rowStart[row + 1]);
    }
    for (let row = size - 1; row >= 0; row--) {
      const d = diagonal[row] << 2;
      const x0 = x[2 * row];
      const x1 = x[2 * row + 1];
      x[2 * row] = values[d] * x0 + values[d | 2] * x1;
      x[2 * row + 1] = values[d | 1] * x0 + values[d | 3] * x1;
      this.scatter(x, row, rowStart[row], diagonal[row]);
    }
  }

  private forward(x: Float64Array, firstRow: number, endRow: number): void {
    const { values } = this;
    const { rowStart, diagonal, column } = this.pattern;
    for (let row = firstRow; row < endRow; row++) {
      const i = row << 1;
      const pivot = diagonal[row];
      let x0 = x[i];
      let x1 = x[i | 1];
      for (let slot = rowStart[row]; slot < pivot; slot++) {
        const l = slot << 2;
        const j = column[slot] << 1;
        const y0 = x[j];
        const y1 = x[j | 1];
        x0 -= values[l] * y0 + values[l | 1] * y1;
        x1 -= values[l | 2] * y0 + values[l | 3] * y1;
      }
      const d = pivot << 2;
      x[i] = values[d] * x0 + values[d | 1] * x1;
      x[i | 1] = values[d | 2] * x0 + values[d | 3] * x1;
    }
  }

  private backward(x: Float64Array): void {
    const { values } = this;
    const { size, rowStart, diagonal, column } = this.pattern;
    for (let row = size - 1; row >= 0; row--) {
      const i = row << 1;
      let x0 = x[i];
      let x1 = x[i | 1];
      for (let slot = rowStart[row + 1] - 1, pivot = diagonal[row]; slot > pivot; slot--) {
        const u = slot << 2;
        const j = column[slot] << 1;
        const y0 = x[j];
        const y1 = x[j | 1];
        x0 -= values[u] * y0 + values[u | 1] * y1;
        x1 -= values[u | 2] * y0 + values[u | 3] * y1;
      }
      x[i] = x0;
      x[i | 1] = x1;
    }
  }

  /** x[column] −= blockᵀ · x[row] for some slots of a row. */
  private scatter(x: Float64Array, row: number, first: number, end: number): void {
    const { values } = this;
    const { column } = this.pattern;
    const x0 = x[2 * row];
    const x1 = x[2 * row + 1];
    for (let slot = first; slot < end; slot++) {
      const block = slot << 2;
      const j = column[slot] << 1;
      x[j] -= values[block] * x0 + values[block | 2] * x1;
      x[j | 1] -= values[block | 1] * x0 + values[block | 3] * x1;
    }
  }
}

export function invertPivot(values: Float64Array, at: number): void {
  let a = values[at];
  const b = values[at | 1];
  const c = values[at | 2];
  let d = values[at | 3];
  const norm = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
  if (Math.abs(a * d - b * c) <= LEAST_PIVOT * norm) {
    const shift = a + d < 0 ? -LEAST_PIVOT : LEAST_PIVOT;
    a += shift;
    d += shift;
  }
  const inverse = 1 / (a * d - b * c);
  values[at] = d * inverse;
  values[at | 1] = -b * inverse;
  values[at | 2] = -c * inverse;
  values[at | 3] = a * inverse;
}
