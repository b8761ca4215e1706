import { expect, it } from 'vitest';
import { engineOf, preventive, vector, voltageLimit } from '../testing/engines.js';
import { corrective, feeder, feederVoltage } from '../testing/studies.js';
import { excessScales, SUPPORT_SCALE, scan, slopes, worstByLimit } from './scan.js';
import { LINEAR } from './settings.js';

const near = (value: number) => expect.closeTo(value, 4);
const at = (bank, watches, changes = {}) => ({
  point: 0,
  sizes: vector(1),
  settings: preventive(1, bank),
  normal: { state: 0 },
  watches,
  exceptions: [],
  ...changes,
});
const states = (...list) => list.map((state) => ({ state }));
const supported = (state, vm, collapsed?) => ({
  state,
  collapsed,
  easing: { relief: 0, supports: [{ bus: 1, side: 'min', vm }] },
});
const slopeByBank = (x, q, b) => (feederVoltage(x, q, b + 1e-6) - feederVoltage(x, q, b - 1e-6)) / 2e-6;

it('finds the states that exceed a limit or have no solution, and the limits that are asked for', async () => {
  const engine = engineOf(await feeder({ lines: [0.3, 0.6], loadMvar: 50 }));
  const [min, max] = [voltageLimit(engine, 2), voltageLimit(engine, 2, 'max')];
  const found = scan(engine, at(0, [{ state: 0, limits: [max, -1] }, ...states(1, 2)]));
  const [normal, after] = [feederVoltage(0.2, 0.5), feederVoltage(0.3, 0.5)];
  expect(found).toMatchObject({
    diverged: [1],
    violated: [0, 2],
    asked: [{ state: 0, limit: max, excess: near(normal - 1.05) }],
  });
  expect(found.near.filter(({ limit }) => engine.flow.limits[limit].bus === 1)).toEqual([
    { state: 2, limit: min, excess: near(0.9 - after) },
    { state: 0, limit: min, excess: near(0.95 - normal) },
  ]);
  // The source lies on its limits in every state, which only normal operation reports.
  expect(found.near.filter(({ state }) => state === 2)).toHaveLength(1);
  expect([...found.normalVm]).toEqual([1, near(normal)]);
  expect(scan(engine, at(0, states(2)))).not.toHaveProperty('normalVm');
});

it('reports a limit that is near as no violation, and a state with two violations once', async () => {
  const engine = engineOf(await feeder({ ratingMva: 30 }));
  const close = scan(engine, at(0.465, states(1)));
  expect(close.violated).toEqual([]);
  expect(close.near).toContainEqual({
    state: 1,
    limit: voltageLimit(engine, 2),
    excess: near(0.9 - feederVoltage(0.4, 0.6, 0.465)),
  });
  expect(scan(engine, at(0.3, states(1))).violated).toEqual([1]);
});

it('leaves out what is set aside', async () => {
  const engine = engineOf(await feeder({ lines: [0.3, 0.6], loadMvar: 50 }));
  const exceptions = [
    { state: 1, kind: 'diverged' },
    { state: 2, kind: 'voltage' },
  ];
  expect(scan(engine, at(0, states(1, 2), { exceptions }))).toEqual({
    diverged: [],
    violated: [],
    near: [],
    asked: [],
  });
});

it('scales an excess by its tolerance, and ignores a limit that is not enforced', async () => {
  const engine = engineOf(
    await feeder({ loadMvar: 10, ratingMva: 1, limits: { branchCurrent: { enforce: false } } }),
  );
  const scaleOf = (kind) =>
    excessScales(engine.flow)[engine.flow.limits.findIndex((limit) => limit.kind === kind)];
  expect(['voltage', 'reactive', 'current'].map(scaleOf)).toEqual([1, 0.1, 0]);
  expect(scan(engine, at(0, states(1)))).toMatchObject({ violated: [], near: [] });
});

it('looks at no contingency while normal operation has no solution', async () => {
  const engine = engineOf(await feeder({ loadMvar: 200 }));
  expect(scan(engine, at(0, states(0, 1)))).toEqual({ diverged: [0], violated: [], near: [], asked: [] });
  expect(slopes(engine, at(0, [{ state: 1, limits: [2] }]))).toEqual([]);
});

