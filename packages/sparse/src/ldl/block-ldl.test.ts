import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyseLdl } from './block-ldl.js';

type Entry = [row: number, column: number, value: number];

function factorOf(entries: Entry[], signs: number[], groups = signs.map(() => -1)) {
  const ldl = analyseLdl({
    rows: Int32Array.from(entries, ([row]) => row),
    columns: Int32Array.from(entries, ([, column]) => column),
    signs: Int8Array.from(signs),
    groups: Int32Array.from(groups),
  });
  const factor = () => {
    ldl.values.fill(0);
    for (const [k, [, , value]] of entries.entries()) ldl.values[ldl.slots[k]] += value;
    return ldl.factor(1e-13, 1e-13);
  };
  const solve = (b: number[]) => {
    const x = Float64Array.from(b);
    ldl.solve(x);
    return [...x];
  };
  return { ldl, factor, solve };
}

function multiply(entries: Entry[], x: number[]): number[] {
  const product = x.map(() => 0);
  for (const [i, j, value] of entries) {
    product[i] += value * x[j];
    if (i !== j) product[j] += value * x[i];
  }
  return product;
}

/** The largest error in solving for a known answer. */
function errorOf(entries: Entry[], size: number, solve: (b: number[]) => number[]): number {
  const wanted = Array.from({ length: size }, (_, i) => Math.cos(i));
  return Math.max(...solve(multiply(entries, wanted)).map((value, i) => Math.abs(value - wanted[i])));
}

const weight = fc.integer({ min: -100, max: 100 }).map((value) => value / 100);
const links = fc.array(fc.tuple(fc.nat(), fc.nat(), weight), { maxLength: 150, size: 'max' });

it('solves dominant matrices with any signs and groups, and counts their negative eigenvalues', () => {
  const unknowns = fc.array(fc.tuple(fc.constantFrom(1, -1), fc.boolean()), {
    minLength: 1,
    maxLength: 60,
    size: 'max',
  });
  fc.assert(
    fc.property(unknowns, links, (kinds, pairs) => {
      const n = kinds.length;
      const signs = kinds.map(([sign]) => sign);
      const entries = pairs.map(([i, j, value]): Entry => [i % n, j % n, value]);
      for (const [i, j] of [...entries]) entries.push([i, i, signs[i]], [j, j, signs[j]]);
      for (let i = 0; i < n; i++) entries.push([i, i, signs[i]]);
      const groups = kinds.map(([, isGrouped], i) => (isGrouped ? i % Math.ceil(n / 4) : -1));
      const { factor, solve } = factorOf(entries, signs, groups);
      factor();
      expect(factor()).toBe(signs.filter((sign) => sign < 0).length);
      expect(errorOf(entries, n, solve)).toBeLessThan(1e-12);
    }),
    { seed: 1 },
  );
});

it('pivots within groups where the diagonal is zero', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), fc.constantFrom(2, 4), links, (pairs, size, extra) => {
      const n = 2 * pairs;
      const entries = extra.map(([i, j, value]): Entry => [i % n, j % n, i % n === j % n ? 0 : value]);
      for (const [i, j] of [...entries]) entries.push([i, i ^ 1, 2], [j, j ^ 1, 2]);
      for (let i = 0; i < n; i += 2) entries.push([i, i + 1, 1]);
      const signs = Array.from({ length: n }, () => 1);
      const { factor, solve } = factorOf(
        entries,
        signs,
        signs.map((_, i) => Math.floor(i / size)),
      );
      expect(factor()).toBe(pairs);
      expect(errorOf(entries, n, solve)).toBeLessThan(1e-12);
    }),
    { seed: 2 },
  );
});

it('eliminates an unknown without a diagonal after the neighbours that give it one', () => {
  const n = 30;
  const entries: Entry[] = [];
  for (let i = 0; i < n; i++) entries.push([i, i, 4], [i, (i + 1) % n, 1], [i, (i + 7) % n, 0.5]);
  for (let i = 0; i < 10; i++) entries.push([n + i, 3 * i, 1]);
  const { factor, solve } = factorOf(
    entries,
    Array.from({ length: n + 10 }, (_, i) => (i < n ? 1 : -1)),
  );
  expect(factor()).toBe(10);
  expect(errorOf(entries, n + 10, solve)).toBeLessThan(1e-13);
});

it('gives a vanishing pivot the sign of its unknown', () => {
  const entries: Entry[] = [
    [0, 0, 1],
    [1, 0, 1],
    [2, 0, 1],
  ];
  const { factor, solve } = factorOf(entries, [1, -1, -1], [0, 0, 0]);
  expect(factor()).toBe(2);
  expect(multiply(entries, solve([3, 2, 2]))).toEqual([3, 2, 2]);
  expect(factorOf([], [1, -1, 1]).factor()).toBe(1);
});

it('reports a value that is not finite, and recovers from it', () => {
  const entries: Entry[] = [
    [0, 0, 2],
    [1, 1, 2],
    [1, 0, Number.NaN],
  ];
  const { factor, solve } = factorOf(entries, [1, 1]);
  expect(factor()).toBeNaN();
  entries[2][2] = 1;
  expect(factor()).toBe(0);
  expect(errorOf(entries, 2, solve)).toBeLessThan(1e-15);
});

it('stays linear in size when many parts share a few unknowns', () => {
  const sizeWith = (parts: number) => {
    const entries: Entry[] = [];
    for (let i = 8; i < 8 + 20 * parts; i++) entries.push([i, i % 8, 1], [i, i % 20 === 8 ? i : i - 1, 1]);
    return factorOf(
      entries,
      Array.from({ length: 8 + 20 * parts }, () => 1),
    ).ldl.values.length;
  };
  expect(sizeWith(400)).toBeLessThan(4.1 * sizeWith(100));
});

it('takes an empty matrix, and refuses a group of five', () => {
  expect(factorOf([], []).factor()).toBe(0);
  expect(() => factorOf([], [1, 1, 1, 1, 1], [0, 0, 0, 0, 0])).toThrow('more than 4 members');
});
