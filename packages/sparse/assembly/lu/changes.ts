// A group is four changes, one to a lane. For each block row it has two vectors of W and then two of Z.
// They are zero off the group's path, a list of rows in which each comes before those that depend on it.

const ROW: u32 = 64;

/** W ← L⁻¹·W and Z ← (D·U)⁻ᵀ·Z. The links of a row are D⁻ᵀ, and then a block each of L and Uᵀ for each later row. */
export function spread(
  group: usize,
  path: usize,
  pathEnd: usize,
  linkStart: usize,
  linkRows: usize,
  links: usize,
): void {
  for (; path < pathEnd; path += 4) {
    const row = load<u32>(path);
    const own = group + ROW * row;
    const w0 = v128.load(own);
    const w1 = v128.load(own, 16);
    const z0 = v128.load(own, 32);
    const z1 = v128.load(own, 48);
    let link = load<u32>(linkStart + 4 * row);
    const end = load<u32>(linkStart + 4 * row, 4);
    v128.store(own, combine(links + 32 * link, z0, z1), 32);
    v128.store(own, combine(links + 32 * link + 8, z0, z1), 48);
    for (link++; link < end; link++) {
      const to = group + ROW * load<u32>(linkRows + 4 * link);
      const at = links + 32 * link;
      v128.store(to, f32x4.sub(v128.load(to), combine(at, w0, w1)));
      v128.store(to, f32x4.sub(v128.load(to, 16), combine(at + 8, w0, w1)), 16);
      v128.store(to, f32x4.sub(v128.load(to, 32), combine(at + 16, z0, z1)), 32);
      v128.store(to, f32x4.sub(v128.load(to, 48), combine(at + 24, z0, z1)), 48);
    }
  }
}

/** Writes Zᵀ·W of two groups, a vector for each lane of Z. The path of either serves. */
export function cross(left: usize, right: usize, path: usize, pathEnd: usize, out: usize): void {
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (; path < pathEnd; path += 4) {
    const offset = ROW * load<u32>(path);
    const w0 = v128.load(right + offset);
    const w1 = v128.load(right + offset, 16);
    const z = left + offset + 32;
    a = f32x4.add(a, combineLane(z, w0, w1));
    b = f32x4.add(b, combineLane(z + 4, w0, w1));
    c = f32x4.add(c, combineLane(z + 8, w0, w1));
    d = f32x4.add(d, combineLane(z + 12, w0, w1));
  }
  v128.store(out, a);
  v128.store(out, b, 16);
  v128.store(out, c, 32);
  v128.store(out, d, 48);
}

/** Writes Zᵀ·x. */
export function project(group: usize, path: usize, pathEnd: usize, x: usize, out: usize): void {
  let sum = f32x4.splat(0);
  for (; path < pathEnd; path += 4) {
    const row = load<u32>(path);
    const own = group + ROW * row;
    sum = f32x4.add(sum, combine(x + 8 * row, v128.load(own, 32), v128.load(own, 48)));
  }
  v128.store(out, sum);
}

/** x ← x − W·weights. */
export function subtract(group: usize, path: usize, pathEnd: usize, x: usize, weights: usize): void {
  const c = v128.load(weights);
  for (; path < pathEnd; path += 4) {
    const row = load<u32>(path);
    const first = f32x4.mul(v128.load(group + ROW * row), c);
    const second = f32x4.mul(v128.load(group + ROW * row, 16), c);
    const halves = f32x4.add(
      v128.shuffle<f32>(first, second, 0, 4, 1, 5),
      v128.shuffle<f32>(first, second, 2, 6, 3, 7),
    );
    const sums = f32x4.add(halves, v128.shuffle<f32>(halves, halves, 2, 3, 0, 1));
    v128.store64_lane(x + 8 * row, f32x4.sub(v128.load64_zero(x + 8 * row), sums), 0);
  }
}

export function clear(group: usize, path: usize, pathEnd: usize): void {
  const zero = f32x4.splat(0);
  for (; path < pathEnd; path += 4) {
    const own = group + ROW * load<u32>(path);
    v128.store(own, zero);
    v128.store(own, zero, 16);
    v128.store(own, zero, 32);
    v128.store(own, zero, 48);
  }
}

/** The sum of two vectors, weighted by the two numbers at `at`. */
function combine(at: usize, first: v128, second: v128): v128 {
  return f32x4.add(f32x4.mul(v128.load32_splat(at), first), f32x4.mul(v128.load32_splat(at, 4), second));
}

/** The same, with weights from one lane of two vectors. */
function combineLane(at: usize, first: v128, second: v128): v128 {
  return f32x4.add(f32x4.mul(v128.load32_splat(at), first), f32x4.mul(v128.load32_splat(at, 16), second));
}