it.each([
  [1, 80, 0.8 - 0.225],
  [0, 200, 2 - 0.45],
])('gives what a support must add in state %i, and its slope', async (state, loadMvar, lack) => {
  const engine = engineOf(await feeder({ loadMvar }));
  const watch = { ...supported(state, 0.9, 0.5), limits: [-1] };
  const request = at(0, [watch], state === 0 ? { normal: watch } : {});
  const support = { state, limit: -1, excess: near(SUPPORT_SCALE * lack) };
  const found = scan(engine, request);
  expect([found.diverged, found.asked, found.near[0]]).toEqual([[], [support], support]);
  const rows = slopes(engine, request);
  expect(rows).toMatchObject([{ ...support, isVoltage: false }]);
  expect(rows[0].slopes[1]).toEqual(near(-SUPPORT_SCALE * 0.81));
});

it('calls a collapsed state diverged if its easing gives it no solution either', async () => {
  const engine = engineOf(await feeder({ loadMvar: 80 }));
  const watch = { state: 1, collapsed: 0.5, easing: { relief: 0, supports: [] } };
  expect(scan(engine, at(0, [watch])).diverged).toEqual([1]);
});

it('gives the slopes of the closed form', async () => {
  const engine = engineOf(await feeder());
  const limit = voltageLimit(engine, 2);
  const reactive = engine.flow.limits.findIndex(({ kind, side }) => kind === 'reactive' && side === 'max');
  const rows = slopes(
    engine,
    at(0.4, [
      { state: 0, limits: [limit] },
      { state: 1, limits: [limit, reactive] },
    ]),
  );
  const after = feederVoltage(0.4, 0.6, 0.4);
  expect(
    rows.map((row) => [row.state, row.limit, row.isVoltage, row.excess, row.slopes[1], row.afterOutage]),
  ).toEqual([
    [0, limit, true, near(0.95 - feederVoltage(0.2, 0.6, 0.4)), near(-slopeByBank(0.2, 0.6, 0.4)), undefined],
    [1, limit, true, near(0.9 - after), near(-slopeByBank(0.4, 0.6, 0.4)), undefined],
    [
      1,
      reactive,
      false,
      near(0.1 * ((1 - after) / 0.4 - 3)),
      near((-0.1 * slopeByBank(0.4, 0.6, 0.4)) / 0.4),
      undefined,
    ],
  ]);
});

it('gives a deviation other slopes for a corrective move, and no row in normal operation', async () => {
  const engine = engineOf(await feeder({ controls: corrective(10), limits: { voltageDeviation: 0.02 } }));
  const limit = engine.flow.limits.findIndex(
    ({ kind, side, bus }) => kind === 'deviation' && side === 'min' && bus === 1,
  );
  const rows = slopes(
    engine,
    at(
      0.4,
      [0, 1].map((state) => ({ state, limits: [limit] })),
    ),
  );
  const [before, after] = [0.2, 0.4].map((x) => slopeByBank(x, 0.6, 0.4));
  expect(rows.map((row) => [row.state, row.slopes[1], row.afterOutage[1]])).toEqual([
    [1, near(before - after), near(-after)],
  ]);
});

it('keeps the worst contingencies of each limit, with all of normal operation and of supports', () => {
  const many = (limit, excess) =>
    Array.from({ length: 30 }, (_, state) => ({ state, limit, excess: excess + state * 1e-6 }));
  const kept = worstByLimit([...many(1, -0.01), ...many(0, 0.1), ...many(-1, -0.005)]);
  const worst = (count) => Array.from({ length: count }, (_, k) => 29 - k);
  const { exceeded, near: nearby } = LINEAR.statesPerLimit;
  expect(kept.map(({ state }) => state)).toEqual([...worst(exceeded), 0, ...worst(30), ...worst(nearby), 0]);
  const ties = [
    [1, 1],
    [1, 2],
    [2, 1],
  ].map(([state, limit]) => ({ state, limit, excess: 1 }));
  expect(worstByLimit(ties.toReversed())).toEqual(ties);
});
