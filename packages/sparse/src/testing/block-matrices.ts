import fc from 'fast-check';
import type { BlockLu } from '../lu/block-lu.js';
import { LuPattern } from '../lu/lu-pattern.js';

export function patternOf(size: number, edges: [number, number][]) {
  const lists = Array.from({ length: size }, (): number[] => []);
  for (const [a, b] of edges) {
    lists[a].push(b);
    lists[b].push(a);
  }
  const start = new Int32Array(size + 1);
  for (let i = 0; i < size; i++) start[i + 1] = start[i] + lists[i].length;
  return new LuPattern(size, start, Int32Array.from(lists.flat()));
}

/** A dense matrix, in the pattern's order, that needs the exchange within its 2×2 pivots. */
export function matrixOn(pattern: LuPattern, edges: [number, number][], phase: number) {
  const { size, position } = pattern;
  const dense = Array.from({ length: 2 * size }, () => new Array(2 * size).fill(0));
  for (const [i, j] of edges.flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ])) {
    for (let k = 0; k < 4; k++)
      dense[2 * position[i] + (k >> 1)][2 * position[j] + (k & 1)] = Math.sin(phase + 7 * i + 3 * j + k);
  }
  dense.forEach((row, i) => {
    row[i] = 0;
    row[i ^ 1] = row.reduce((sum, value) => sum + Math.abs(value), 1);
  });
  return dense;
}

export function factor(lu: BlockLu, dense: number[][], rows: Iterable<number> = lu.pattern.diagonal.keys()) {
  const { rowStart, column } = lu.pattern;
  for (const row of rows) {
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++)
      for (let k = 0; k < 4; k++)
        lu.values[4 * slot + k] = dense[2 * row + (k >> 1)][2 * column[slot] + (k & 1)];
    lu.factorRow(row);
  }
  return lu;
}

export const graphs = fc.integer({ min: 1, max: 25 }).chain((size) => {
  const node = fc.nat(size - 1);
  return fc.record({
    size: fc.constant(size),
    edges: fc.array(fc.tuple(node, node), { maxLength: 60, size: 'max' }),
    node,
  });
});
