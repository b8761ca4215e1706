import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solveLeastDistance } from './least-distance.js';

const SIZE = 4;
const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
const vector = fc
  .array(fc.integer({ min: -9, max: 9 }), { minLength: SIZE, maxLength: SIZE })
  .map((values) => Float64Array.from(values, (value) => value / 10));
const box = { lower: new Float64Array(SIZE).fill(-1), upper: new Float64Array(SIZE).fill(1) };

it('finds the feasible point nearest the origin', () => {
  const property = fc.property(
    vector,
    fc.array(fc.tuple(vector, fc.nat(3)), { maxLength: 8 }),
    fc.array(vector, { minLength: 30 }),
    (inside, planes, others) => {
      const rows = planes.map(([normal, room]) => ({ normal, bound: dot(normal, inside) + room / 10 }));
      const isFeasible = (x, slack) => rows.every(({ normal, bound }) => dot(normal, x) <= bound + slack);
      const { x } = solveLeastDistance({ ...box, rows });
      expect(isFeasible(x, 1e-6)).toBe(true);
      // The projection onto a convex set makes no acute angle with any point of the set.
      for (const other of [inside, ...others].filter((point) => isFeasible(point, 0)))
        expect(dot(x, other) - dot(x, x)).toBeGreaterThan(-1e-6);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 200 });
});

it('gives nothing where the rows and the box exclude each other', () => {
  expect(
    solveLeastDistance({ ...box, rows: [{ normal: Float64Array.of(1, 1, 0, 0), bound: -3 }] }),
  ).toBeUndefined();
});
