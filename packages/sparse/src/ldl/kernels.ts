// The products of 4 × 4 blocks, written out so that one operand stays in registers.

import { INVERSE, PIVOT_STRIDE } from './pivot-block.js';

/**
 * Subtracts L_ik·D_k·L_jkᵀ from block (i, j) for the blocks i ≥ j of column k, which are the items from
 * `first` to `end`. Block (i, j) lies at `targets[i]`.
 */
export function updateColumn(
  v: Float64Array,
  pivots: Float64Array,
  k: number,
  blockRows: Int32Array,
  first: number,
  end: number,
  targets: Int32Array,
): void {
  const d = PIVOT_STRIDE * k;
  const d00 = pivots[d];
  const d10 = pivots[d + 1];
  const d11 = pivots[d + 2];
  const d22 = pivots[d + 3];
  const d32 = pivots[d + 4];
  const d33 = pivots[d + 5];
  const j = 16 * first;
  const w00 = v[j] * d00 + v[j + 1] * d10;
  const w01 = v[j] * d10 + v[j + 1] * d11;
  const w02 = v[j + 2] * d22 + v[j + 3] * d32;
  const w03 = v[j + 2] * d32 + v[j + 3] * d33;
  const w10 = v[j + 4] * d00 + v[j + 5] * d10;
  const w11 = v[j + 4] * d10 + v[j + 5] * d11;
  const w12 = v[j + 6] * d22 + v[j + 7] * d32;
  const w13 = v[j + 6] * d32 + v[j + 7] * d33;
  const w20 = v[j + 8] * d00 + v[j + 9] * d10;
  const w21 = v[j + 8] * d10 + v[j + 9] * d11;
  const w22 = v[j + 10] * d22 + v[j + 11] * d32;
  const w23 = v[j + 10] * d32 + v[j + 11] * d33;
  const w30 = v[j + 12] * d00 + v[j + 13] * d10;
  const w31 = v[j + 12] * d10 + v[j + 13] * d11;
  const w32 = v[j + 14] * d22 + v[j + 15] * d32;
  const w33 = v[j + 14] * d32 + v[j + 15] * d33;
  for (let item = first; item < end; item++) {
    const shift = targets[blockRows[item]] - 16 * item;
    for (let at = 16 * item, last = at + 16; at < last; at += 4) {
      const l0 = v[at];
      const l1 = v[at + 1];
      const l2 = v[at + 2];
      const l3 = v[at + 3];
      const to = at + shift;
      v[to] -= l0 * w00 + l1 * w01 + l2 * w02 + l3 * w03;
      v[to + 1] -= l0 * w10 + l1 * w11 + l2 * w12 + l3 * w13;
      v[to + 2] -= l0 * w20 + l1 * w21 + l2 * w22 + l3 * w23;
      v[to + 3] -= l0 * w30 + l1 * w31 + l2 * w32 + l3 * w33;
    }
  }
}

/** Turns the blocks A_ik under the diagonal, which is item `first`, into L_ik = A_ik·M_kᵀ·D_k⁻¹. */
export function scaleColumn(
  v: Float64Array,
  pivots: Float64Array,
  k: number,
  first: number,
  end: number,
): void {
  const d = PIVOT_STRIDE * k + INVERSE;
  const m = 16 * first;
  for (let at = m + 16; at < 16 * end; at += 4) {
    const a0 = v[at];
    const a1 = v[at + 1];
    const a2 = v[at + 2];
    const a3 = v[at + 3];
    const t0 = a0 * v[m] + a1 * v[m + 1] + a2 * v[m + 2] + a3 * v[m + 3];
    const t1 = a0 * v[m + 4] + a1 * v[m + 5] + a2 * v[m + 6] + a3 * v[m + 7];
    const t2 = a0 * v[m + 8] + a1 * v[m + 9] + a2 * v[m + 10] + a3 * v[m + 11];
    const t3 = a0 * v[m + 12] + a1 * v[m + 13] + a2 * v[m + 14] + a3 * v[m + 15];
    v[at] = t0 * pivots[d] + t1 * pivots[d + 1];
    v[at + 1] = t0 * pivots[d + 1] + t1 * pivots[d + 2];
    v[at + 2] = t2 * pivots[d + 3] + t3 * pivots[d + 4];
    v[at + 3] = t2 * pivots[d + 4] + t3 * pivots[d + 5];
  }
}

/** x ← D⁻¹·L⁻¹·x. */
export function solveForward(
  v: Float64Array,
  pivots: Float64Array,
  start: Int32Array,
  blockRows: Int32Array,
  x: Float64Array,
): void {
  for (let k = 0; k + 1 < start.length; k++) {
    const own = 4 * k;
    const m = 16 * start[k];
    const b0 = x[own];
    const b1 = x[own + 1];
    const b2 = x[own + 2];
    const b3 = x[own + 3];
    const t0 = b0 * v[m] + b1 * v[m + 1] + b2 * v[m + 2] + b3 * v[m + 3];
    const t1 = b0 * v[m + 4] + b1 * v[m + 5] + b2 * v[m + 6] + b3 * v[m + 7];
    const t2 = b0 * v[m + 8] + b1 * v[m + 9] + b2 * v[m + 10] + b3 * v[m + 11];
    const t3 = b0 * v[m + 12] + b1 * v[m + 13] + b2 * v[m + 14] + b3 * v[m + 15];
    for (let item = start[k] + 1; item < start[k + 1]; item++)
      for (let at = 16 * item, to = 4 * blockRows[item], last = to + 4; to < last; at += 4, to++)
        x[to] -= t0 * v[at] + t1 * v[at + 1] + t2 * v[at + 2] + t3 * v[at + 3];
    const d = PIVOT_STRIDE * k + INVERSE;
    x[own] = t0 * pivots[d] + t1 * pivots[d + 1];
    x[own + 1] = t0 * pivots[d + 1] + t1 * pivots[d + 2];
    x[own + 2] = t2 * pivots[d + 3] + t3 * pivots[d + 4];
    x[own + 3] = t2 * pivots[d + 4] + t3 * pivots[d + 5];
  }
}

/** x ← L⁻ᵀ·x. */
export function solveBackward(
  v: Float64Array,
  start: Int32Array,
  blockRows: Int32Array,
  x: Float64Array,
): void {
  for (let k = start.length - 2; k >= 0; k--) {
    const own = 4 * k;
    let t0 = x[own];
    let t1 = x[own + 1];
    let t2 = x[own + 2];
    let t3 = x[own + 3];
    for (let item = start[k] + 1; item < start[k + 1]; item++)
      for (let at = 16 * item, from = 4 * blockRows[item], last = from + 4; from < last; at += 4, from++) {
        const known = x[from];
        t0 -= known * v[at];
        t1 -= known * v[at + 1];
        t2 -= known * v[at + 2];
        t3 -= known * v[at + 3];
      }
    for (let c = 0, m = 16 * start[k]; c < 4; c++, m++)
      x[own + c] = t0 * v[m] + t1 * v[m + 4] + t2 * v[m + 8] + t3 * v[m + 12];
  }
}
