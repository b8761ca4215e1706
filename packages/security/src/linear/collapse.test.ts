import { expect, it } from 'vitest';
import { engineOf, preventive, vector } from '../testing/engines.js';
import { feeder, feederVoltage, validationStudy } from '../testing/studies.js';
import { watchCollapse } from './collapse.js';

const watch = (study, changes = {}) =>
  watchCollapse(engineOf(study), {
    point: 0,
    sizes: vector(0),
    settings: preventive(1, 0),
    state: 1,
    weak: [],
    lift: 0,
    ...changes,
  });

it('needs nothing for a state that has a solution', async () => {
  const study = await feeder();
  expect([watch(study), watch(study, { state: 0 })]).toEqual([{ state: 1 }, { state: 0 }]);
});

it('holds the bus that collapses at the edge of its band, or that much higher as is asked', async () => {
  const study = await feeder({ loadMvar: 80 });
  const { collapsed, easing } = watch(study);
  expect(easing).toEqual({ relief: 0, supports: [{ bus: 1, side: 'min', vm: 0.9 }] });
  expect(collapsed).toBeGreaterThan(0);
  expect(collapsed).toBeLessThan(1);
  expect(watch(study, { lift: 0.02 }).easing.supports[0].vm).toBeCloseTo(0.92, 12);
});

it('supports normal operation in its own band, and no contingency before that', async () => {
  const study = await feeder({ loadMvar: 150 });
  expect(watch(study, { state: 0 }).easing.supports).toEqual([{ bus: 1, side: 'min', vm: 0.95 }]);
  expect(watch(study)).toBeNull();
});

it('only locates a collapse if that is asked', async () => {
  const { collapsed, easing } = watch(await feeder({ loadMvar: 80 }), { onlyLocate: true });
  expect(easing).toMatchObject({ relief: collapsed, supports: [{ bus: 1, side: 'min' }] });
  expect(collapsed).toBeGreaterThan(0);
});

it('leaves part of an outage in place where reactive power does not carry it', async () => {
  const { easing } = watch(await validationStudy('collapse-incurable'));
  expect(easing.relief).toBeGreaterThan(0);
  expect(easing.supports[0]).toMatchObject({ bus: 1, side: 'min' });
});

it('supports a weak bus between its voltage and the bottom of its Q-V curve', async () => {
  const found = watch(await feeder(), { weak: [{ bus: 1, side: 'min' }] });
  expect(found).toMatchObject({ state: 1, easing: { relief: 0, supports: [{ bus: 1, side: 'min' }] } });
  expect(found.collapsed).toBeUndefined();
  expect(found.easing.supports[0].vm).toBeLessThan(feederVoltage(0.4, 0.6) - 1e-3);
  expect(found.easing.supports[0].vm).toBeGreaterThan(0.5);
});
