import { CONTROLLED_RAW } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { buildNetwork } from '../build-network.js';
import { parseGrid } from '../parse-grid.js';
import { GRID_CONTROLS, selectControls, warnOfControls } from '../select-controls.js';

const near = (value: number, digits = 10) => expect.closeTo(value, digits);

function read(from = '', to = '') {
  expect(CONTROLLED_RAW).toContain(from);
  const { grid, warnings } = parseGrid(CONTROLLED_RAW.replace(from, to), 'grid.raw');
  const built = buildNetwork(grid);
  return {
    grid,
    network: built.network,
    messages: [...warnings, ...built.warnings].map(({ message }) => message).join('\n'),
  };
}

const inserted = (section: string, ...lines: string[]) =>
  read(`0 / END OF ${section}`, [...lines, `0 / END OF ${section}`].join('\n'));

describe('the controls of a RAW file', () => {
  const { network } = read();

  it('reach the network in p.u. and by index', () => {
    expect(network.generators.slice(1)).toMatchObject([
      { regulatedBus: 1, reactiveShare: 0.75 },
      { regulatedBus: 1, reactiveShare: 0.25 },
    ]);
    expect(network.buses[2].converters).toEqual([{ q: 0, qMin: -0.25, qMax: 0.25, vmSet: 1.005 }]);
    expect(network.buses[3]).toMatchObject({
      voltageDependentLoad: { pCurrent: 0.15, qCurrent: 0.05, pAdmittance: 0.15, qAdmittance: 0.05, atVm: 1 },
      switchedShunts: [
        { positions: [0, 0.4], isContinuous: true, regulatedBus: 3, vmLow: 1.035, vmHigh: 1.04 },
      ],
    });
    expect(network.branches[2]).toMatchObject({ rate: 1, rateB: 1.5, rateC: 1.8 });
  });

  it('are left out with a warning each, or applied', () => {
    expect(warnOfControls(network, [])).toHaveLength(5);
    expect(warnOfControls(network, GRID_CONTROLS)).toEqual([]);
    expect(warnOfControls(selectControls(network, []), [])).toEqual([]);
    const all = selectControls(network, GRID_CONTROLS);
    expect(all.generators[3]).toMatchObject({ id: '3-VSC1', bus: 2, pMax: 0, vmSet: 1.005 });
    expect([all.buses[2].type, all.buses[4].vm]).toEqual(['pv', 1]);
    // At a ratio of 0.97 the table gives 1.12.
    expect(all.branches[3].series.b).toEqual(near(network.branches[3].series.b / 1.12));
  });

  it('give a converter the set point of the generators beside it', () => {
    const { generators } = selectControls(read('1,1,2,150,1', '1,1,1,150,0.98').network, ['converters']);
    expect(generators.filter(({ bus }) => bus === 0)).toMatchObject([
      { vmSet: 1.02 },
      { id: '1-VSC1', vmSet: 1.02 },
    ]);
  });

  it('give the plants of one bus the set point of the last', () => {
    const { network: changed, messages } = read('40,-30,1.03', '40,-30,1.04');
    expect(selectControls(changed, ['remoteRegulation']).generators.map(({ vmSet }) => vmSet)).toEqual([
      1.02, 1.04, 1.04,
    ]);
    expect(messages).toMatch(/different set points.*: 2\)/);
  });

  it.each([1, 99])('do not regulate bus %d, which is the swing or unknown', (bus) => {
    const { grid, messages } = read('90,-60,1.03,2', `90,-60,1.03,${bus}`);
    expect([grid.generators[1].regulatedBus, messages]).toEqual([
      undefined,
      expect.stringMatching(/regulate their own/),
    ]);
  });

  it.each([3, 4])('fix the Q of a machine of mode %d', (mode) => {
    const { network: changed } = read('1,25,50,0', `1,25,50,0,1,1,0,1,0,1,0,1,${mode},0.6`);
    expect([changed.buses[5].type, changed.generators[2].q]).toEqual(['pq', near(0.4)]);
  });

  it('have a tap changer only where it regulates a voltage', () => {
    const tap = (code: number) =>
      read('0.97,0,0,0,0,0,0,0,1.1,0.9,1.1,0.9,33', `0.97,0,0,0,0,0,${code},-4,1.1,0.9,1.03,1.01,21`);
    expect(tap(1).network.branches[3].tapControl).toEqual({
      regulatedBus: 3,
      vmLow: 1.01,
      vmHigh: 1.03,
      ratioMin: 0.9,
      ratioMax: 1.1,
      ratioStep: near(0.01),
    });
    for (const code of [-1, 2]) expect(tap(code).network.branches[3].tapControl).toBeUndefined();
  });

  it('look a table of angles up by the shift', () => {
    const { grid } = read('1, 0.9,1.4, 1.0,1.0, 1.1,0.9', '1, -10,1.5, 30,1.1');
    expect(grid.branches[3].impedanceCorrection).toEqual([{ at: 0.97, re: near(1.4), im: 0 }]);
    expect(read('1, 0.9,1.4', '2, 0.9,1.4').messages).toMatch(/table that the file lacks.*3-4-1/);
  });
});

