import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factor, graphs, matrixOn, patternOf } from '../testing/block-matrices.js';
import { BlockLu } from './block-lu.js';
import { DenseLu } from './dense-lu.js';
import type { LuPattern } from './lu-pattern.js';
import { UpdatableLu } from './updatable-lu.js';

function slotsOf({ size, rowStart, column }: LuPattern, dense: number[][]): Float64Array {
  const values = new Float64Array(4 * column.length);
  for (let row = 0; row < size; row++)
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++)
      for (let k = 0; k < 4; k++)
        values[4 * slot + k] = dense[2 * row + (k >> 1)][2 * column[slot] + (k & 1)];
  return values;
}

function solved(lu: BlockLu | UpdatableLu): number[] {
  const x = Float64Array.from({ length: 2 * lu.pattern.size }, (_, k) => Math.cos(3 * k));
  lu.solve(x);
  return [...x];
}

/** A matrix whose equations can be replaced by those of others on the same graph. */
function changing(size: number, edges: [number, number][], maxGroups: number) {
  const pattern = patternOf(size, edges);
  const dense = matrixOn(pattern, edges, 0);
  const lu = new UpdatableLu(pattern, maxGroups);
  lu.load(factor(new BlockLu(pattern), dense));
  return {
    lu,
    replace(equation: number, phase: number) {
      const other = matrixOn(pattern, edges, phase);
      const hasRoom = lu.change(equation, slotsOf(pattern, dense), slotsOf(pattern, other));
      if (hasRoom) dense[equation] = other[equation];
      return hasRoom;
    },
    exact: () => solved(factor(new BlockLu(pattern), dense)).map((value) => expect.closeTo(value, 5)),
  };
}

const rounds = fc.array(fc.array(fc.nat(1000), { maxLength: 9 }), { maxLength: 4 });
const RING: [number, number][] = [0, 1, 2, 3, 4].map((node) => [node, (node + 1) % 5]);

describe('UpdatableLu', () => {
  it('solves as a new factorisation does, after each round of changes', () => {
    const property = fc.property(graphs, rounds, ({ size, edges }, changes) => {
      const { lu, replace, exact } = changing(size, edges, 12);
      expect(solved(lu)).toEqual(exact());
      for (const round of changes) {
        for (const pick of round) expect(replace(pick % (2 * size), pick + 1)).toBe(true);
        expect(solved(lu)).toEqual(exact());
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it.each(['reset', 'load'])('keeps no trace of changes after a %s, to the bit', (way) => {
    const property = fc.property(graphs, rounds, fc.nat(1000), ({ size, edges }, changes, pick) => {
      const [used, fresh] = [changing(size, edges, 12), changing(size, edges, 12)];
      const { pattern } = used.lu;
      const dense = matrixOn(pattern, edges, 0);
      const before = slotsOf(pattern, dense);
      const spoilt = before.map(() => Number.NaN);
      for (const round of changes) {
        solved(used.lu);
        for (const each of round) used.lu.change(each % (2 * size), before, spoilt);
      }
      if (way === 'reset') used.lu.reset();
      else used.lu.load(factor(new BlockLu(pattern), dense));
      for (const { replace } of [used, fresh]) replace(pick % (2 * size), 1);
      expect(solved(used.lu)).toEqual(solved(fresh.lu));
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  it('refuses a change beyond its room, and spends none on an equation that stays', () => {
    const { lu, replace, exact } = changing(5, RING, 2);
    expect(replace(0, 1)).toBe(true);
    solved(lu);
    expect([replace(9, 0), ...[1, 2, 3, 4, 5].map((equation) => replace(equation, 1))]).toEqual([
      ...new Array(5).fill(true),
      false,
    ]);
    expect(solved(lu)).toEqual(exact());
  });

  it('takes a change of one entry off the diagonal', () => {
    const pattern = patternOf(5, RING);
    const dense = matrixOn(pattern, RING, 0);
    const factors = factor(new BlockLu(pattern), dense);
    const lu = new UpdatableLu(pattern, 1);
    for (const column of [2 * pattern.position[1], 2 * pattern.position[4] + 1]) {
      const [changed, equation] = [structuredClone(dense), 2 * pattern.position[0]];
      changed[equation][column] += 0.5;
      lu.load(factors);
      lu.change(equation, slotsOf(pattern, dense), slotsOf(pattern, changed));
      const exact = solved(factor(new BlockLu(pattern), changed));
      expect(solved(lu)).toEqual(exact.map((value) => expect.closeTo(value, 5)));
    }
  });
});

it('exchanges the rows of a dense matrix', () => {
  const lu = new DenseLu(4);
  lu.factor(Float64Array.of(0, 0, 2, 9, 1, 1, 0, 9, 4, 0, 1, 9), 3);
  const x = Float64Array.of(6, 3, 7);
  lu.solve(x);
  expect([...x]).toEqual([1, 2, 3]);
});
