import { firsts, mulAdd, seconds } from './pairs';

/** out[k] = values[indices[k]]. */
export function gather(values: usize, indices: usize, count: u32, out: usize): void {
  for (const end = indices + 4 * count; indices < end; indices += 4, out += 8)
    store<f64>(out, load<f64>(values + 8 * load<u32>(indices)));
}

/** The pairs (min − vm, vm − max). */
export function bandExcess(vm: usize, nodes: usize, count: u32, bands: usize, out: usize): void {
  const signs = f64x2.replace_lane(f64x2.splat(1), 1, -1);
  for (const end = nodes + 4 * count; nodes < end; nodes += 4, bands += 16, out += 16) {
    const magnitude = f64x2.mul(signs, v128.load64_splat(vm + 8 * load<u32>(nodes)));
    v128.store(out, f64x2.sub(f64x2.mul(signs, v128.load(bands)), magnitude));
  }
}

/** The pairs (fall − allowed, rise − allowed). */
export function deviationExcess(
  vm: usize,
  before: usize,
  nodes: usize,
  count: u32,
  allowed: f64,
  out: usize,
): void {
  const signs = f64x2.replace_lane(f64x2.splat(1), 1, -1);
  const bounds = f64x2.splat(allowed);
  for (const end = nodes + 4 * count; nodes < end; nodes += 4, out += 16) {
    const at = 8 * load<u32>(nodes);
    const fall = f64x2.sub(v128.load64_splat(before + at), v128.load64_splat(vm + at));
    v128.store(out, f64x2.sub(f64x2.mul(signs, fall), bounds));
  }
}

/** The larger current of each branch, less its rating. The lanes are its two ends. */
export function currentExcess(
  branches: usize,
  count: u32,
  ends: usize,
  nodeOfEnd: usize,
  phasors: usize,
  ratings: usize,
  out: usize,
): void {
  for (const end = branches + 4 * count; branches < end; branches += 4, ratings += 8, out += 8) {
    const branch = load<u32>(branches);
    const y = ends + 64 * branch;
    const from = phasors + 16 * load<u32>(nodeOfEnd + 8 * branch);
    const to = phasors + 16 * load<u32>(nodeOfEnd + 8 * branch, 4);
    const fromRe = v128.load64_splat(from);
    const fromIm = v128.load64_splat(from, 8);
    const toRe = v128.load64_splat(to);
    const toIm = v128.load64_splat(to, 8);
    const fromByRe = mulAdd(v128.load(y), fromRe, f64x2.mul(v128.load(y, 16), toRe));
    const fromByIm = mulAdd(v128.load(y), fromIm, f64x2.mul(v128.load(y, 16), toIm));
    const toByRe = mulAdd(v128.load(y, 32), toRe, f64x2.mul(v128.load(y, 48), fromRe));
    const toByIm = mulAdd(v128.load(y, 32), toIm, f64x2.mul(v128.load(y, 48), fromIm));
    const re = f64x2.sub(firsts(fromByRe, toByRe), seconds(fromByIm, toByIm));
    const im = f64x2.add(seconds(fromByRe, toByRe), firsts(fromByIm, toByIm));
    const squares = mulAdd(re, re, f64x2.mul(im, im));
    const larger = f64x2.extract_lane(f64x2.pmax(squares, seconds(squares, squares)), 0);
    store<f64>(out, sqrt(larger) - load<f64>(ratings));
  }
}

/** Lists the indices of the values above `least`, and returns their number. It looks at eight at a time. */
export function listAbove(values: usize, count: u32, least: f64, out: usize): u32 {
  const bound = f64x2.splat(least);
  let found: u32 = 0;
  for (let first: u32 = 0; first < count; first += 8) {
    const at = values + 8 * first;
    if (first + 8 <= count) {
      const low = v128.or(f64x2.gt(v128.load(at), bound), f64x2.gt(v128.load(at, 16), bound));
      const high = v128.or(f64x2.gt(v128.load(at, 32), bound), f64x2.gt(v128.load(at, 48), bound));
      if (!v128.any_true(v128.or(low, high))) continue;
    }
    for (let k = first, end = min(first + 8, count); k < end; k++) {
      store<u32>(out + 4 * found, k);
      found += u32(load<f64>(values + 8 * k) > least);
    }
  }
  return found;
}
