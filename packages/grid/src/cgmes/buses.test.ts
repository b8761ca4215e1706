import { type TinyCgmes, twoTowns } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { readFiles, readModel } from '../../fixtures/cgmes.js';
import { buildNetwork } from '../build-network.js';
import { BusNumbers } from './bus-numbers.js';

describe('a bus', () => {
  it('has its node’s name, mRID, base and solved voltage, and its level’s limits', async () => {
    const model = twoTowns().set('South.sv', { v: 392, angle: 357 });
    const { grid, bus, warnings } = await readModel(
      model.set('South.level', { lowVoltageLimit: 380, highVoltageLimit: 420 }),
    );
    expect(bus.South).toMatchObject({
      mrid: 'id-South',
      baseKv: 400,
      vm: 0.98,
      vaDeg: -3,
      vmMin: 0.95,
      vmMax: 1.05,
    });
    expect(bus.North).toMatchObject({ type: 'slack', vmMin: 0.9, vmMax: 1.1 });
    expect(buildNetwork(grid).network.buses[1]).toMatchObject({
      name: 'South',
      mrid: 'id-South',
      type: 'pq',
    });
    expect(warnings).toBe('');
  });

  it('takes a VoltageLimit before its level’s', async () => {
    const model = twoTowns()
      .set('South.level', { lowVoltageLimit: 380, highVoltageLimit: 420 })
      .add('OperationalLimitSet', 'Set', { '@Terminal': 'Town.1' })
      .add('OperationalLimitType', 'High', { '#limitType': 'highVoltage' })
      .add('VoltageLimit', 'Limit', {
        '@OperationalLimitSet': 'Set',
        '@OperationalLimitType': 'High',
        value: 424,
      });
    expect((await readModel(model)).bus.South).toMatchObject({ vmMin: 0.95, vmMax: 1.06 });
  });

  it('keeps its number when others are added or it is renamed', async () => {
    const grown = twoTowns()
      .bus('Alpha', 400)
      .equipment('ACLineSegment', 'Spur', ['Alpha', 'North'], { x: 1 });
    const [before, after] = [
      await readModel(twoTowns()),
      await readModel(grown.set('South', { name: 'Bay' })),
    ];
    expect([after.bus.North.id, after.bus.Bay.id]).toEqual([before.bus.North.id, before.bus.South.id]);
  });

  it('is numbered by FNV-1a, and past a collision', () => {
    const numbers = new BusNumbers();
    const first = 100_000 + (0xbf9cf968 % 899_998);
    expect([numbers.next('foobar'), numbers.next('foobar')]).toEqual([first, first + 1]);
  });

  it('is in the area of its region', async () => {
    const model = twoTowns()
      .add('GeographicalRegion', 'A', { name: 'Zeeland' })
      .add('GeographicalRegion', 'B');
    model
      .add('SubGeographicalRegion', 'Coast', { '@Region': 'A' })
      .set('South.station', { '@Region': 'Coast' });
    expect((await readModel(model)).grid.buses.map(({ area }) => area)).toEqual([undefined, 2]);
  });

  it('lies at its substation, or else where its lines meet, however they are drawn', async () => {
    const model = twoTowns().locate('North.station', [4, 52]);
    model.locate('East line', [5, 50], [6, 51], [4.1, 52]).locate('West line', [4.1, 52], [5, 50]);
    model
      .bus('Far', 400)
      .equipment('ACLineSegment', 'Spur', ['South', 'Far'], { x: 1 })
      .locate('Spur', [5, 50], [7, 49]);
    const { bus, warnings } = await readModel(model.locate('South.station', [155_000, 463_000]));
    expect([bus.North, bus.South, bus.Far].map(({ coordinates }) => coordinates)).toEqual([
      { longitude: 4, latitude: 52 },
      { longitude: 5, latitude: 50 },
      { longitude: 7, latitude: 49 },
    ]);
    expect(warnings).toMatch(/not in degrees.*South.station/);
  });

  it('is left out in a dead island, with a warning if it has load', async () => {
    const model = twoTowns()
      .set('East line.1', { 'SSH:connected': false })
      .set('West line', { 'SSH:inService': false });
    const { bus, warnings } = await readModel(model);
    expect(bus.South.type).toBe('isolated');
    expect(warnings).toMatch(/dead islands.*South/);
  });
});

