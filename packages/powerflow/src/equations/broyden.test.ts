import { describe, expect, it } from 'vitest';
import { PLAIN } from '../kernel/workspace.js';
import type { Balance } from './balance.js';
import { Broyden } from './broyden.js';
import type { Jacobian } from './jacobian.js';

const dot = (a: number[], b: number[]) => a.reduce((sum, value, k) => sum + value * b[k], 0);

/** Broyden's method on four unknowns from 0, with factors that are `scale` times the identity. */
function run(mismatchAt: (x: number[]) => number[], scale = 1) {
  const path = [[0, 0, 0, 0]];
  let factorisations = 0;
  const balance = {
    size: 2,
    space: PLAIN,
    evaluate(out: Float64Array) {
      out.set(mismatchAt(path[path.length - 1]));
      return out.reduce((sum, value) => sum + Math.abs(value), 0);
    },
    voltages: {
      advance: (step: Float64Array) => path.push(path[path.length - 1].map((x, k) => x + step[k])),
    },
  };
  const jacobian = {
    factor: () => factorisations++,
    solve: (values: Float64Array) => values.set(values.map((value) => value / scale)),
  };
  const converged = new Broyden(balance as unknown as Balance, jacobian as unknown as Jacobian).solve(
    undefined,
  );
  return { converged, path, factorisations };
}

describe('Broyden', () => {
  it('takes the steps of the dense update H += (s − H·y)·sᵀ·H / (sᵀ·H·y)', () => {
    const mismatchAt = ([a, b, c, d]: number[]) => [
      1 - 1.2 * a - 0.1 * b * c,
      2 - 0.9 * b + 0.1 * d,
      -1 - 1.1 * c + 0.05 * a * a,
      0.5 - 0.8 * d - 0.1 * a,
    ];
    const { converged, path, factorisations } = run(mismatchAt);
    expect([converged, factorisations, path.length > 5]).toEqual([true, 1, true]);
    let inverse = path[0].map((_, row) => path[0].map((_, column) => Number(row === column)));
    for (let n = 1; n < path.length; n++) {
      const [before, after] = [mismatchAt(path[n - 1]), mismatchAt(path[n])];
      const step = inverse.map((row) => dot(row, before));
      expect(path[n]).toEqual(step.map((value, k) => expect.closeTo(path[n - 1][k] + value, 11)));
      const change = before.map((value, k) => value - after[k]);
      const image = inverse.map((row) => dot(row, change));
      const left = step.map((_, column) =>
        dot(
          step,
          inverse.map((row) => row[column]),
        ),
      );
      inverse = inverse.map((row, i) =>
        row.map((value, j) => value + ((step[i] - image[i]) * left[j]) / dot(step, image)),
      );
    }
  });

  it('gives up at once when the mismatch grows', () => {
    const { converged, path } = run((x) => x.map((value) => 1 - 3 * value));
    expect([converged, path.length]).toEqual([false, 2]);
  });

  it('renews the factors after each slow step, and gives up after four', () => {
    const { converged, path, factorisations } = run((x) => x.map((value) => 1 - 0.25 * value));
    expect([converged, factorisations]).toEqual([false, 4]);
    expect(path.map(([x]) => x)).toEqual([0, 1, 1.75, 2.3125, 2.734375]);
  });

  it('goes on in a weak grid, where a small mismatch leaves the voltages far off', () => {
    const { converged, path } = run((x) => x.map((value) => 1e-4 * (1 - value)), 1.1e-4);
    expect([converged, path[path.length - 1][0]]).toEqual([true, expect.closeTo(1, 5)]);
  });
});
