import { readdirSync, readFileSync } from 'node:fs';
import { buildNetwork, readGrid } from '@var/model';
import { describeWith, sharedPath } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { solvePowerFlow } from './solve-power-flow.js';
import { branch, bus, networkOf, unit } from './testing/grids.js';

const read = async (file: string) => buildNetwork((await readGrid(sharedPath('grids', file))).grid).network;
const degrees = (radians: number) => (radians * 180) / Math.PI;

describeWith(['shared'], 'the reference power flows', () => {
  it('match every table', async () => {
    const tables = readdirSync(sharedPath('expected', 'powerflow'));
    expect(tables.length).toBeGreaterThan(0);
    for (const table of tables) {
      const name = table.replace(/(-qlimits)?\.csv$/, '');
      const isRaw = !name.startsWith('case');
      const network = await read(isRaw ? `psse/${name}.raw` : `${name}.m`);
      const { converged, buses } = solvePowerFlow(network, { qLimits: table.includes('-qlimits') });
      const found = new Map(buses.map((each) => [each.bus, each]));
      const lines = readFileSync(sharedPath('expected', 'powerflow', table), 'utf8')
        .trim()
        .split('\n');
      const rows = lines.slice(1).map((line) => line.split(',').map(Number));
      const error = (key: 'vm' | 'vaDeg', column: number) =>
        Math.max(...rows.map((row) => Math.abs(found.get(row[0])?.[key] - row[column])));
      expect.soft(converged, table).toBe(true);
      expect.soft(error('vm', 1), table).toBeLessThan(isRaw ? 1e-4 : 1e-6);
      expect.soft(error('vaDeg', 2), table).toBeLessThan(isRaw ? 0.01 : 1e-4);
    }
  });

  it.each([
    ['case1888rte.m', 'flat voltages, from which plain Newton diverges', () => ({ vm: 1, va: 0 })],
    ['case300.m', 'nonsense', (k: number) => ({ vm: 0.2 + (k % 7) / 5, va: k })],
  ])('solves %s from %s', async (file, _, start) => {
    const network = await read(file);
    const buses = network.buses.map((each, k) => ({ ...each, ...start(k) }));
    const [good, hard] = [solvePowerFlow(network), solvePowerFlow({ ...network, buses })];
    expect(hard.converged).toBe(true);
    expect(Math.max(...good.buses.map(({ vm }, k) => Math.abs(vm - hard.buses[k].vm)))).toBeLessThan(1e-7);
  });
});

