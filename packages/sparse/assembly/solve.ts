import {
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
  subtract,
  timesPivot,
  twice,
} from './blocks';
import { columnItems, columnStart, vector } from './layout';

/** vector ← D⁻¹·L⁻¹·vector. */
export function solveForward(columnCount: i32): void {
  for (let k = 0; k < columnCount; k++) {
    const own = vector + ROW * k;
    const first = integer(columnStart, k);
    const left = rowsTimes(blockAt(first), v128.load(own), v128.load(own, HALF));
    const right = rowsTimes(blockAt(first) + 2 * ROW, v128.load(own), v128.load(own, HALF));
    for (let item = first + 1, end = integer(columnStart, k + 1); item < end; item++) {
      const to = vector + ROW * integer(columnItems, item);
      subtract(to, rowsTimes(blockAt(item), left, right));
      subtract(to + HALF, rowsTimes(blockAt(item) + 2 * ROW, left, right));
    }
    v128.store(own, timesPivot(pivotsAt(k) + INVERSE, left));
    v128.store(own, timesPivot(pivotsAt(k) + INVERSE + ROW, right), HALF);
  }
}

/** vector ← L⁻ᵀ·vector. */
export function solveBackward(columnCount: i32): void {
  for (let k = columnCount - 1; k >= 0; k--) {
    const own = vector + ROW * k;
    const first = integer(columnStart, k);
    let left = v128.load(own);
    let right = v128.load(own, HALF);
    for (let item = integer(columnStart, k + 1) - 1; item > first; item--) {
      const known = vector + ROW * integer(columnItems, item);
      const l = blockAt(item);
      const x0 = twice(known);
      const x1 = twice(known + NUMBER);
      const x2 = twice(known + 2 * NUMBER);
      const x3 = twice(known + 3 * NUMBER);
      left = f64x2.sub(left, columnsTimes(l, x0, x1, x2, x3));
      right = f64x2.sub(right, columnsTimes(l + HALF, x0, x1, x2, x3));
    }
    const t0 = firsts(left, left);
    const t1 = seconds(left, left);
    const t2 = firsts(right, right);
    const t3 = seconds(right, right);
    v128.store(own, columnsTimes(blockAt(first), t0, t1, t2, t3));
    v128.store(own, columnsTimes(blockAt(first) + HALF, t0, t1, t2, t3), HALF);
  }
}

/** The two columns of a block that start at `at`, each times a vector whose entries are given twice. */
function columnsTimes(at: usize, x0: v128, x1: v128, x2: v128, x3: v128): v128 {
  return f64x2.add(
    dot(x0, v128.load(at), x1, v128.load(at, ROW)),
    dot(x2, v128.load(at, 2 * ROW), x3, v128.load(at, 3 * ROW)),
  );
}
