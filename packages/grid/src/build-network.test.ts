import { describe, expect, it } from 'vitest';
import { fixture, refusal } from '../fixtures/read.js';
import { buildNetwork } from './build-network.js';

const plain = fixture('matpower/plain.m').grid;
const bus = (id, type, more?) => ({ ...plain.buses[1], id, type, ...more });
const unit = (at, more?) => ({ ...plain.generators[0], id: `${at}-1`, bus: at, ...more });
const line = (from, to, more?) => ({ ...plain.branches[0], id: `${from}-${to}-1`, from, to, ...more });

function build(changes, options?) {
  const { network, warnings } = buildNetwork({ ...plain, ...changes }, options);
  return {
    ...network,
    types: network.buses.map(({ type }) => type),
    warned: warnings.map(({ message }) => message).join('\n'),
  };
}

const chain = (...types) => ({
  buses: types.map((type, index) => bus(index + 1, type)),
  branches: [line(1, 2), line(2, 3)],
});

describe('buildNetwork', () => {
  it('converts to p.u. and radians', () => {
    const { buses, generators, branches, warned } = build({
      buses: [bus(1, 'slack'), bus(2, 'pq', { vaDeg: -90, shuntMw: 1, shuntMvar: 20, vm: 0, baseKv: 0 })],
      branches: [
        line(2, 1, { r: 3, x: 4, b: 0.2, ratio: 1.05, toShunt: { g: 0.5, b: -1 }, angleMaxDeg: 180 }),
      ],
      fixedInjections: [
        { bus: 2, pMw: 5, qMvar: -2 },
        { bus: 2, pMw: 5, qMvar: 0 },
      ],
    });
    expect(buses[0].vm).toBe(1.02);
    expect(buses[1]).toMatchObject({
      pLoad: 0.4,
      qLoad: 0.1,
      pFixed: 0.1,
      qFixed: -0.02,
      shunt: { g: 0.01, b: 0.2 },
      vm: 1,
      va: -Math.PI / 2,
    });
    expect(generators).toMatchObject([{ bus: 0, p: 0.4, pMax: 0.9, qMin: -0.5, rating: 0.8 }]);
    expect(branches).toMatchObject([
      {
        from: 1,
        to: 0,
        series: { g: 0.12, b: -0.16 },
        fromShunt: { g: 0, b: 0.1 },
        toShunt: { g: 0.5, b: -0.9 },
        isLine: false,
        ratio: 1.05,
        rate: 0.7,
        angleMax: Math.PI,
      },
    ]);
    expect(warned).toBe('');
  });

  it('leaves out what is switched off, and isolated buses with their elements', () => {
    const { buses, generators, branches, warned } = build({
      buses: [bus(3, 'isolated'), bus(1, 'slack'), bus(2, 'pq')],
      generators: [unit(3), unit(2, { inService: false }), unit(1)],
      branches: [line(2, 1, { inService: false }), line(2, 3), line(1, 2)],
    });
    expect(buses.map(({ id }) => id)).toEqual([1, 2]);
    expect(generators).toMatchObject([{ id: '1-1', bus: 0 }]);
    expect(branches).toMatchObject([{ id: '1-2-1', from: 0, to: 1 }]);
    expect(warned).toMatch(/isolated bus.*2 in all/);
  });

  it('gives each island a slack, and drops one without a generator', () => {
    const { buses, types, branches, warned } = build({
      buses: [bus(1, 'slack'), bus(2, 'pq'), bus(3, 'pq'), bus(4, 'pv'), bus(5, 'slack'), bus(6, 'pq')],
      generators: [unit(1), unit(2), unit(4)],
      branches: [line(1, 3), line(2, 4), line(5, 6)],
    });
    expect(buses.map(({ island }) => island)).toEqual([0, 1, 0, 1]);
    expect(types).toEqual(['slack', 'pq', 'pq', 'slack']);
    expect(branches).toHaveLength(2);
    expect(warned).toMatch(/no generator reaches.*5, 6.*2 islands.*become the slack.*: 4/s);
  });

  it('moves a slack without a generator to the first PV bus that has one', () => {
    const { types, warned } = build({ ...chain('slack', 'pv', 'pv'), generators: [unit(3)] });
    expect(types).toEqual(['pq', 'pq', 'slack']);
    expect(warned).toMatch(/slack buses without a generator/);
  });

  it('keeps several slacks, unless one is chosen', () => {
    const grid = { ...chain('slack', 'pq', 'slack'), generators: [unit(1), unit(2), unit(3)] };
    expect(build(grid)).toMatchObject({
      types: ['slack', 'pq', 'slack'],
      warned: expect.stringMatching(/share an island/),
    });
    expect(build(grid, { slackBus: 2 })).toMatchObject({ types: ['pv', 'slack', 'pv'], warned: '' });
  });

  it('lets a generator on a PQ bus inject without holding the voltage', () => {
    const { buses, generators } = build({ generators: [unit(1), unit(2, { qMvar: 7 })] });
    expect(buses[1]).toMatchObject({ type: 'pq', vm: 1 });
    expect(generators[1]).toMatchObject({ p: 0.4, q: 0.07 });
  });

  it('holds the set point of the last unit in service at a bus', () => {
    const { generators, warned } = build({
      generators: [unit(1), unit(1, { vmSet: 1.05 }), unit(1, { vmSet: 0.9, inService: false })],
    });
    expect(generators.map(({ vmSet }) => vmSet)).toEqual([1.05, 1.05]);
    expect(warned).toMatch(/differ in voltage set point/);
  });

  it('shifts the phase at a ratio of 0', () => {
    expect(build({ branches: [line(1, 2, { shiftDeg: 90 })] }).branches[0]).toMatchObject({
      ratio: 1,
      shift: Math.PI / 2,
    });
  });

  it('keeps a negative impedance, and replaces none at all', () => {
    const { branches, warned } = build({
      branches: [line(1, 2, { r: 0, x: -0.5 }), line(2, 1, { r: 0, x: 1e-17 })],
    });
    expect(branches.map(({ series }) => series.b)).toEqual([2, expect.closeTo(-1e5)]);
    expect(warned).toMatch(/without impedance.*1 in all: 2-1-1/);
  });

  it.each([
    [{}, 2, /slack bus 2 has no generator/],
    [{}, 9, /slack bus 9 does not exist/],
    [{ generators: [] }, undefined, /no generator in service/],
    [{ generators: [unit(1, { vmSet: 0 })] }, undefined, /set point of 0/],
    [{ branches: [line(1, 9)] }, undefined, /bus 9, which does not exist/],
    [{ branches: [line(1, 1)] }, undefined, /same bus/],
    [{ branches: [line(1, 2, { ratio: 1e-200 })] }, undefined, /branch 1-2-1 has a value that is not finite/],
  ])('refuses fault %#', (changes, slackBus, message) => {
    expect(refusal(() => build(changes, { slackBus, fileName: 'case.m' }))).toMatchObject({
      file: 'case.m',
      message: expect.stringMatching(message),
    });
  });
});