it('makes names unique', async () => {
  const model = twoTowns().set('North', { name: '1' }).set('South', { name: '1' });
  const { bus, branch } = await readModel(
    model.set('East line', { name: 'L' }).set('West line', { name: 'l' }),
  );
  expect(Object.keys(bus)).toEqual(['North.station 400 kV 1', 'South.station 400 kV 1']);
  expect(Object.keys(branch)).toEqual(['L [id-East ]', 'l [id-West ]']);
});

it('names a class that it does not read', async () => {
  const model = twoTowns()
    .equipment('FrequencyConverter', 'Rail', ['South'])
    .equipment('BusbarSection', 'Bar', ['South']);
  expect((await readModel(model)).warnings).toMatch(/^the class FrequencyConverter is not read.*Rail\)$/);
});

describe('a node-breaker model', () => {
  /** The town hangs on a breaker of its own. Only the ConnectivityNodes know their TopologicalNode. */
  function station(breaker: object, townNode = 'South'): TinyCgmes {
    const model = twoTowns()
      .bus('Feeder', 400)
      .equipment('Breaker', 'Q0', ['South', 'Feeder'], { ...breaker });
    model.set('Town.1', { 'TP:@TopologicalNode': 'Feeder' });
    for (const [id, { kind, values }] of [...model.objects]) {
      const node = values['TP:@TopologicalNode'] as string;
      if (kind !== 'Terminal') continue;
      model.set(id, { 'TP:@TopologicalNode': undefined, '@ConnectivityNode': `${node}.cn` });
      const inTp = { 'TP:@TopologicalNode': node === 'Feeder' ? townNode : node };
      model.add('ConnectivityNode', `${node}.cn`, { '@ConnectivityNodeContainer': `${node}.level`, ...inTp });
    }
    return model;
  }

  it('has the buses of TP', async () => {
    const { bus, branch, warnings } = await readModel(station({ 'SSH:open': false }));
    expect([Object.keys(bus), bus.South.loadMw, branch.Q0, warnings]).toEqual([
      ['North', 'South'],
      150,
      undefined,
      '',
    ]);
    expect((await readModel(station({ 'SSH:open': true }))).warnings).toMatch(
      /switches of SSH part them.*South/,
    );
  });

  it.each([false, true])('has a retained switch as a branch, open: %s', async (open) => {
    const { branch } = await readModel(station({ retained: true, 'SSH:open': open }, 'Feeder'));
    expect(branch.Q0).toMatchObject({ inService: !open, x: 1e-5, ratio: 0 });
  });

  it.each([
    [false, 150],
    [true, 0],
  ])('follows its switches without TP, open: %s', async (open, loadMw) => {
    const { 'TP.xml': _, 'SV.xml': __, ...files } = station({ normalOpen: !open, 'SSH:open': open }).files();
    const { grid, warnings } = await readFiles(files);
    const { buses, baseMva } = buildNetwork(grid).network;
    expect([buses.length, (buses[0].pLoad + buses[1].pLoad) * baseMva]).toEqual([2, loadMw]);
    expect(warnings[0].message).toMatch(/TP profile.*missing/);
  });
});

describe('a boundary', () => {
  const tied = () =>
    twoTowns()
      .add('TopologicalNode', 'X', { '@BaseVoltage': '380kV' }, 'TP_BD')
      .add('TopologicalNode', 'Unused', { '@BaseVoltage': '380kV' }, 'TP_BD')
      .bus('Abroad', 380)
      .equipment('ACLineSegment', 'Our half', ['South', 'X'], { x: 10 })
      .equipment('EquivalentInjection', 'Export', ['X'], { 'SSH:p': 80, 'SSH:q': 5 });

  it('stands for the neighbour with its injection, and starts at the kV of its line', async () => {
    const { grid, bus } = await readModel(tied());
    expect(grid.fixedInjections).toEqual([{ bus: bus.X.id, pMw: -80, qMvar: -5 }]);
    expect([bus.X.vm, bus.X.isUnsolved, bus.Unused]).toEqual([400 / 380, true, undefined]);
  });

  it('joins two halves, without their injections', async () => {
    const model = tied().equipment('ACLineSegment', 'Their half', ['Abroad', 'X'], { x: 10 });
    const { grid } = await readModel(
      model.equipment('EquivalentInjection', 'Import', ['X'], { 'SSH:p': -70 }),
    );
    expect([grid.fixedInjections, buildNetwork(grid).network.buses.length]).toEqual([[], 4]);
  });
});
