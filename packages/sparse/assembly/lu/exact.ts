// `BlockLu` in double precision, with its operations in the same order. A block is two vectors: its rows.

const BLOCK: u32 = 32;

/** Subtracts the rows above from one row, by way of `work`, which has a block for each column. */
export function eliminate(
  row: u32,
  rowStart: usize,
  diagonal: usize,
  column: usize,
  values: usize,
  work: usize,
): void {
  const first = load<u32>(rowStart + 4 * row);
  const pivot = load<u32>(diagonal + 4 * row);
  const end = load<u32>(rowStart + 4 * row, 4);
  if (first === pivot) return;
  for (let slot = first; slot < end; slot++)
    copy(values + BLOCK * slot, work + BLOCK * load<u32>(column + 4 * slot));
  for (let slot = first; slot < pivot; slot++) {
    const above = load<u32>(column + 4 * slot);
    const l = work + BLOCK * above;
    const l00 = v128.load64_splat(l);
    const l01 = v128.load64_splat(l, 8);
    const l10 = v128.load64_splat(l, 16);
    const l11 = v128.load64_splat(l, 24);
    const source = load<u32>(diagonal + 4 * above) + 1;
    const stop = column + 4 * load<u32>(rowStart + 4 * above, 4);
    for (let entry = column + 4 * source, u = values + BLOCK * source; entry < stop; entry += 4, u += BLOCK) {
      const target = work + BLOCK * load<u32>(entry);
      const top = v128.load(u);
      const bottom = v128.load(u, 16);
      v128.store(target, f64x2.sub(v128.load(target), weigh(l00, top, l01, bottom)));
      v128.store(target, f64x2.sub(v128.load(target, 16), weigh(l10, top, l11, bottom)), 16);
    }
  }
  for (let slot = first; slot < end; slot++)
    copy(work + BLOCK * load<u32>(column + 4 * slot), values + BLOCK * slot);
}

/** Multiplies the blocks after an inverted pivot by it, up to `end`. */
export function scale(pivot: usize, end: usize): void {
  const d00 = v128.load64_splat(pivot);
  const d01 = v128.load64_splat(pivot, 8);
  const d10 = v128.load64_splat(pivot, 16);
  const d11 = v128.load64_splat(pivot, 24);
  for (let u = pivot + BLOCK; u < end; u += BLOCK) {
    const top = v128.load(u);
    const bottom = v128.load(u, 16);
    v128.store(u, weigh(d00, top, d01, bottom));
    v128.store(u, weigh(d10, top, d11, bottom), 16);
  }
}

export function solve(
  size: u32,
  rowStart: usize,
  diagonal: usize,
  column: usize,
  values: usize,
  x: usize,
): void {
  for (let row: u32 = 0; row < size; row++) {
    const pivot = load<u32>(diagonal + 4 * row);
    let sum = v128.load(x + 16 * row);
    for (let slot = load<u32>(rowStart + 4 * row); slot < pivot; slot++)
      sum = f64x2.sub(sum, times(values + BLOCK * slot, v128.load(x + 16 * load<u32>(column + 4 * slot))));
    v128.store(x + 16 * row, times(values + BLOCK * pivot, sum));
  }
  for (let row = i32(size) - 1; row >= 0; row--) {
    const pivot = load<u32>(diagonal + 4 * row);
    let sum = v128.load(x + 16 * row);
    for (let slot = load<u32>(rowStart + 4 * row, 4) - 1; slot > pivot; slot--)
      sum = f64x2.sub(sum, times(values + BLOCK * slot, v128.load(x + 16 * load<u32>(column + 4 * slot))));
    v128.store(x + 16 * row, sum);
  }
}

export function solveTransposed(
  size: u32,
  rowStart: usize,
  diagonal: usize,
  column: usize,
  values: usize,
  x: usize,
): void {
  for (let row: u32 = 0; row < size; row++) {
    if (v128.any_true(f64x2.ne(v128.load(x + 16 * row), f64x2.splat(0))))
      scatter(
        x + 16 * row,
        load<u32>(diagonal + 4 * row) + 1,
        load<u32>(rowStart + 4 * row, 4),
        column,
        values,
        x,
      );
  }
  for (let row = i32(size) - 1; row >= 0; row--) {
    const own = x + 16 * row;
    const pivot = load<u32>(diagonal + 4 * row);
    const d = values + BLOCK * pivot;
    v128.store(own, weigh(v128.load64_splat(own), v128.load(d), v128.load64_splat(own, 8), v128.load(d, 16)));
    scatter(own, load<u32>(rowStart + 4 * row), pivot, column, values, x);
  }
}

function scatter(own: usize, slot: u32, end: u32, column: usize, values: usize, x: usize): void {
  const x0 = v128.load64_splat(own);
  const x1 = v128.load64_splat(own, 8);
  for (; slot < end; slot++) {
    const block = values + BLOCK * slot;
    const to = x + 16 * load<u32>(column + 4 * slot);
    v128.store(to, f64x2.sub(v128.load(to), weigh(x0, v128.load(block), x1, v128.load(block, 16))));
  }
}

function weigh(a: v128, first: v128, b: v128, second: v128): v128 {
  return f64x2.add(f64x2.mul(a, first), f64x2.mul(b, second));
}

function times(block: usize, x: v128): v128 {
  const top = f64x2.mul(v128.load(block), x);
  const bottom = f64x2.mul(v128.load(block, 16), x);
  return f64x2.add(v128.shuffle<f64>(top, bottom, 0, 2), v128.shuffle<f64>(top, bottom, 1, 3));
}

function copy(from: usize, to: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
}
