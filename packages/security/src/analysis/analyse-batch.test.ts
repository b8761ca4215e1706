import { defineStudy, resolveStudy } from '@var/model';
import { describe, expect, it } from 'vitest';
import { engineOf, fromFile, preventive, vector } from '../testing/engines.js';
import { BANK, feeder, feederVoltage } from '../testing/studies.js';
import { analyseBatch } from './analyse-batch.js';

/** The power flow stops at a mismatch that leaves about 1e-5 p.u. in a voltage. */
const near = (value: number) => expect.closeTo(value, 4);

function analyse(study, { setting = 0, ...changes } = {}) {
  const points = study.points.map((_, point) => ({ point, settings: preventive(1, setting) }));
  return analyseBatch(engineOf(study), { points, sizes: vector(setting), keepTuples: 10, ...changes });
}

/** Lines of 0.3 and 0.6 make 0.2 together. State 1 leaves the weak one, state 2 the strong one. */
const unequal = (changes) => feeder({ lines: [0.3, 0.6], loadMvar: 40, ...changes });
const [NORMAL, WEAK, STRONG] = [0.2, 0.6, 0.3].map((x) => feederVoltage(x, 0.35));

it('counts the tuples, and calls a point secure only if all its states are', async () => {
  const analysis = analyse(await unequal({ factors: [0.25, 0.5, 1] }));
  expect([analysis.tuples, analysis.secureTuples]).toEqual([9, 5]);
  expect(analysis.points.map(({ point, secure }) => [point, secure])).toEqual([
    [0, true],
    [1, false],
    [2, false],
  ]);
  expect(analysis).not.toHaveProperty('exceptions');
});

it('analyses only the states that are asked for', async () => {
  const analysis = analyse(await unequal({ factors: [0.5] }), { states: [2] });
  expect(analysis).toMatchObject({ tuples: 1, secureTuples: 1, points: [{ secure: true }], violations: [] });
  expect(analysis.vmMax[1]).toEqual(near(feederVoltage(0.3, 0.2)));
});

it('names a limit in its worst tuple, the first of equals, and sums what the voltage lacks', async () => {
  const analysis = analyse(await unequal({ loadMvar: 35, factors: [1, 1] }), { keepTuples: 3 });
  expect(analysis.violations).toEqual([
    {
      limit: 'voltage',
      side: 'min',
      element: '2',
      bus: 2,
      scenario: '1',
      period: 'p0',
      contingency: '1-2-1',
      excess: near(0.9 - WEAK),
      enforced: true,
      tuples: 6,
    },
  ]);
  expect([...analysis.undervoltage]).toEqual([0, near(2 * (2.75 - NORMAL - WEAK - STRONG))]);
  expect([...analysis.overvoltage]).toEqual([0, 0]);
  expect(analysis.worstTuples).toEqual([
    { point: 0, state: 1, violation: near(0.9 - WEAK) },
    { point: 1, state: 1, violation: near(0.9 - WEAK) },
    { point: 0, state: 0, violation: near(0.95 - NORMAL) },
  ]);
});

it('sums overvoltage apart', async () => {
  const analysis = analyse(await feeder({ loadMvar: -30 }));
  const excess = feederVoltage(0.2, -0.3) - 1.05 + 2 * (feederVoltage(0.4, -0.3) - 1.1);
  expect([...analysis.overvoltage, ...analysis.undervoltage]).toEqual([0, near(excess), 0, 0]);
});

it('gives the range of each voltage, the margin of the load buses, the reserves and the use of assets', async () => {
  const analysis = analyse(await unequal({ loadMvar: 30 }), { setting: 0.2 });
  const [normal, weak] = [0.2, 0.6].map((x) => feederVoltage(x, 0.3, 0.2));
  expect([...analysis.vmMin, ...analysis.vmMax]).toEqual([1, weak, 1, normal].map(near));
  // The generator produces (1 − V)/x, within −2 and 3.
  expect(analysis.points).toEqual([
    {
      point: 0,
      secure: true,
      voltageMargin: near(Math.min(normal - 0.95, weak - 0.9)),
      reserveUp: near(3 - (1 - weak) / 0.6),
      reserveDown: near(2 + (1 - normal) / 0.2),
      assetUse: [near(0.2 * normal ** 2)],
    },
  ]);
});

it('follows a voltage that rises after an outage, and counts what a reactor absorbs as use', async () => {
  const study = await unequal({ loadMvar: -20, candidates: [{ ...BANK, type: 'reactor' }, BANK] });
  const analysis = analyse(study, {
    sizes: vector(0.1, 0),
    points: [{ point: 0, settings: preventive(1, 0.1, 0) }],
  });
  const [normal, weak] = [0.2, 0.6].map((x) => feederVoltage(x, -0.2, -0.1));
  expect([analysis.vmMin[1], analysis.vmMax[1]]).toEqual([near(normal), near(weak)]);
  expect(analysis.points[0].assetUse).toEqual([near(0.1 * weak ** 2), 0]);
});

