import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factor, graphs, matrixOn, patternOf } from '../testing/block-matrices.js';
import { BlockLu } from './block-lu.js';

describe('BlockLu', () => {
  it('solves with the matrix and with its transpose', () => {
    const property = fc.property(graphs, ({ size, edges }) => {
      const pattern = patternOf(size, edges);
      const dense = matrixOn(pattern, edges, 0);
      const lu = factor(new BlockLu(pattern), dense);
      const x = dense.map((_, i) => Math.cos(i));
      const plain = Float64Array.from(dense, (row) => row.reduce((sum, a, j) => sum + a * x[j], 0));
      const transposed = Float64Array.from(x, (_, j) =>
        dense.reduce((sum, row, i) => sum + row[j] * x[i], 0),
      );
      lu.solve(plain);
      lu.solveTransposed(transposed);
      for (const [i, value] of x.entries()) {
        expect(plain[i]).toBeCloseTo(value, 11);
        expect(transposed[i]).toBeCloseTo(value, 11);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('gets the same factors, to the bit, from only the rows that a change affects', () => {
    const property = fc.property(graphs, ({ size, edges, node }) => {
      const pattern = patternOf(size, edges);
      const [before, other] = [0, 1].map((phase) => matrixOn(pattern, edges, phase));
      const after = before.map((row, i) => (i >> 1 === node ? other[i] : row));
      const partly = factor(factor(new BlockLu(pattern), before), after, pattern.rowsAffectedBy([node]));
      expect(partly.values).toEqual(factor(new BlockLu(pattern), after).values);
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  it('solves for a sparse right side along its path alone', () => {
    const property = fc.property(graphs, ({ size, edges, node }) => {
      const pattern = patternOf(size, edges);
      const lu = factor(new BlockLu(pattern), matrixOn(pattern, edges, 0));
      const [full, sparse] = [0, 1].map(() => new Float64Array(2 * size).fill(1, 2 * node, 2 * node + 2));
      lu.solve(full);
      lu.solve(sparse, pattern.rowsAffectedBy([node]));
      expect(sparse.every((value, k) => value === full[k])).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  it('gets past a pivot of zero in a regular matrix', () => {
    const dense = [
      [0, 0, 2, 0],
      [0, 0, 0, 2],
      [2, 0, 0, 0],
      [0, 2, 0, 0],
    ];
    const x = Float64Array.of(2, 4, 6, 8);
    factor(new BlockLu(patternOf(2, [[0, 1]])), dense).solve(x);
    for (const [i, value] of [3, 4, 1, 2].entries()) expect(x[i]).toBeCloseTo(value, 6);
  });

  it('adds no fill to a tree, and has no slot between its leaves', () => {
    const pattern = patternOf(5, [
      [0, 1],
      [0, 2],
      [0, 3],
      [3, 4],
    ]);
    expect(pattern.column.length).toBe(5 + 2 * 4);
    expect(pattern.slot(pattern.position[1], pattern.position[2])).toBe(-1);
  });
});
