import { resolveStudy } from '@var/model';
import { expect, it } from 'vitest';
import { validationStudy } from '../testing/validation.js';
import { seedTuples } from './seed-tuples.js';

async function seedsOf(name, files = {}) {
  const study = resolveStudy(await validationStudy(name, {}, files));
  const settings = { normal: Float64Array.of(1, 0), moves: [] };
  return seedTuples(
    study,
    study.points.map((_, point) => ({ point, settings, states: [] })),
    Float64Array.of(0),
  );
}

it('seeds with the tuples that are 0.1 p.u. low or have no solution', async () => {
  // After the outage V(1 − V) = 0.12 × factor: V is 0.861, 0.826, 0.765 and none. Normal operation stays above 0.85.
  const seeds = await seedsOf('capacitor', { 'load.csv': 'period,factor\na,1\nb,1.2\nc,1.5\nd,2.1' });
  expect(seeds).toEqual([2, 1, 3].map((point) => ({ point, state: 1 })));
});

it('ignores a waived limit', async () => {
  expect(await seedsOf('waived-overload')).toEqual([]);
});