it('takes no other limit for a margin of voltage', async () => {
  const analysis = analyse(await feeder({ loadMvar: 10, limits: { voltageDeviation: 0.001 } }));
  expect(analysis.points[0]).toMatchObject({
    secure: false,
    voltageMargin: near(feederVoltage(0.2, 0.1) - 0.95),
  });
  expect([...analysis.undervoltage, ...analysis.overvoltage]).toEqual([0, 0, 0, 0]);
});

it('counts a state without a solution as insecure, and reads no voltage from it', async () => {
  const analysis = analyse(await unequal({ loadMvar: 50 }), { states: [1] });
  expect(analysis).toMatchObject({
    secureTuples: 0,
    points: [{ secure: false, voltageMargin: Infinity }],
    violations: [{ limit: 'diverged', contingency: '1-2-1', excess: Infinity, enforced: true, tuples: 1 }],
    worstTuples: [{ point: 0, state: 1, violation: Infinity }],
    vmMin: vector(Infinity, Infinity),
  });
});

it('adds the excesses of a tuple', async () => {
  const { worstTuples } = analyse(await unequal({ loadMvar: 35, ratingMva: 40 }), { states: [1] });
  const overload = (1 - WEAK) / 0.6 - 0.4;
  expect(worstTuples).toEqual([{ point: 0, state: 1, violation: near(0.9 - WEAK + overload) }]);
});

it('reports a limit that is not enforced, but neither as insecure nor as an exception', async () => {
  const study = await feeder({ loadMvar: 20, ratingMva: 15, limits: { branchCurrent: { enforce: false } } });
  const analysis = analyse(study, { states: [1], exceptions: [{ state: 1, kind: 'current' }] });
  expect(analysis).toMatchObject({
    secureTuples: 1,
    worstTuples: [],
    exceptions: [],
    violations: [{ limit: 'current', enforced: false }],
  });
});

describe('with buses on spurs', () => {
  const spurs = async (contingencies) => {
    const grid = `mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 220 1 1.05 0.95; ${[
      [2, 30],
      [3, 50],
      [4, 50],
      [5, 40],
    ]
      .map(([bus, q]) => `${bus} 1 0 ${q} 0 0 1 1 0 220 1 1.05 0.95`)
      .join('; ')}];
mpc.gen = [1 0 0 300 -300 1 100 1 300 -300];
mpc.branch = [${[2, 3, 4, 5].map((bus) => `1 ${bus} 0 0.2 0 0 0 0 0 0 1`).join('; ')}];`;
    const study = resolveStudy(
      await defineStudy({ version: 1, network: { file: 'grid.m' }, contingencies }, { 'grid.m': grid }),
    );
    return (changes) =>
      analyse(study, { sizes: vector(), points: [{ point: 0, settings: fromFile(study) }], ...changes });
  };

  it('reads no voltage from a bus that is cut off', async () => {
    expect((await spurs(['1-2']))({}).vmMin[1]).toEqual(near(feederVoltage(0.2, 0.3)));
  });

  it('names an exception by its worst limit, the first of equals, and counts its tuple once', async () => {
    const { exceptions } = (await spurs(['1-2']))({
      exceptions: [0, 1].map((state) => ({ state, kind: 'voltage' })),
    });
    const worst = { element: '3', excess: near(0.95 - feederVoltage(0.2, 0.5)), tuples: 1 };
    expect(exceptions).toMatchObject([
      { ...worst, contingency: '' },
      { ...worst, contingency: '1-2-1' },
    ]);
  });
});

it('lists what is set aside apart from the violations, and still does not call it secure', async () => {
  const study = await unequal({ factors: [0.5, 0.55] });
  const analysis = analyse(study, { exceptions: [{ state: 1, kind: 'voltage' }] });
  expect(analysis).toMatchObject({
    secureTuples: 4,
    violations: [],
    worstTuples: [],
    undervoltage: vector(0, 0),
  });
  expect(analysis.points.map(({ secure }) => secure)).toEqual([false, false]);
  expect(analysis.exceptions).toMatchObject([
    {
      limit: 'voltage',
      contingency: '1-2-1',
      period: 'p1',
      excess: near(0.9 - feederVoltage(0.6, 0.22)),
      enforced: true,
      tuples: 2,
    },
  ]);
});

it('lets an exception hide no other state or kind of limit', async () => {
  const exceptions = [
    { state: 1, kind: 'diverged' },
    { state: 2, kind: 'current' },
  ];
  const analysis = analyse(await unequal({ loadMvar: 50 }), { exceptions, states: [1, 2] });
  expect(analysis.exceptions).toMatchObject([{ limit: 'diverged', contingency: '1-2-1' }]);
  expect(analysis.violations).toMatchObject([{ limit: 'voltage', contingency: '1-2-2' }]);
});
