import { defineStudy, resolveStudy } from '@var/model';
import { expect, it } from 'vitest';
import { engineOf, preventive, vector } from '../testing/engines.js';
import { localSearch } from './local.js';
import { PointModel } from './point-model.js';
import { watching } from './rounds.js';

/**
 * Bus 2 draws 16 p.u. Below a set point of about 1, its unit stands at its lower limit of 2.7, and with that Q one
 * line carries at most √(1 + 4 · 2.7 · 0.04) / 0.08 = 15. The unit at bus 3 is released too, and does not matter.
 */
const GRID = `mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 220 1 1 1; 2 2 1600 0 0 0 1 1 0 220 1 1.05 0.95; 3 2 0 0 0 0 1 1 0 220 1 1.05 0.95];
mpc.gen = [1 0 0 3000 -3000 1 100 1 5000 0; 2 0 0 2000 270 1.02 100 1 10 0; 3 0 0 100 0 1.02 100 1 10 0];
mpc.branch = [1 2 0 0.04 0 0 0 0 0 0 1; 1 2 0 0.04 0 0 0 0 0 0 1; 1 3 0 0.4 0 0 0 0 0 0 1];`;

it('keeps a unit within its range whose release in normal operation leaves an outage without a solution', async () => {
  const document = {
    version: 1,
    network: { file: 'grid.m' },
    controls: { atReactiveLimit: 'release' },
    contingencies: ['1-2-1'],
  };
  const { flows, layout } = localSearch(
    engineOf(resolveStudy(await defineStudy(document, { 'grid.m': GRID }))),
  );
  const model = await PointModel.start(
    flows,
    layout,
    [],
    watching(0, preventive(1, 1.02, 1.02), [1]),
    vector(),
  );
  expect(model.insecure).toEqual([]);
  for (let tries = 0; tries < 2; tries++) {
    const trial = await model.try(preventive(1, 0.99, 0.99), vector());
    expect(trial.scan.diverged).toEqual([1]);
    await model.learnFrom(trial);
  }
  expect(model.watches[0].easing.supports).toMatchObject([{ bus: 1, side: 'max', setPoint: 1 }]);

  // At V = 0.99 the unit would give (V² − √(V² − 0.32²)) / 0.02; it must keep 0.01 above its limit.
  const { near } = (await model.try(preventive(1, 0.99, 0.99), vector())).scan;
  const q = (0.99 ** 2 - Math.sqrt(0.99 ** 2 - 0.32 ** 2)) / 0.02;
  expect(near.find(({ state, limit }) => state === 0 && limit < 0).excess).toBeCloseTo(0.1 * (2.71 - q), 4);
});
