// Diagonalises one symmetric 4 × 4 block A by Bunch and Parlett's complete pivoting: M·A·Mᵀ = D.
//
// M is a unit triangle with its rows and columns permuted, and its entries are bounded. D consists of two
// symmetric 2 × 2 blocks. An explicit A⁻¹ would be shorter, but loses all accuracy where A is ill-conditioned.

import { BLOCK, HALF, INVERSE, NUMBER, pivotsAt, ROW, subtract } from './blocks';
import { scratch, signs } from './layout';

/** A diagonal entry is the pivot if it reaches this share of the largest entry: (1 + √17) / 8. */
const DIAGONAL_SHARE = 0.6404;

/**
 * Replaces the block at `at`, of which the lower triangle is read, by M. Returns the number of negative
 * eigenvalues, or NaN if a value is not finite. A sign of 0 marks padding.
 */
export function pivotBlock(at: usize, column: i32, leastPositive: f64, leastNegative: f64): f64 {
  const d = pivotsAt(column);
  if (!F64.isFinite(takeBlock(at, d))) return NaN;
  // A bit for each row that is still to be pivoted.
  let open = 0;
  for (let i = 0; i < 4; i++) if (signOf(column, i) !== 0) open |= 1 << i;

  // Pairs fill D from the front and single pivots from the back, so that no pair straddles the middle.
  let negatives = 0;
  for (let front = 0, back = 3; open !== 0; ) {
    let p = 0;
    let q = 0;
    let r = 0;
    let diagonal: f64 = -1;
    let offDiagonal: f64 = 0;
    for (let rows = open; rows !== 0; rows &= rows - 1) {
      const i = ctz(rows);
      if (abs(a(i, i)) > diagonal) {
        diagonal = abs(a(i, i));
        r = i;
      }
      for (let others = rows & (rows - 1); others !== 0; others &= others - 1) {
        const j = ctz(others);
        if (!(abs(a(j, i)) > offDiagonal)) continue;
        offDiagonal = abs(a(j, i));
        p = i;
        q = j;
      }
    }
    // Only an overflow leaves no entry to choose.
    if (diagonal < 0) return NaN;
    if (diagonal >= DIAGONAL_SHARE * offDiagonal || offDiagonal < min(leastPositive, leastNegative)) {
      const least = signOf(column, r) > 0 ? leastPositive : -leastNegative;
      const pivot = diagonal < abs(least) ? least : a(r, r);
      const inverse = 1 / pivot;
      const place = d + HALF * back + NUMBER * (back & 1);
      store<f64>(place, pivot);
      store<f64>(place, inverse, INVERSE);
      negatives += i32(pivot < 0);
      open &= ~(1 << r);
      for (let rows = open; rows !== 0; rows &= rows - 1)
        subtractRow(ctz(rows), a(r, ctz(rows)) * inverse, r);
      keepRow(r, at + ROW * back--);
      continue;
    }
    const determinant = a(p, p) * a(q, q) - a(q, p) * a(q, p);
    const pp = a(q, q) / determinant;
    const pq = -a(q, p) / determinant;
    const qq = a(p, p) / determinant;
    setPair(d + HALF * front, a(p, p), a(q, p), a(q, q));
    setPair(d + HALF * front + INVERSE, pp, pq, qq);
    // The choice of pivot makes the determinant negative.
    negatives++;
    open &= ~((1 << p) | (1 << q));
    for (let rows = open; rows !== 0; rows &= rows - 1) {
      const i = ctz(rows);
      subtractRow(i, a(p, i) * pp + a(q, i) * pq, p);
      subtractRow(i, a(p, i) * pq + a(q, i) * qq, q);
    }
    keepRow(p, at + ROW * front++);
    keepRow(q, at + ROW * front++);
  }
  return negatives;
}

/** Puts A and then M = I in the scratch space, and clears the block and its pivots. Returns the sum of the entries. */
function takeBlock(at: usize, d: usize): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < 4; i++)
    for (let j = 0; j <= i; j++) {
      const value = load<f64>(at + ROW * i + NUMBER * j);
      store<f64>(scratch + ROW * i + NUMBER * j, value);
      store<f64>(scratch + ROW * j + NUMBER * i, value);
      sum += value;
    }
  for (let offset: usize = 0; offset < BLOCK; offset += HALF) {
    v128.store(at + offset, f64x2.splat(0));
    v128.store(d + offset, f64x2.splat(0));
    v128.store(scratch + offset, f64x2.splat(0), BLOCK);
  }
  for (let i = 0; i < 4; i++) store<f64>(scratch + (ROW + NUMBER) * i, 1, BLOCK);
  return sum;
}

function a(row: i32, column: i32): f64 {
  return load<f64>(scratch + ROW * row + NUMBER * column);
}

function signOf(column: i32, row: i32): i32 {
  return load<i8>(signs + 4 * column + row);
}

function setPair(at: usize, first: f64, between: f64, second: f64): void {
  v128.store(at, f64x2(first, between));
  v128.store(at, f64x2(between, second), HALF);
}

/** In A and in M. */
function subtractRow(row: i32, multiple: f64, pivotRow: i32): void {
  const to = scratch + ROW * row;
  const from = scratch + ROW * pivotRow;
  const both = f64x2.splat(multiple);
  subtract(to, f64x2.mul(both, v128.load(from)));
  subtract(to + HALF, f64x2.mul(both, v128.load(from, HALF)));
  subtract(to + BLOCK, f64x2.mul(both, v128.load(from, BLOCK)));
  subtract(to + BLOCK + HALF, f64x2.mul(both, v128.load(from, BLOCK + HALF)));
}

function keepRow(row: i32, to: usize): void {
  v128.store(to, v128.load(scratch + ROW * row, BLOCK));
  v128.store(to, v128.load(scratch + ROW * row, BLOCK + HALF), HALF);
}
