// A block is 4 × 4 numbers, row by row. A row is two SIMD pairs: its left and its right half.

import { pivots, values } from './layout';

/** Sizes in bytes. */
export const NUMBER: usize = 8;
export const HALF: usize = 16;
export const ROW: usize = 32;
export const BLOCK: usize = 128;

/** A block column's pivots are D and then D⁻¹: each two symmetric 2 × 2 blocks, of which a row takes a half. */
export const INVERSE: usize = 64;

export function blockAt(item: i32): usize {
  return values + BLOCK * item;
}

export function pivotsAt(column: i32): usize {
  return pivots + BLOCK * column;
}

export function integer(array: usize, index: i32): i32 {
  return load<i32>(array + 4 * index);
}

export function setInteger(array: usize, index: i32, value: i32): void {
  store<i32>(array + 4 * index, value);
}

export function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

export function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** The number at `at`, twice. */
export function twice(at: usize): v128 {
  return v128.load64_splat(at);
}

/** a·b + c·d. */
export function dot(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), f64x2.mul(c, d));
}

export function subtract(at: usize, pair: v128): void {
  v128.store(at, f64x2.sub(v128.load(at), pair));
}

/** The symmetric 2 × 2 block at `at`, times a pair. */
export function timesPivot(at: usize, pair: v128): v128 {
  return dot(firsts(pair, pair), v128.load(at), seconds(pair, pair), v128.load(at, HALF));
}

/** The two rows at `at`, each times the vector (left, right). */
export function rowsTimes(at: usize, left: v128, right: v128): v128 {
  const upper = dot(left, v128.load(at), right, v128.load(at, HALF));
  const lower = dot(left, v128.load(at, ROW), right, v128.load(at, ROW + HALF));
  return f64x2.add(firsts(upper, lower), seconds(upper, lower));
}
