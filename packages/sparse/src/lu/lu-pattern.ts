import { minimumDegreeOrder } from '../ordering/minimum-degree.js';

/**
 * Where the factors of a structurally symmetric matrix have entries. Rows and columns count in the
 * order of elimination: node i of the graph is row `position[i]`.
 */
export class LuPattern {
  readonly position: Int32Array;
  /** Row i has the slots `rowStart[i] … rowStart[i + 1]`, by rising `column`, its pivot at `diagonal[i]`. */
  readonly rowStart: Int32Array;
  readonly diagonal: Int32Array;
  readonly column: Int32Array;

  /** Takes the graph as `minimumDegreeOrder` does. */
  constructor(
    readonly size: number,
    start: Int32Array,
    neighbours: Int32Array,
  ) {
    const order = minimumDegreeOrder(size, start, neighbours);
    this.position = new Int32Array(size);
    for (let row = 0; row < size; row++) this.position[order[row]] = row;
    const rows = filledRows(order, this.position, start, neighbours);
    this.rowStart = new Int32Array(size + 1);
    for (let row = 0; row < size; row++) this.rowStart[row + 1] = this.rowStart[row] + rows[row].length;
    this.column = new Int32Array(this.rowStart[size]);
    for (let row = 0; row < size; row++) this.column.set(rows[row], this.rowStart[row]);
    this.diagonal = Int32Array.from(rows, (_, row) => this.slot(row, row));
  }

  /** The slot of an entry, or −1 where the factors have none. */
  slot(row: number, column: number): number {
    let [low, high] = [this.rowStart[row], this.rowStart[row + 1] - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.column[middle] < column) low = middle + 1;
      else high = middle;
    }
    return this.column[low] === column ? low : -1;
  }

  /** The rows of the factors that depend on these rows of the matrix: their paths up the elimination tree. */
  rowsAffectedBy(changedRows: Iterable<number>): Int32Array {
    const affected = new Set<number>();
    for (let row of changedRows) {
      while (!affected.has(row)) {
        affected.add(row);
        const parentSlot = this.diagonal[row] + 1;
        if (parentSlot < this.rowStart[row + 1]) row = this.column[parentSlot];
      }
    }
    return Int32Array.from(affected).sort();
  }
}

/** The sorted columns of each row of L + U. Row i of L is the part of the elimination tree that leads to i. */
function filledRows(order: Int32Array, position: Int32Array, start: Int32Array, neighbours: Int32Array) {
  const parent = new Int32Array(order.length).fill(-1);
  const seenBy = new Int32Array(order.length).fill(-1);
  const rows: number[][] = [];
  for (let row = 0; row < order.length; row++) {
    const columns = [row];
    seenBy[row] = row;
    for (let edge = start[order[row]]; edge < start[order[row] + 1]; edge++) {
      for (let k = position[neighbours[edge]]; k < row && seenBy[k] !== row; k = parent[k]) {
        seenBy[k] = row;
        columns.push(k);
        rows[k].push(row);
        if (parent[k] < 0) parent[k] = row;
      }
    }
    rows.push(columns.sort((a, b) => a - b));
  }
  return rows;
}
