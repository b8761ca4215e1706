import { expect, it } from 'vitest';
import { engineOf, faultsOf, preventive, vector } from '../testing/engines.js';
import { corrective, feeder, valley } from '../testing/studies.js';
import { adjust } from './adjust.js';
import { secureBatch } from './secure-batch.js';
import { securePoint } from './secure-point.js';
import { trimMoves } from './trim-moves.js';

const solution = (settings, states = []) => ({ point: 0, settings, states });

it('secures every point of a meshed grid', async () => {
  const study = await valley();
  const attempts = secureBatch(engineOf(study), {
    points: [...study.points.keys()],
    seeds: [],
    sizes: vector(1, 1),
    inSteps: false,
  });
  expect(attempts.map(({ secure }) => secure)).toEqual(study.points.map(() => true));
  expect(faultsOf(study, vector(1, 1), attempts)).toEqual([]);
});

it('switches the banks off at a point that does without them', async () => {
  const engine = engineOf(await feeder({ factors: [0.3, 1] }));
  const settingsAt = (point) =>
    secureBatch(engine, {
      points: [point],
      seeds: [solution(preventive(1, 0.465), [1])],
      sizes: vector(1),
      inSteps: false,
    })[0].settings;
  expect([settingsAt(0), settingsAt(1)]).toEqual([preventive(1, 0), preventive(1, 0.465)]);
});

it('falls back on the first seed where the nearest gives no solution', async () => {
  const seeds = [solution(preventive(1, 0.75)), solution(preventive(1, 0), [1])];
  const [attempt] = secureBatch(engineOf(await feeder({ loadMvar: 80 })), {
    points: [0],
    seeds,
    sizes: vector(1),
    inSteps: false,
  });
  expect(attempt).toMatchObject({ secure: true, settings: preventive(1, 0.75) });
});

it('looks beyond the listed states unless told not to, and names those that hold it back', async () => {
  const engine = engineOf(await feeder({ lines: [0.1, 0.6], loadMvar: 40 }));
  const attempt = (options) => adjust(engine, solution(preventive(1, 0), [2]), options);
  expect(attempt({ sizes: vector(0), onlyListed: true }).secure).toBe(true);
  expect(attempt({ sizes: vector(0.1) })).toMatchObject({ secure: false, states: [1] });
  expect(attempt({ sizes: vector(1), maxSteps: 0 })).toMatchObject({
    secure: false,
    settings: preventive(1, 0),
  });
  expect(attempt({ sizes: vector(1) }).secure).toBe(true);
});

it('names the worst contingency of a point that fails in normal operation already', async () => {
  const engine = engineOf(await feeder({ lines: [0.3, 0.6], loadMvar: 40 }));
  expect(adjust(engine, solution(preventive(1, 0)), { sizes: vector(0) })).toMatchObject({
    secure: false,
    states: [1],
  });
});

it('makes no corrective move where a normal setting does', async () => {
  const engine = engineOf(await feeder({ controls: corrective(10) }));
  const moving = { normal: vector(1, 0.42), moves: [{ state: 1, values: vector(1, 0.5) }] };
  expect(securePoint(engine, solution(moving), { sizes: vector(1), inSteps: false })).toMatchObject({
    secure: true,
    settings: { moves: [] },
  });
});

it('drops the moves that are not needed, and cuts the rest down to one control and a short way', async () => {
  const controls = { ...corrective(30), shunts: [{ bus: 2, minMvar: 0, maxMvar: 100 }] };
  const study = await feeder({ lines: [0.1, 0.6], loadMvar: 40, controls });
  const normal = vector(1, 0.1, 0.1);
  const given = { normal, moves: [1, 2].map((state) => ({ state, values: vector(1, 0.25, 0.25) })) };
  const settings = trimMoves(engineOf(study), 0, vector(1), given, []);
  expect(faultsOf(study, vector(1), [{ point: 0, settings }])).toEqual([]);
  expect(settings).toMatchObject({ normal, moves: [{ state: 1 }] });
  // The outage needs (0.4 − 0.15)/0.81 = 0.309 in all.
  expect(settings.moves[0].values.toSorted()).toEqual(vector(0.1, settings.moves[0].values.toSorted()[1], 1));
  expect(settings.moves[0].values.toSorted()[1]).toBeLessThan(0.22);
  // A bank in steps stays on its step, and makes the shunt's move needless.
  expect(trimMoves(engineOf(study), 0, vector(1), given, [2]).moves).toEqual([
    { state: 1, values: vector(1, 0.1, 0.25) },
  ]);
});
