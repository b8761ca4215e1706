import { listControls } from '@var/model';
import { expect, it } from 'vitest';
import { solutionCarrier } from './carry.js';
import { vector } from './testing/engines.js';
import { BANK, feeder, valley } from './testing/studies.js';

it('carries banks by their bus and type, and contingencies by their name', async () => {
  const from = await feeder();
  const to = await feeder({
    contingencies: ['1-2-2'],
    candidates: [{ ...BANK, type: 'reactor' }, { ...BANK, bus: 1 }, BANK],
  });
  const moves = [1, 2].map((state) => ({ state, values: vector(1.01, state) }));
  expect(
    solutionCarrier(from, to)({ point: 3, states: [1, 2], settings: { normal: vector(1.01, 0.5), moves } }),
  ).toEqual({
    point: 3,
    states: [1],
    settings: { normal: vector(1.01, 0, 0, 0.5), moves: [{ state: 1, values: vector(1.01, 0, 0, 2) }] },
  });
});

it('carries every setting to a stage at which a generator has retired', async () => {
  const [from, to] = [await valley({ network: { file: 'valley.m' } }), await valley()];
  const controls = listControls(from);
  const normal = Float64Array.from(controls.keys());
  const retired = controls.findIndex(({ kind, index }) => kind === 'voltage' && index === 5);
  const { settings } = solutionCarrier(from, to)({ point: 0, states: [], settings: { normal, moves: [] } });
  expect(settings.normal).toEqual(normal.filter((place) => place !== retired));
});
