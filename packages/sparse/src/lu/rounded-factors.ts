import type { LuPattern } from './lu-pattern.js';
import type { UpdateKernel } from './update-kernel.js';

/**
 * A copy of a `BlockLu` in single precision, as L·(D·U) with a unit diagonal in L. Its blocks lie in the order in which
 * a solve reads them. Rows of one height in the elimination tree are independent, so they are sorted by length, and
 * the processor guesses the end of each.
 */
export class RoundedFactors {
  /** By slot: the index of its block among the kernel's singles, and that of its link. */
  private readonly blockOfSlot: Int32Array;
  private readonly linkOfSlot: Int32Array;
  /** The addresses that `substitute` takes. */
  private readonly passes: Int32Array[] = [];

  constructor(
    private readonly pattern: LuPattern,
    private readonly kernel: UpdateKernel,
  ) {
    this.blockOfSlot = new Int32Array(pattern.column.length);
    this.linkOfSlot = new Int32Array(pattern.column.length);
    this.placeBlocks();
    this.placeLinks();
  }

  load(values: Float64Array): void {
    const { blockOfSlot, linkOfSlot } = this;
    const { size, rowStart, diagonal, column } = this.pattern;
    const { singles } = this.kernel;
    for (let row = 0; row < size; row++) {
      for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
        const isLower = slot < diagonal[row];
        let a = values[4 * slot];
        let b = values[4 * slot + 1];
        let c = values[4 * slot + 2];
        let d = values[4 * slot + 3];
        if (isLower) {
          const pivot = 4 * diagonal[column[slot]];
          const first = a * values[pivot] + b * values[pivot + 2];
          const second = c * values[pivot] + d * values[pivot + 2];
          b = a * values[pivot + 1] + b * values[pivot + 3];
          d = c * values[pivot + 1] + d * values[pivot + 3];
          a = first;
          c = second;
        }
        const sign = slot === diagonal[row] ? 1 : -1;
        const block = blockOfSlot[slot];
        singles[block] = sign * a;
        singles[block + 1] = sign * d;
        singles[block + 2] = sign * c;
        singles[block + 3] = sign * b;
        const link = linkOfSlot[slot];
        singles[link] = a;
        singles[link + 1] = isLower ? b : c;
        singles[link + 2] = isLower ? c : b;
        singles[link + 3] = d;
      }
    }
  }

  /** The kernel's vector becomes L⁻¹ times it (pass 0), or (D·U)⁻¹ times it (pass 1). */
  substitute(pass: 0 | 1): void {
    const at = this.passes[pass];
    this.kernel.routines.substitute(at[0], at[1], at[2], at[3]);
  }

  private placeBlocks(): void {
    const { size, rowStart, diagonal, column } = this.pattern;
    const { at, integers, singles } = this.kernel;
    const height = new Int32Array(size);
    for (let row = 0; row < size; row++)
      for (let slot = rowStart[row]; slot < diagonal[row]; slot++)
        height[row] = Math.max(height[row], height[column[slot]] + 1);
    let [head, source, block] = [at.rows / 4, at.sources / 4, at.blocks / 4];
    // The source that was solved last comes last, so that the sum need not wait for it.
    for (const direction of [1, -1]) {
      const isForward = direction > 0;
      const length = (row: number) =>
        isForward ? diagonal[row] - rowStart[row] : rowStart[row + 1] - diagonal[row] - 1;
      const rows = [...height.keys()]
        .filter((row) => !isForward || length(row) > 0)
        .sort((a, b) => direction * (height[a] - height[b]) || length(a) - length(b));
      this.passes.push(Int32Array.of(head, head + 2 * rows.length, source, block).map((index) => 4 * index));
      for (const row of rows) {
        if (isForward) singles.fill(1, block, block + 2);
        else this.blockOfSlot[diagonal[row]] = block;
        block += 4;
        for (let slot = diagonal[row] - direction * length(row); slot !== diagonal[row]; slot += direction) {
          integers[source++] = at.vector + 8 * column[slot];
          this.blockOfSlot[slot] = block;
          block += 4;
        }
        integers[head++] = at.vector + 8 * row;
        integers[head++] = 4 * source;
      }
    }
  }

  private placeLinks(): void {
    const { pattern, linkOfSlot } = this;
    const { size, rowStart, diagonal, column } = pattern;
    const { at, integers } = this.kernel;
    for (let row = 0, link = 0; row < size; row++) {
      for (let slot = diagonal[row]; slot < rowStart[row + 1]; slot++, link++) {
        integers[at.linkRows / 4 + link] = column[slot];
        linkOfSlot[slot] = at.links / 4 + 8 * link + 4;
        // The pivot is its own mirror, and so takes the first half of its link.
        linkOfSlot[pattern.slot(column[slot], row)] = at.links / 4 + 8 * link;
      }
      integers[at.linkStart / 4 + row + 1] = link;
    }
  }
}
