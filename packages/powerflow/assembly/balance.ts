import { mulAdd, sumOf } from './pairs';

/**
 * V·conj(Y·V) and the mismatch of the nodes in `order`; returns the sum of the absolute mismatches.
 * `scheduled` is followed by `free` and `injected`, each `stride` bytes on.
 */
export function balance(
  order: usize,
  count: u32,
  rowStart: usize,
  column: usize,
  values: usize,
  phasors: usize,
  scheduled: usize,
  stride: usize,
  mismatch: usize,
): f64 {
  const conjugate = f64x2.replace_lane(f64x2.splat(1), 1, -1);
  let total = f64x2.splat(0);
  for (const end = order + 4 * count; order < end; order += 4) {
    const node = load<u32>(order);
    const own = 16 * node;
    const first = load<u32>(rowStart + 4 * node);
    const stop = column + 4 * load<u32>(rowStart + 4 * node, 4);
    let y = values + 16 * first;
    const re = v128.load64_splat(phasors + own);
    const im = v128.load64_splat(phasors + own, 8);
    let byRe = f64x2.mul(v128.load(y), re);
    let byIm = f64x2.mul(v128.load(y), im);
    for (let entry = column + 4 * first + 4; entry < stop; entry += 4) {
      const other = phasors + 16 * load<u32>(entry);
      y += 16;
      byRe = mulAdd(v128.load(y), v128.load64_splat(other), byRe);
      byIm = mulAdd(v128.load(y), v128.load64_splat(other, 8), byIm);
    }
    // conj(I), and then V·conj(I) = re·conj(I) + im·j·conj(I).
    const current = f64x2.sub(f64x2.mul(byRe, conjugate), swapped(byIm));
    const power = f64x2.sub(f64x2.mul(re, current), f64x2.mul(f64x2.mul(im, conjugate), swapped(current)));
    const at = scheduled + own;
    const left = f64x2.mul(v128.load(at + stride), f64x2.sub(v128.load(at), power));
    v128.store(at + 2 * stride, power);
    v128.store(mismatch + own, left);
    total = f64x2.add(total, f64x2.abs(left));
  }
  return sumOf(total);
}

function swapped(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 0);
}

/** The mismatch alone, of injections that are up to date. */
export function subtractInjected(scheduled: usize, stride: usize, count: u32, mismatch: usize): void {
  for (const end = scheduled + 16 * count; scheduled < end; scheduled += 16, mismatch += 16) {
    const left = f64x2.sub(v128.load(scheduled), v128.load(scheduled + 2 * stride));
    v128.store(mismatch, f64x2.mul(v128.load(scheduled + stride), left));
  }
}
