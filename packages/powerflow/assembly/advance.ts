import { firsts, mulAdd, seconds } from './pairs';

/**
 * Moves two nodes at a time, from `node` on, and returns the first that it leaves to the caller: the last of an odd
 * number, or the first of two of which one turns by `seriesRange` or more.
 */
export function advance(
  phasors: usize,
  vm: usize,
  va: usize,
  step: usize,
  length: f64,
  seriesRange: f64,
  node: u32,
  size: u32,
): u32 {
  const lengths = f64x2.splat(length);
  const range = f64x2.splat(seriesRange * seriesRange);
  const one = f64x2.splat(1);
  for (; node + 1 < size; node += 2) {
    const a = v128.load(step + 16 * node);
    const b = v128.load(step + 16 * node, 16);
    const turn = f64x2.mul(lengths, firsts(a, b));
    const scale = mulAdd(lengths, seconds(a, b), one);
    const t = f64x2.mul(turn, turn);
    let cos = one;
    let sin = one;
    // Most turns are so small that the later terms are below the rounding of the first.
    if (i64x2.all_true(f64x2.lt(t, f64x2.splat(1e-5)))) {
      cos = mulAdd(t, f64x2.splat(1.0 / 24), f64x2.splat(-0.5));
      sin = mulAdd(t, f64x2.splat(1.0 / 120), f64x2.splat(-1.0 / 6));
    } else if (i64x2.all_true(f64x2.lt(t, range))) {
      cos = mulAdd(t, f64x2.splat(-1.0 / 3628800), f64x2.splat(1.0 / 40320));
      cos = mulAdd(t, mulAdd(t, cos, f64x2.splat(-1.0 / 720)), f64x2.splat(1.0 / 24));
      cos = mulAdd(t, cos, f64x2.splat(-0.5));
      sin = mulAdd(t, f64x2.splat(1.0 / 362880), f64x2.splat(-1.0 / 5040));
      sin = mulAdd(t, mulAdd(t, sin, f64x2.splat(1.0 / 120)), f64x2.splat(-1.0 / 6));
    } else break;
    cos = f64x2.mul(scale, mulAdd(t, cos, one));
    sin = f64x2.mul(f64x2.mul(scale, turn), mulAdd(t, sin, one));
    const at = phasors + 16 * node;
    const re = firsts(v128.load(at), v128.load(at, 16));
    const im = seconds(v128.load(at), v128.load(at, 16));
    const newRe = f64x2.sub(f64x2.mul(re, cos), f64x2.mul(im, sin));
    const newIm = mulAdd(re, sin, f64x2.mul(im, cos));
    v128.store(at, firsts(newRe, newIm));
    v128.store(at, seconds(newRe, newIm), 16);
    v128.store(vm + 8 * node, f64x2.mul(v128.load(vm + 8 * node), scale));
    v128.store(va + 8 * node, f64x2.add(v128.load(va + 8 * node), turn));
  }
  return node;
}
