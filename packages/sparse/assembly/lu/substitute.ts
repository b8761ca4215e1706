// A 2 × 2 block is one vector (a₀₀, a₁₁, a₁₀, a₀₁), so that it multiplies (x₀, x₁, x₀, x₁).

/** Each row is its address and the end of its sources. It becomes the sum of their products, its own first. */
export function substitute(rows: usize, rowsEnd: usize, sources: usize, blocks: usize): void {
  for (; rows < rowsEnd; rows += 8) {
    const target = load<u32>(rows);
    const last = load<u32>(rows, 4) - 4;
    let even = f32x4.mul(v128.load(blocks), v128.load64_splat(target));
    let odd = f32x4.splat(0);
    blocks += 16;
    for (; sources < last; sources += 8, blocks += 32) {
      even = f32x4.add(even, f32x4.mul(v128.load(blocks), v128.load64_splat(load<u32>(sources))));
      odd = f32x4.add(odd, f32x4.mul(v128.load(blocks, 16), v128.load64_splat(load<u32>(sources, 4))));
    }
    let sum = f32x4.add(even, odd);
    if (sources === last) {
      sum = f32x4.add(sum, f32x4.mul(v128.load(blocks), v128.load64_splat(load<u32>(sources))));
      sources += 4;
      blocks += 16;
    }
    v128.store64_lane(target, f32x4.add(sum, v128.shuffle<f32>(sum, sum, 3, 2, 1, 0)), 0);
  }
}

/** Rounds pairs of doubles to singles. */
export function narrow(doubles: usize, singles: usize, pairs: u32): void {
  for (const end = singles + 8 * pairs; singles < end; singles += 8, doubles += 16)
    v128.store64_lane(singles, f32x4.demote_f64x2_zero(v128.load(doubles)), 0);
}

export function widen(singles: usize, doubles: usize, pairs: u32): void {
  for (const end = singles + 8 * pairs; singles < end; singles += 8, doubles += 16)
    v128.store(doubles, f64x2.promote_low_f32x4(v128.load64_zero(singles)));
}
