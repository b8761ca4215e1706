import { existsSync, readdirSync, readFileSync } from 'node:fs';
import {
  buildNetwork,
  type GridBranch,
  type GridBus,
  type GridGenerator,
  parseGrid,
  readGrid,
} from '@var/model';
import { CONTROLLED_RAW, describeWith, sharedPath } from '@var/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solvePowerFlow } from '../solve-power-flow.js';
import { branch, bus, networkOf, unit } from '../testing/grids.js';
import { compareWithStored } from './stored-solution.js';

const CONTROLS = { controls: true };
const near = (value: number, digits = 6) => expect.closeTo(value, digits);

/** A slack at 1 p.u. feeds bus 2 through 0.1 p.u. Without active power, bus 2 takes in V·(1 − V)/0.1. */
const feeder = (second: Partial<GridBus>, line: Partial<GridBranch> = {}) =>
  networkOf([bus(1, 'slack'), bus(2, 'pq', second)], [unit('1-1')], [branch('1-2-1', line)]);

describe('remote regulation', () => {
  /** Buses 3 and 4 hang on bus 2, which they hold at 1 p.u., so the slack gives nothing. */
  const plants = (
    loadMvar: number,
    third: Partial<GridGenerator> = {},
    fourth: Partial<GridGenerator> = {},
  ) =>
    networkOf(
      [bus(1, 'slack'), bus(2, 'pq', { loadMvar }), bus(3, 'pv'), bus(4, 'pv')],
      [
        unit('1-1'),
        unit('3-1', { regulatedBus: 2, reactiveSharePercent: 60, ...third }),
        unit('4-1', { regulatedBus: 2, reactiveSharePercent: 20, ...fourth }),
      ],
      [branch('1-2-1'), branch('2-3-1'), branch('2-4-1', { x: 0.3 })],
    );

  it('shares the reactive power by weight', () => {
    // Equal terminal voltages V send (V − 1)/x to bus 2, 3 to 1.
    const { buses, generators } = solvePowerFlow(plants(40), CONTROLS);
    expect(buses.map(({ vm }) => vm)).toEqual([1, near(1), near(1.03), near(1.03)]);
    expect(generators.slice(1)).toMatchObject([
      { regulatedBus: 2, qMvar: near(30.9) },
      { regulatedBus: 2, qMvar: near(10.3) },
    ]);
  });

  it('leaves the rest to the others when a plant reaches its limit, unless limits are off', () => {
    const network = plants(40, { qMaxMvar: 10.1 });
    const { buses, generators } = solvePowerFlow(network, CONTROLS);
    expect(buses.map(({ vm }) => vm)).toEqual([1, near(1), near(1.01), near(1.09)]);
    expect(generators.map(({ atLimit }) => atLimit)).toEqual([undefined, 'max', undefined]);
    expect(solvePowerFlow(network, { ...CONTROLS, qLimits: false }).generators[1].qMvar).toEqual(near(30.9));
  });

  it('has every plant in a mode that agrees with its share and the voltage', () => {
    const range = fc.record({
      qMinMvar: fc.integer({ min: -40, max: -1 }),
      qMaxMvar: fc.integer({ min: 1, max: 40 }),
    });
    const seen = new Set<string>();
    const property = fc.property(fc.integer({ min: -70, max: 70 }), range, range, (load, ...ranges) => {
      const { converged, buses, generators } = solvePowerFlow(plants(load, ...ranges), CONTROLS);
      const units = generators.slice(1).map((own, k) => ({ ...own, ...ranges[k], weight: [60, 20][k] }));
      const holder = units.find(({ atLimit }) => !atLimit);
      expect(converged).toBe(true);
      if (holder) expect(buses[1].vm).toEqual(near(1));
      else expect(Math.sign(1 - buses[1].vm)).toBe(units[0].atLimit === 'max' ? 1 : -1);
      for (const { qMvar, qMinMvar, qMaxMvar, weight } of units) {
        const wanted = holder ? (weight * holder.qMvar) / holder.weight : (1 - buses[1].vm) * Infinity;
        expect(qMvar).toEqual(near(Math.min(Math.max(wanted, qMinMvar), qMaxMvar), 4));
      }
      seen.add(units.map(({ atLimit }) => atLimit).join());
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
    expect(seen.size).toBe(7);
  });

  it('takes a plant to its limit when its bus is out of reach', () => {
    // The slack lies between the plant and the bus.
    const network = networkOf(
      [bus(1, 'slack'), bus(2, 'pq', { loadMvar: 20 }), bus(3, 'pv')],
      [unit('1-1'), unit('3-1', { regulatedBus: 2, qMaxMvar: 52.5 })],
      [branch('1-2-1'), branch('1-3-1')],
    );
    const { buses, generators } = solvePowerFlow(network, CONTROLS);
    expect([buses[2].vm, generators[1].atLimit]).toEqual([near(1.05), 'max']);
  });
});

describe('reactive limits', () => {
  // The two plants fight, and pass opposite limits. With the first at its limit, the second has room.
  const network = networkOf(
    [bus(1, 'slack'), bus(2, 'pv'), bus(3, 'pv')],
    [unit('1-1'), unit('2-1', { vmSet: 1.06, qMaxMvar: 10.1 }), unit('3-1', { qMinMvar: -30 })],
    [branch('1-3-1'), branch('2-3-1')],
  );

  it('let a bus return with controls', () => {
    expect(solvePowerFlow(network, CONTROLS).buses.map(({ vm }) => vm)).toEqual([1, near(1.01), 1]);
  });

  it('stop a plant whose set point has no solution', () => {
    // A resistance carries no power from 1 to 1.3 p.u. unless the bus gives some.
    const units = [unit('1-1'), unit('2-1', { vmSet: 1.3, qMaxMvar: 0 })];
    const flow = solvePowerFlow(
      networkOf([bus(1, 'slack'), bus(2, 'pv')], units, [branch('1-2-1', { r: 0.1, x: 0.01 })]),
      CONTROLS,
    );
    expect([flow.buses[1].vm, flow.generators[1].atLimit]).toEqual([near(1), 'max']);
  });

  it("name the bus that MATPOWER's rule leaves on the wrong side", () => {
    expect(solvePowerFlow(network, { qLimits: true }).busesOnWrongSide).toEqual([3]);
  });

  it.each([{}, { qLimits: true }, CONTROLS])('do not apply to a machine of fixed Q, with %j', (options) => {
    const fixed = unit('2-1', { hasFixedQ: true, qMvar: 20.4, qMinMvar: 20.4, qMaxMvar: 20.4 });
    const alone = networkOf([bus(1, 'slack'), bus(2, 'pv')], [unit('1-1'), fixed], [branch('1-2-1')]);
    expect(solvePowerFlow(alone, options).buses[1].vm).toEqual(near(1.02));
    const units = [unit('1-1'), unit('2-2', { vmSet: 1.01 }), fixed];
    const beside = networkOf([bus(1, 'slack'), bus(2, 'pv')], units, [branch('1-2-1')]);
    expect(
      solvePowerFlow(beside, options)
        .generators.map(({ qMvar }) => qMvar)
        .slice(1),
    ).toEqual([near(10.1 - 20.4), near(20.4)]);
  });
});

describe('a switched shunt', () => {
  /** With a reactor of 50 Mvar beside it, V = 1/(1.05 − Mvar/1000). */
  const solve = (vmLow: number, vmHigh: number, isContinuous: boolean, count = 1) => {
    const blocks = [
      { steps: 2, stepMvar: -15 },
      { steps: 2, stepMvar: 10 },
      { steps: 2, stepMvar: 25 },
    ];
    const shunt = {
      id: '1',
      initialMvar: 0,
      blocks,
      control: { regulatedBus: 2, vmLow, vmHigh, isContinuous },
    };
    const flow = solvePowerFlow(
      feeder({ shuntMvar: -50, switchedShunts: new Array(count).fill(shunt) }),
      CONTROLS,
    );
    const mvar = flow.switchedShunts?.reduce((sum, own) => sum + own.mvar, 0) as number;
    expect(flow.buses[1].vm).toEqual(near(1 / (1.05 - mvar / 1000)));
    return mvar;
  };

  it.each([
    ['stays within its band', 0.95, 1.05, 0, 0],
    ['raises the voltage', 1 / 1.02, 1.05, 45, 30],
    ['lowers it', 0.9, 1 / 1.06, -15, -10],
    ['ends at its largest', 1.05, 1.06, 70, 70],
    ['ends at its smallest', 0.8, 0.9, -30, -30],
    ['stays below a band that is narrower than a step', 1 / 1.025, 1 / 1.025, 20, 25],
    ['stays above one', 1 / 1.01, 1 / 1.01, 45, 40],
  ])('%s', (_, vmLow, vmHigh, stepped, continuous) => {
    expect([solve(vmLow, vmHigh, false), solve(vmLow, vmHigh, true)]).toEqual([
      near(stepped),
      near(continuous, 4),
    ]);
  });

  it('holds a voltage together with another at its bus', () => {
    expect(solve(1 / 1.013, 1 / 1.013, true, 2)).toEqual(near(37, 1));
  });
});

describe('a tap changer', () => {
  const tap = { ratio: 1, ratioRange: { min: 0.9, max: 1.1 }, tapPositions: 21 };
  const tapControl = { regulatedBus: 2, vmLow: 1.035, vmHigh: 1.05 };

  it('steps into its band, from either side of the transformer, and only with `taps`', () => {
    const down = feeder({}, { ...tap, tapControl });
    expect(solvePowerFlow(down, { taps: true }).taps).toEqual([
      { branch: '1-2-1', initialRatio: 1, ratio: near(0.96) },
    ]);
    expect(solvePowerFlow(down, CONTROLS).buses[1].vm).toEqual(near(1));
    const up = feeder({}, { ...tap, tapControl, from: 2, to: 1 });
    expect(solvePowerFlow(up, { taps: true }).buses[1].vm).toEqual(near(1.04));
  });

  it('takes its impedance along its correction table', () => {
    const impedanceCorrection = [
      { at: 0.9, re: 2, im: 0 },
      { at: 1.1, re: 1, im: 0 },
    ];
    const network = feeder({ shuntMvar: -100 }, { ...tap, tapControl, impedanceCorrection });
    expect(solvePowerFlow(network).buses[1].vm).toEqual(near(1 / 1.1));
    expect(solvePowerFlow(network, CONTROLS).buses[1].vm).toEqual(near(1 / 1.15));
    expect(solvePowerFlow(network, { taps: true }).buses[1].vm).toEqual(near(1 / 0.9 / 1.2));
  });
});

it('lets a load follow the voltage', () => {
  // V·(1 − V)/0.1 = 0.3·V + 0.5·V², whichever voltage the file has.
  const voltageDependentLoad = { currentMw: 0, currentMvar: 30, admittanceMw: 0, admittanceMvar: 50 };
  const network = feeder({ vm: 0.9, loadMvar: 30 * 0.9 + 50 * 0.81, voltageDependentLoad });
  const { buses, iterations } = solvePowerFlow(network, CONTROLS);
  expect([buses[1].vm, iterations]).toEqual([near(0.97 / 1.05), 2]);
});

it('holds the voltage of a converter within its limits', () => {
  const solve = (text: string) =>
    solvePowerFlow(buildNetwork(parseGrid(text, 'grid.raw').grid).network, CONTROLS);
  expect(
    solve(CONTROLLED_RAW)
      .buses.map(({ vm }) => vm)
      .slice(0, 4),
  ).toEqual([1.02, near(1.03), 1.005, near(1.035)]);
  const limited = solve(CONTROLLED_RAW.replace('25,-25', '1,-25'));
  expect(limited.generators[3]).toMatchObject({
    generator: '3-VSC1',
    pMw: 0,
    qMvar: near(1),
    atLimit: 'max',
  });
  expect(limited.buses[2].vm).toBeLessThan(1.005);
});

describe('the normal solution', () => {
  it.each([{}, CONTROLS])('is found from the lower branch of the nose curve, with %j', (options) => {
    // V·(1 − V) = 0.24 at 0.4 and 0.6; with 0.3 p.u. of capacitor in 1, both lie higher by 1/0.7.
    const network = feeder({ vm: 0.4 / 0.7, loadMvar: 240 / 0.7, shuntMvar: 300 });
    expect(solvePowerFlow(network, options).buses[1].vm).toEqual(near(0.6 / 0.7));
  });

  it.each([0, -150])('is found behind stiff transformers with a shift of %d°', (shiftDeg) => {
    const network = networkOf(
      [bus(1, 'slack'), bus(2, 'pq'), bus(3, 'pq'), bus(4, 'pq')],
      [unit('1-1')],
      [
        branch('1-4-1', { ratio: 1.06 }),
        branch('2-4-1', { ratio: 1.12, x: 0.0002 }),
        branch('3-4-1', { ratio: 1, shiftDeg }),
      ],
    );
    const { buses } = solvePowerFlow(network);
    expect(buses.map(({ vm }) => vm)).toEqual([1, 1.12 / 1.06, 1 / 1.06, 1 / 1.06].map((vm) => near(vm)));
    expect(buses[2].vaDeg).toEqual(near(shiftDeg));
  });

  it('is not stood in for by a collapsed one', () => {
    expect(solvePowerFlow(feeder({ shuntMvar: -9000 }))).toMatchObject({
      converged: false,
      isLowVoltageOnly: true,
    });
  });
});

describe('the comparison with a stored solution', () => {
  const compare = (second: Partial<GridBus>, stated: Partial<GridGenerator> = {}) => {
    const buses = [bus(1, 'slack'), bus(2, 'pv', { loadMw: 50, ...second })];
    const generators = [unit('1-1'), unit('2-1', stated)];
    const grid = { baseMva: 100, buses, generators, branches: [branch('1-2-1')], fixedInjections: [] };
    return compareWithStored(grid, solvePowerFlow(buildNetwork(grid).network, CONTROLS));
  };

  it('is absent for a flat start', () => expect(compare({})).toBeUndefined());

  it('names the worst bus', () => {
    expect(compare({ vaDeg: -2.87 })?.differs).toBe(false);
    expect(compare({ vaDeg: -5 })?.differs).toBe(true);
    expect(compare({ vaDeg: -2.87, vm: 1.01 })).toMatchObject({
      differs: true,
      magnitude: { bus: 2, stored: 1.01, solved: 1 },
    });
  });

  it('names a unit that the file has past its limit', () => {
    expect(compare({ vaDeg: -2.87 }, { qMvar: 1.25, qMaxMvar: -5 })?.storedPastLimit).toEqual(['2-1']);
  });
});

describeWith(['shared'], 'the reference cases', () => {
  it('come back with controls', async () => {
    const names = readdirSync(sharedPath('cases')).filter((name) =>
      existsSync(sharedPath('cases', name, 'expected.csv')),
    );
    expect(names.length).toBeGreaterThan(0);
    for (const name of names) {
      const file = readdirSync(sharedPath('cases', name)).find((one) => one.startsWith('grid.')) as string;
      const { network } = buildNetwork((await readGrid(sharedPath('cases', name, file))).grid);
      const rows = readFileSync(sharedPath('cases', name, 'expected.csv'), 'utf8')
        .trim()
        .split('\n')
        .slice(1);
      const expected = rows
        .map((row) => row.split(',').map(Number))
        .map(([bus, vm, vaDeg]) => ({ bus, vm: near(vm), vaDeg: near(vaDeg, 4) }));
      expect
        .soft(solvePowerFlow(network, CONTROLS).buses.slice(0, rows.length), name)
        .toMatchObject(expected);
    }
  });

  it.each(['case_ACTIVSg2000.m', 'psse/go2_617.raw'])('include the solution stored in %s', async (file) => {
    const { grid } = await readGrid(sharedPath('grids', file));
    const found = compareWithStored(grid, solvePowerFlow(buildNetwork(grid).network, CONTROLS))?.magnitude;
    expect(Math.abs(Number(found?.solved) - Number(found?.stored))).toBeLessThan(2e-4);
  });
});
