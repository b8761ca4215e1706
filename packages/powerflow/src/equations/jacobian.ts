import { BlockLu } from '@var/sparse';
import type { Balance } from './balance.js';

/**
 * The factors of ∂(P, Q)/∂(va, ln vm). With M = Vᵢ·conj(Yᵢⱼ·Vⱼ) = a + jb, block (i, j) is
 *
 *   ⎡ b  a⎤                              ⎡−Qᵢ  Pᵢ⎤
 *   ⎣−a  b⎦   and on the diagonal also   ⎣ Pᵢ  Qᵢ⎦.
 *
 * The equation of a held unknown is a row of the identity, so one pattern serves any types of bus.
 */
export class Jacobian {
  readonly lu: BlockLu;
  private readonly offsetOfEntry: Int32Array;
  private readonly kept: Float64Array;
  /** The rows in which the factors differ from those kept; undefined for all. */
  private changedRows: Int32Array | undefined;

  constructor(private readonly balance: Balance) {
    const { pattern, rowStart, column } = balance.admittances;
    this.lu = new BlockLu(pattern);
    this.kept = new Float64Array(this.lu.values.length);
    this.offsetOfEntry = new Int32Array(column.length);
    for (let node = 0; node < balance.size; node++) {
      for (let entry = rowStart[node]; entry < rowStart[node + 1]; entry++)
        this.offsetOfEntry[entry] = 4 * pattern.slot(node, column[entry]);
    }
  }

  /** Factors at the voltages of the balance's last `evaluate`. */
  factor(): void {
    this.lu.values.fill(0);
    for (let node = 0; node < this.balance.size; node++) this.factorRow(node);
    this.changedRows = undefined;
  }

  /** Remembers the present factors for `factorFromKept`. */
  keep(): void {
    this.kept.set(this.lu.values);
    this.changedRows = undefined;
  }

  /** Takes the factors that were kept, and computes only `rows` anew. */
  factorFromKept(rows: Int32Array): void {
    const { kept, changedRows } = this;
    const { values } = this.lu;
    const { rowStart } = this.lu.pattern;
    if (!changedRows) values.set(kept);
    else {
      for (let k = 0; k < changedRows.length; k++) {
        const row = changedRows[k];
        for (let at = 4 * rowStart[row], end = 4 * rowStart[row + 1]; at < end; at++) values[at] = kept[at];
      }
    }
    for (let k = 0; k < rows.length; k++) {
      const row = rows[k];
      for (let at = 4 * rowStart[row], end = 4 * rowStart[row + 1]; at < end; at++) values[at] = 0;
      this.factorRow(row);
    }
    this.changedRows = rows;
  }

  private factorRow(node: number): void {
    const { offsetOfEntry, lu } = this;
    const { free, injected, admittances } = this.balance;
    const { rowStart, column, values } = admittances;
    const { phasors } = this.balance.voltages;
    const blocks = lu.values;
    const i = node << 1;
    const re = phasors[i];
    const im = phasors[i | 1];
    const hasP = free[i];
    const hasQ = free[i | 1];
    for (let entry = rowStart[node], end = rowStart[node + 1]; entry < end; entry++) {
      const j = column[entry] << 1;
      const currentRe = values[entry << 1] * phasors[j] - values[(entry << 1) | 1] * phasors[j | 1];
      const currentIm = values[entry << 1] * phasors[j | 1] + values[(entry << 1) | 1] * phasors[j];
      const a = re * currentRe + im * currentIm;
      const b = im * currentRe - re * currentIm;
      const at = offsetOfEntry[entry];
      blocks[at] = hasP * b;
      blocks[at | 1] = hasP * a;
      blocks[at | 2] = -hasQ * a;
      blocks[at | 3] = hasQ * b;
    }
    const diagonal = offsetOfEntry[rowStart[node]];
    blocks[diagonal] += 1 - hasP - hasP * injected[i | 1];
    blocks[diagonal | 1] += hasP * injected[i];
    blocks[diagonal | 2] += hasQ * injected[i];
    blocks[diagonal | 3] += 1 - hasQ + hasQ * injected[i | 1];
    lu.factorRow(node);
  }
}