describe('solvePowerFlow', () => {
  const feeder = (load: object, line: object = {}) =>
    networkOf([bus(1, 'slack'), bus(2, 'pq', load)], [unit('1-1')], [branch('1-2-1', line)]);
  /** The voltage at the end of a lossless line from 1 p.u. */
  const noseCurve = (p: number, q: number, x: number) =>
    Math.sqrt(0.5 - q * x + Math.sqrt(0.25 - q * x - (p * x) ** 2));

  it.each([0.1, -0.05, 1e-7])('follows the nose curve behind a reactance of %f', (x) => {
    const { buses, generators } = solvePowerFlow(
      feeder({ loadMw: 200, loadMvar: 50, name: 'End', baseKv: 0 }, { x }),
    );
    expect(buses[1]).toMatchObject({ bus: 2, name: 'End', vm: expect.closeTo(noseCurve(2, 0.5, x), 7) });
    expect(generators[0].pMw).toBeCloseTo(200, 4);
  });

  it('leaves the lower branch of the nose curve', () => {
    const { buses } = solvePowerFlow(feeder({ loadMw: 200, vm: 0.2, vaDeg: -75 }));
    expect(buses[1].vm).toBeCloseTo(noseCurve(2, 0, 0.1), 7);
  });

  it('converges just before the nose, and says so when past it', () => {
    expect(solvePowerFlow(feeder({ loadMw: 499.9 })).converged).toBe(true);
    const past = solvePowerFlow(feeder({ loadMw: 500.1 }));
    expect(past).toMatchObject({ converged: false, buses: [{ vm: 1 }, { vm: 1 }] });
  });

  it('joins buses across a branch without impedance', () => {
    expect(solvePowerFlow(feeder({ loadMw: 100 }, { x: 0 })).buses[1].vm).toBeCloseTo(1, 6);
  });

  it('shifts the phase where the ratio is 0', () => {
    const { vm, vaDeg } = solvePowerFlow(feeder({}, { shiftDeg: 150 })).buses[1];
    expect([vm, vaDeg]).toEqual([expect.closeTo(1, 8), expect.closeTo(-150, 6)]);
  });

  it('solves a line whose series capacitor cancels one half of it', () => {
    const network = networkOf(
      [bus(1, 'slack'), bus(2, 'pq'), bus(3, 'pq'), bus(4, 'pq', { loadMw: 200 })],
      [unit('1-1')],
      [branch('1-2-1'), branch('2-3-1', { x: -0.1 }), branch('3-4-1')],
    );
    expect(solvePowerFlow(network).buses[3].vm).toBeCloseTo(noseCurve(2, 0, 0.1), 7);
  });

  it('gives each island its own slack, and leaves out what is dead', () => {
    const network = networkOf(
      [
        bus(1, 'slack'),
        bus(2, 'pq', { loadMw: 100 }),
        bus(3, 'pv', { vaDeg: 20 }),
        bus(4, 'pq', { loadMw: 300 }),
        bus(5, 'isolated'),
        bus(6, 'slack'),
      ],
      [
        unit('1-1'),
        unit('3-1'),
        unit('6-1', { inService: false }),
        unit('2-1', { pMw: 70, inService: false }),
      ],
      [branch('1-2-1'), branch('3-4-1'), branch('2-3-1', { inService: false })],
    );
    const { buses, generators } = solvePowerFlow(network);
    expect(buses.map(({ vm }) => vm)).toEqual(
      [1, noseCurve(1, 0, 0.1), 1, noseCurve(3, 0, 0.1)].map((vm) => expect.closeTo(vm, 7)),
    );
    expect(buses[2].vaDeg).toBeCloseTo(20, 9);
    expect(generators.map(({ pMw }) => pMw)).toEqual([expect.closeTo(100, 5), expect.closeTo(300, 5)]);
  });

  it('holds the angle of each of two slacks in one island', () => {
    const buses = [bus(1, 'slack'), bus(2, 'slack', { vaDeg: -degrees(Math.asin(0.1)) })];
    const { generators } = solvePowerFlow(networkOf(buses, [unit('1-1'), unit('2-1')], [branch('1-2-1')]));
    expect(generators.map(({ pMw }) => pMw)).toEqual([expect.closeTo(100, 6), expect.closeTo(-100, 6)]);
  });

  it.each([
    [
      'a generator on a PQ bus',
      'pq',
      [unit('2-1', { pMw: 50, qMvar: 20, vmSet: 1.1 })],
      noseCurve(1.5, -0.2, 0.1),
    ],
    ['a PV bus without a generator', 'pv', [], noseCurve(2, 0, 0.1)],
  ] as const)('holds no voltage with %s', (_, type, units, vm) => {
    const buses = [bus(1, 'slack'), bus(2, type, { loadMw: 200 })];
    expect(
      solvePowerFlow(networkOf(buses, [unit('1-1'), ...units], [branch('1-2-1')])).buses[1].vm,
    ).toBeCloseTo(vm, 7);
  });

  const twoUnits = (loadMvar: number, second: object = {}) =>
    networkOf(
      [bus(1, 'slack', { loadMw: 40 }), bus(2, 'pv', { loadMvar })],
      [
        unit('1-1', { qMinMvar: 0, qMaxMvar: 0 }),
        unit('1-2', { pMw: 15, qMinMvar: 0, qMaxMvar: 0 }),
        unit('2-1', { qMinMvar: 0, qMaxMvar: 20 }),
        unit('2-2', { qMinMvar: -10, qMaxMvar: 50, ...second }),
      ],
      [branch('1-2-1')],
    );

  it('gives the mismatch to the first unit, and shares reactive power by range', () => {
    const { generators } = solvePowerFlow(twoUnits(30));
    expect(generators.map(({ pMw }) => pMw)).toEqual([25, 15, 0, 0].map((p) => expect.closeTo(p, 6)));
    expect(generators.map(({ qMvar }) => qMvar)).toEqual([0, 0, 10, 20].map((q) => expect.closeTo(q, 6)));
  });

  it('releases a voltage at the reactive limit, but never that of the slack', () => {
    const { buses, generators } = solvePowerFlow(twoUnits(100), { qLimits: true });
    expect(buses.map(({ vm }) => vm)).toEqual([1, expect.closeTo(noseCurve(0, 0.3, 0.1), 7)]);
    expect(generators.map(({ atLimit }) => atLimit)).toEqual([undefined, undefined, 'max', 'max']);
    expect(generators[0].qMvar).toBeGreaterThan(15);
  });

  it('keeps the voltage beside a unit without limits', () => {
    const { buses, generators } = solvePowerFlow(twoUnits(500, { qMaxMvar: Infinity }), { qLimits: true });
    expect(buses[1].vm).toBe(1);
    expect(generators[2].qMvar + generators[3].qMvar).toBeCloseTo(500, 5);
  });
});
