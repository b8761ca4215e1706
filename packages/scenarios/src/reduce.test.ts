import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reduceScenarios } from './index.js';

const energy = (path: Float64Array) => path.reduce((sum, value) => sum + value, 0);

it('keeps distinct samples, one of each band of energy, with both extremes', () => {
  const path = fc.float64Array({ min: 0, max: 1, noNaN: true, minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(path, { minLength: 2, maxLength: 40, size: 'max' }), fc.nat(), (samples, pick) => {
      const count = 2 + (pick % (samples.length - 1));
      const before = structuredClone(samples);
      const kept = reduceScenarios(samples, count);
      expect(samples).toEqual(before);
      expect(new Set(kept).size).toBe(count);
      const sorted = samples.toSorted((a, b) => energy(a) - energy(b));
      const ranks = kept.map((one) => sorted.indexOf(one));
      expect([ranks[0], ranks.at(-1)]).toEqual([0, samples.length - 1]);
      for (const [band, rank] of ranks.entries()) {
        expect(rank).toBeGreaterThanOrEqual(Math.floor((band * samples.length) / count));
        expect(rank).toBeLessThan(Math.ceil(((band + 1) * samples.length) / count));
      }
    }),
    { seed: 1 },
  );
});

it('prefers a sample that is extreme in one period to a typical one', () => {
  const flat = Array.from({ length: 30 }, (_, i) => new Float64Array(2).fill(0.2 + i / 50));
  const ramp = Float64Array.of(0, 0.83);
  expect(reduceScenarios([...flat, ramp], 3)).toEqual([flat[0], ramp, flat[29]]);
  expect(reduceScenarios(flat, 3)).toEqual([flat[0], flat[15], flat[29]]);
  expect(reduceScenarios(flat, 1)).toEqual([flat[15]]);
});
