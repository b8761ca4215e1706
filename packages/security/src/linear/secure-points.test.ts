import { expect, it } from 'vitest';
import { engineOf, faultsOf, preventive, vector } from '../testing/engines.js';
import { corrective, feeder, feederVoltage, valley } from '../testing/studies.js';
import { securePoints } from './secure-points.js';
import { LINEAR } from './settings.js';

const secure = (study, sizes, changes = {}) =>
  securePoints(engineOf(study), {
    points: [...study.points.keys()],
    seeds: [],
    sizes,
    inSteps: false,
    linear: {},
    ...changes,
  });

it('secures every point of a meshed grid', async () => {
  const study = await valley();
  const attempts = await secure(study, vector(1, 1));
  expect(attempts.map(({ secure }) => secure)).toEqual(study.points.map(() => true));
  expect(faultsOf(study, vector(1, 1), attempts)).toEqual([]);
});

it('uses banks and corrective moves only where they are needed', async () => {
  const study = await feeder({ factors: [0.2, 1], controls: corrective(10) });
  const settings = { normal: vector(1, 0.5), moves: [{ state: 1, values: vector(1, 0.55) }] };
  const seeds = [{ point: 1, settings, states: [1] }];
  const settingsAt = async (point) =>
    (await secure(study, vector(1), { seeds, points: [point] }))[0].settings;
  expect([await settingsAt(0), await settingsAt(1)]).toEqual([preventive(1, 0), preventive(1, 0.5)]);
});

it('says what is left of a point that it cannot secure', async () => {
  const [attempt] = await secure(await feeder({ lines: [0.1, 0.6], loadMvar: 40 }), vector(0.1), {
    linear: { leastViolation: true },
  });
  const excess = 0.9 - feederVoltage(0.6, 0.4, 0.1);
  expect(attempt).toMatchObject({
    secure: false,
    states: [1],
    insecure: [1],
    exceeded: [{ kind: 'voltage', side: 'min', bus: 1, excess: expect.closeTo(excess, 4) }],
  });
  expect(attempt.strain * LINEAR.margin).toBeCloseTo(excess, 4);
});

it('takes in the contingencies of a point that fails in normal operation only if asked to', async () => {
  const study = await feeder({ loadMvar: 50 });
  expect((await secure(study, vector(0)))[0]).toEqual({
    point: 0,
    secure: false,
    settings: preventive(1, 0),
    states: [],
    strain: expect.any(Number),
  });
  expect((await secure(study, vector(0), { linear: { leastViolation: true } }))[0].insecure).toEqual([
    1, 2, 0,
  ]);
});

it('gives a collapse an infinite violation, and the reactive power that it lacks', async () => {
  const [attempt] = await secure(await feeder({ lines: [0.05, 0.4], loadMvar: 80 }), vector(0), {
    linear: { leastViolation: true },
  });
  expect(attempt).toMatchObject({
    secure: false,
    strain: Infinity,
    exceeded: [{ kind: 'diverged', bus: 1, excess: expect.closeTo(0.575, 3) }],
  });
});

it('calls a point secure but for its exceptions', async () => {
  const linear = { exceptions: [{ state: 1, kind: 'voltage' }] };
  const [attempt] = await secure(await feeder({ lines: [0.1, 0.6], loadMvar: 40 }), vector(0), { linear });
  expect(attempt).toMatchObject({ secure: true, states: [] });
});
