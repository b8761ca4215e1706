import {
  BLOCK,
  blockAt,
  dot,
  firsts,
  HALF,
  INVERSE,
  integer,
  NUMBER,
  pivotsAt,
  ROW,
  rowsTimes,
  seconds,
  setInteger,
  subtract,
  timesPivot,
} from './blocks';
import { columnItems, columnStart, nextItem, rowItems, rowStart, targets } from './layout';
import { pivotBlock } from './pivot-block';

/**
 * Left-looking: column j gathers the updates of the columns in its row, and is then pivoted.
 * Returns the number of negative eigenvalues, or NaN.
 */
export function factor(columnCount: i32, leastPositive: f64, leastNegative: f64): f64 {
  let negatives: f64 = 0;
  for (let j = 0; j < columnCount; j++) {
    const first = integer(columnStart, j);
    const end = integer(columnStart, j + 1);
    for (let item = first; item < end; item++) setInteger(targets, integer(columnItems, item), item);
    for (let at = integer(rowStart, j), last = integer(rowStart, j + 1); at < last; at++)
      update(integer(rowItems, at));
    negatives += pivotBlock(blockAt(first), j, leastPositive, leastNegative);
    scale(j, first, end);
    setInteger(nextItem, j, first + 1);
  }
  return negatives;
}

/** Subtracts L_ik·W from each block (i, j) of the column j at work. W = D_k·L_jkᵀ stays in eight registers. */
function update(k: i32): void {
  const first = integer(nextItem, k);
  setInteger(nextItem, k, first + 1);
  const d = pivotsAt(k);
  const l = blockAt(first);
  const left0 = timesPivot(d, v128.load(l));
  const left1 = timesPivot(d, v128.load(l, ROW));
  const w0Left = firsts(left0, left1);
  const w1Left = seconds(left0, left1);
  const left2 = timesPivot(d, v128.load(l, 2 * ROW));
  const left3 = timesPivot(d, v128.load(l, 3 * ROW));
  const w0Right = firsts(left2, left3);
  const w1Right = seconds(left2, left3);
  const right0 = timesPivot(d + ROW, v128.load(l, HALF));
  const right1 = timesPivot(d + ROW, v128.load(l, ROW + HALF));
  const w2Left = firsts(right0, right1);
  const w3Left = seconds(right0, right1);
  const right2 = timesPivot(d + ROW, v128.load(l, 2 * ROW + HALF));
  const right3 = timesPivot(d + ROW, v128.load(l, 3 * ROW + HALF));
  const w2Right = firsts(right2, right3);
  const w3Right = seconds(right2, right3);
  for (let item = first, end = integer(columnStart, k + 1); item < end; item++) {
    let from = blockAt(item);
    let to = blockAt(integer(targets, integer(columnItems, item)));
    const last = from + BLOCK;
    do {
      const l0 = v128.load64_splat(from);
      const l1 = v128.load64_splat(from, NUMBER);
      const left = dot(l0, w0Left, l1, w1Left);
      const right = dot(l0, w0Right, l1, w1Right);
      const l2 = v128.load64_splat(from, 2 * NUMBER);
      const l3 = v128.load64_splat(from, 3 * NUMBER);
      subtract(to, f64x2.add(left, dot(l2, w2Left, l3, w3Left)));
      subtract(to + HALF, f64x2.add(right, dot(l2, w2Right, l3, w3Right)));
      from += ROW;
      to += ROW;
    } while (from < last);
  }
}

/** Turns the blocks A_ij under the diagonal, which is item `first`, into L_ij = A_ij·M_jᵀ·D_j⁻¹. */
function scale(j: i32, first: i32, end: i32): void {
  const inverse = pivotsAt(j) + INVERSE;
  const m = blockAt(first);
  for (let at = m + BLOCK, last = blockAt(end); at < last; at += ROW) {
    const left = v128.load(at);
    const right = v128.load(at, HALF);
    v128.store(at, timesPivot(inverse, rowsTimes(m, left, right)));
    v128.store(at, timesPivot(inverse + ROW, rowsTimes(m + 2 * ROW, left, right)), HALF);
  }
}