describe('a series FACTS device', () => {
  const device = (mode: number, shuntMvar = 0) =>
    inserted('FACTS', `'F',2,3,${mode},30,8,1.01,${shuntMvar},0,0.9,1.1,1,0,0.07,100,1,0.01,-0.04`);

  it('that holds a flow is two injections, and a STATCOM if it has a shunt element', () => {
    const { grid, messages } = device(1, 50);
    expect(grid.fixedInjections.slice(2)).toEqual([
      { bus: 2, pMw: -30, qMvar: -8 },
      { bus: 3, pMw: 30, qMvar: 8 },
    ]);
    expect(grid.generators[3]).toMatchObject({ id: '2-FACTS1', qMaxMvar: 50, vmSet: 1.01 });
    expect(messages).toMatch(/series FACTS.*fixed injections/);
    expect(device(1).grid.generators).toHaveLength(3);
  });

  it.each([
    [2, 0, 0],
    [3, 0.01, -0.04],
    [4, 0, 0.07],
  ])('of mode %d is a branch', (mode, r, x) => {
    const { grid, messages } = device(mode);
    expect([grid.branches.at(-1), messages]).toMatchObject([
      { id: '2-3-FACTS1', r, x },
      expect.stringMatching(/series FACTS/),
    ]);
  });
});

it.each([
  [1, [102.4, -50.3]],
  [2, [200, -100]],
])('solves a multi-terminal DC line of mode %d for its losses', (mode, [first, second]) => {
  // 0.2 kA in at 512 kV and 0.1 kA out at 503 kV meet at 504 kV; 0.1 kA go on to the 500 kV of bus 3.
  const converter = (bus: number, setPoint: number) =>
    `${bus},2,30,15,0,0,220,0.5,1,1.5,0.5,0.01,${setPoint}`;
  const { grid } = inserted(
    'MULTI-TERMINAL',
    `'M',3,4,3,${mode},3`,
    ...[converter(1, first), converter(2, second), converter(3, 500)],
    ...['1,1', '2,2', '3,3', '4,0'],
    ...["1,4,'1',1,40", "2,4,'1',1,10", "4,3,'1',1,40"],
  );
  const drawn = (mw: number) => near(-mw * Math.tan(Math.PI / 12), 6);
  expect(grid.fixedInjections.slice(2)).toEqual([
    { bus: 1, pMw: near(-102.4, 6), qMvar: drawn(102.4) },
    { bus: 2, pMw: near(50.3, 6), qMvar: drawn(50.3) },
    { bus: 3, pMw: near(50, 6), qMvar: drawn(50) },
  ]);
});

it('leaves out a multi-terminal DC line whose voltage nothing sets', () => {
  const { grid, messages } = inserted(
    'MULTI-TERMINAL',
    "'M',1,0,0,1,9",
    '1,2,30,15,0,0,220,0.5,1,1.5,0.5,0.01,50',
  );
  expect([grid.fixedInjections.length, messages]).toEqual([
    2,
    expect.stringMatching(/left out where VCONV.*: M/),
  ]);
});
