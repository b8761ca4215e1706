/** The largest size of an entry; NaN if there is one. */
export function maxNorm(values: Float64Array): number {
  let norm = 0;
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > norm) norm = size;
    sum += size;
  }
  return Number.isNaN(sum) ? sum : norm;
}

export function sumNorm(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += Math.abs(values[i]);
  return sum;
}

/** out = base + factor·direction, over the length of `out`. */
export function addScaled(
  out: Float64Array,
  base: Float64Array,
  factor: number,
  direction: Float64Array,
): void {
  for (let i = 0; i < out.length; i++) out[i] = base[i] + factor * direction[i];
}
