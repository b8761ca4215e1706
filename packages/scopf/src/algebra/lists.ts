import type { Pattern } from '@var/nlp';

/** A growing list of integers. A problem of all tuples has tens of millions, too many for a plain array. */
export class IntList {
  private buffer = new Int32Array(256);
  length = 0;

  push(value: number): void {
    if (this.length === this.buffer.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer[this.length++] = value;
  }

  get values(): Int32Array {
    return this.buffer.subarray(0, this.length);
  }
}

/** The positions that terms write to in a sparse matrix, in the order in which they write. */
export class EntryList {
  private readonly rows = new IntList();
  private readonly columns = new IntList();

  get length(): number {
    return this.rows.length;
  }

  add(row: number, column: number): void {
    this.rows.push(row);
    this.columns.push(column);
  }

  /** An entry of a symmetric matrix, of which the lower triangle is stored. */
  addSymmetric(first: number, second: number): void {
    this.add(Math.max(first, second), Math.min(first, second));
  }

  /** Merges entries at one position. `slots` gives each entry's place in the pattern. */
  compress(rowCount: number, columnCount: number): { pattern: Pattern; slots: Int32Array } {
    const [rows, columns] = [this.rows.values, this.columns.values];
    const next = new Int32Array(rowCount + 1);
    for (let entry = 0; entry < rows.length; entry++) next[rows[entry] + 1]++;
    for (let row = 0; row < rowCount; row++) next[row + 1] += next[row];
    const byRow = new Int32Array(rows.length);
    for (let entry = 0; entry < rows.length; entry++) byRow[next[rows[entry]]++] = entry;

    const slots = new Int32Array(rows.length);
    const [uniqueRows, uniqueColumns] = [new Int32Array(rows.length), new Int32Array(rows.length)];
    const lastSlot = new Int32Array(columnCount).fill(-1);
    let count = 0;
    for (let k = 0; k < byRow.length; k++) {
      const entry = byRow[k];
      const column = columns[entry];
      if (lastSlot[column] < 0 || uniqueRows[lastSlot[column]] !== rows[entry]) {
        uniqueRows[count] = rows[entry];
        uniqueColumns[count] = column;
        lastSlot[column] = count++;
      }
      slots[entry] = lastSlot[column];
    }
    return { pattern: { rows: uniqueRows.slice(0, count), columns: uniqueColumns.slice(0, count) }, slots };
  }
}
