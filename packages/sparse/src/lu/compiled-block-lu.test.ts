import fc from 'fast-check';
import { expect, it } from 'vitest';
import { factor, graphs, matrixOn, patternOf } from '../testing/block-matrices.js';
import { BlockLu } from './block-lu.js';
import { CompiledBlockLu } from './compiled-block-lu.js';

it('factors and solves as a BlockLu does, to the bit', () => {
  const property = fc.property(graphs, fc.boolean(), ({ size, edges, node }, isSparse) => {
    const pattern = patternOf(size, edges);
    const dense = matrixOn(pattern, edges, 0);
    const b = Float64Array.from({ length: 2 * size }, (_, k) =>
      isSparse && k !== 2 * node + (size & 1) ? 0 : Math.cos(k),
    );
    const [plain, compiled] = [new BlockLu(pattern), new CompiledBlockLu(pattern)].map((lu) => {
      const [x, transposed] = [b.slice(), b.slice()];
      factor(lu, dense).solve(x);
      lu.solveTransposed(transposed);
      return [...lu.values, ...x, ...transposed];
    });
    expect(compiled).toEqual(plain);
  });
  fc.assert(property, { seed: 1 });
});
