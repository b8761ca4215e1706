// Diagonalises one symmetric 4 × 4 block A by Bunch and Parlett's complete pivoting: M·A·Mᵀ = D.
//
// M is a unit triangle with its rows and columns permuted, and its entries are bounded. D consists of two
// symmetric 2 × 2 blocks. An explicit A⁻¹ would be shorter, but loses all accuracy where A is ill-conditioned.

/** A block's share of the pivots: d₀₀, d₁₀, d₁₁, d₂₂, d₃₂, d₃₃ of D, and then the same of D⁻¹. */
export const PIVOT_STRIDE = 12;
export const INVERSE = 6;

/** A diagonal entry is the pivot if it reaches this share of the largest entry: (1 + √17) / 8. */
const DIAGONAL_SHARE = 0.6404;

const a = new Float64Array(16);
const m = new Float64Array(16);

/**
 * Replaces the block at `at`, of which the lower triangle is read, by M. Returns the number of negative
 * eigenvalues, or NaN if a value is not finite. A sign of 0 marks padding.
 */
export function pivotBlock(
  values: Float64Array,
  at: number,
  pivots: Float64Array,
  block: number,
  signs: Int8Array,
  leastPositive: number,
  leastNegative: number,
): number {
  let sum = 0;
  let open = 0;
  for (let i = 0; i < 4; i++) {
    if (signs[4 * block + i] !== 0) open |= 1 << i;
    for (let j = 0; j <= i; j++) {
      const value = values[at + 4 * i + j];
      sum += value;
      a[4 * i + j] = a[4 * j + i] = value;
      m[4 * i + j] = m[4 * j + i] = 0;
      values[at + 4 * i + j] = values[at + 4 * j + i] = 0;
    }
    m[5 * i] = 1;
  }
  if (!Number.isFinite(sum)) return Number.NaN;
  const d = PIVOT_STRIDE * block;
  for (let k = 0; k < PIVOT_STRIDE; k++) pivots[d + k] = 0;

  // Pairs fill D from the front and single pivots from the back, so that no pair straddles the middle.
  let negatives = 0;
  for (let front = 0, back = 3; open !== 0; ) {
    let p = 0;
    let q = 0;
    let r = 0;
    let diagonal = -1;
    let offDiagonal = 0;
    for (let i = 0; i < 4; i++) {
      if ((open & (1 << i)) === 0) continue;
      if (Math.abs(a[5 * i]) > diagonal) {
        diagonal = Math.abs(a[5 * i]);
        r = i;
      }
      for (let j = 0; j < i; j++)
        if ((open & (1 << j)) !== 0 && Math.abs(a[4 * i + j]) > offDiagonal) {
          offDiagonal = Math.abs(a[4 * i + j]);
          p = j;
          q = i;
        }
    }
    if (diagonal >= DIAGONAL_SHARE * offDiagonal || offDiagonal < Math.min(leastPositive, leastNegative)) {
      const least = signs[4 * block + r] > 0 ? leastPositive : -leastNegative;
      const pivot = diagonal < Math.abs(least) ? least : a[5 * r];
      const place = d + back + ((back + 1) >> 1);
      pivots[place] = pivot;
      pivots[place + INVERSE] = 1 / pivot;
      if (pivot < 0) negatives++;
      open &= ~(1 << r);
      for (let i = 0; i < 4; i++) if ((open & (1 << i)) !== 0) subtractRow(i, a[4 * r + i] / pivot, r);
      keepRow(r, values, at + 4 * back--);
      continue;
    }
    const place = d + 3 * (front >> 1);
    const determinant = a[5 * p] * a[5 * q] - a[4 * q + p] * a[4 * q + p];
    pivots[place] = a[5 * p];
    pivots[place + 1] = a[4 * q + p];
    pivots[place + 2] = a[5 * q];
    const pp = a[5 * q] / determinant;
    const pq = -a[4 * q + p] / determinant;
    const qq = a[5 * p] / determinant;
    pivots[place + INVERSE] = pp;
    pivots[place + INVERSE + 1] = pq;
    pivots[place + INVERSE + 2] = qq;
    // The choice of pivot makes the determinant negative.
    negatives++;
    open &= ~((1 << p) | (1 << q));
    for (let i = 0; i < 4; i++) {
      if ((open & (1 << i)) === 0) continue;
      subtractRow(i, a[4 * p + i] * pp + a[4 * q + i] * pq, p);
      subtractRow(i, a[4 * p + i] * pq + a[4 * q + i] * qq, q);
    }
    keepRow(p, values, at + 4 * front++);
    keepRow(q, values, at + 4 * front++);
  }
  return negatives;
}

function subtractRow(row: number, factor: number, pivotRow: number): void {
  for (let j = 0; j < 4; j++) {
    a[4 * row + j] -= factor * a[4 * pivotRow + j];
    m[4 * row + j] -= factor * m[4 * pivotRow + j];
  }
}

function keepRow(row: number, values: Float64Array, at: number): void {
  for (let j = 0; j < 4; j++) values[at + j] = m[4 * row + j];
}
