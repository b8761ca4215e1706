import { type CimValues, type TinyCgmes, twoTowns } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { readModel } from '../../../fixtures/cgmes.js';

const near = (value: number) => expect.closeTo(value, 9);
const atSouth = (kind: string, values: CimValues) => twoTowns().equipment(kind, 'New', ['South'], values);
const withFlow = (model: TinyCgmes, terminal: string, p: number, q: number) =>
  model.add('SvPowerFlow', `${terminal}.flow`, { '@Terminal': terminal, p, q }, 'SV');

describe('a machine', () => {
  const second = { minQ: -30, maxQ: 30, 'SSH:p': -10, 'SSH:q': -5 };

  it('produces, within its unit’s range, at its target', async () => {
    expect((await readModel(twoTowns())).unit.Plant).toMatchObject({
      ...{ mrid: 'id-Plant', pMw: 150, qMvar: 20, pMinMw: 10, pMaxMw: 500 },
      ...{ qMinMvar: -100, qMaxMvar: 200, vmSet: 1.02, fuel: 'hydro' },
    });
  });

  it.each([
    [150, -70, 250],
    [400, -40, 200],
    [-50, -100, 300],
  ])('has the Q of its curve at %d MW', async (mw, qMinMvar, qMaxMvar) => {
    const model = twoTowns()
      .set('Plant', { '@InitialReactiveCapabilityCurve': 'Curve', 'SSH:p': -mw })
      .add('ReactiveCapabilityCurve', 'Curve')
      .add('CurveData', 'a', { '@Curve': 'Curve', xvalue: 300, y1value: -40, y2value: 200 })
      .add('CurveData', 'b', { '@Curve': 'Curve', xvalue: 0, y1value: -100, y2value: 300 });
    expect((await readModel(model)).unit.Plant).toMatchObject({
      qMinMvar,
      qMaxMvar,
      pMinMw: Math.min(mw, 10),
    });
  });

  it('holds a remote bus, in p.u. of that', async () => {
    const model = twoTowns()
      .bus('Low', 20)
      .transformer('T', { South: { ratedU: 400, x: 80 }, Low: { ratedU: 20 } });
    model
      .equipment('SynchronousMachine', 'New', ['Low'], { ...second, qPercent: 40 })
      .regulate('New', 'Town.1', 404);
    const { unit, bus } = await readModel(model);
    expect(unit.New).toMatchObject({ vmSet: 1.01, regulatedBus: bus.South.id, reactiveSharePercent: 40 });
    expect(bus.Low.type).toBe('pv');
  });

  it.each([
    ['New', { 'SSH:controlEnabled': false }, /^$/],
    ['New.control', { 'SSH:enabled': false }, /^$/],
    ['New.control', { 'SSH:targetValue': 0 }, /plausible target.*New/],
    ['New.control', { '#mode': 'reactivePower' }, /controls of reactivePower.*New/],
  ])('keeps its Q where %s has %j', async (id, values, warning) => {
    const { unit, bus, warnings } = await readModel(
      atSouth('SynchronousMachine', second).regulate('New', 'New.1', 404).set(id, values),
    );
    expect([bus.South.type, unit.New.qMinMvar, unit.New.qMaxMvar]).toEqual(['pq', 5, 5]);
    expect(warnings).toMatch(warning);
  });

  it.each([
    [{ ratedS: 60 }, 60],
    [{}, Infinity],
    [{ 'SSH:q': 0 }, 0],
  ])('takes Q limits of 0 and 0 for none, if its Q belies them: %j', async (values, qMaxMvar) => {
    const { unit, warnings } = await readModel(twoTowns().set('Plant', { minQ: 0, maxQ: 0, ...values }));
    expect([unit.Plant.qMinMvar, unit.Plant.qMaxMvar]).toEqual([0 - qMaxMvar, qMaxMvar]);
    expect(warnings.includes('limits of 0 and 0')).toBe(qMaxMvar > 0);
  });

  it('without control leaves the set point to its neighbour', async () => {
    const { unit } = await readModel(twoTowns().equipment('SynchronousMachine', 'Second', ['North'], second));
    expect(unit.Second).toMatchObject({ vmSet: 1.02, qMinMvar: 5, qMaxMvar: 5 });
  });

  it('is the slack by its priority, or at the angle reference', async () => {
    const byPriority = atSouth('SynchronousMachine', { ...second, 'SSH:referencePriority': 1 }).set('Plant', {
      'SSH:referencePriority': 2,
    });
    const byAngle = atSouth('SynchronousMachine', second).add(
      'TopologicalIsland',
      'All',
      { '@AngleRefTopologicalNode': 'South' },
      'SV',
    );
    for (const model of [byPriority, byAngle]) {
      const { bus, unit } = await readModel(model);
      expect([bus.South.type, bus.North.type, unit.New.qMaxMvar]).toEqual(['slack', 'pv', 30]);
    }
  });

  it('has the P of SV only if it shares the balance', async () => {
    const model = withFlow(twoTowns(), 'Plant.1', -155, -33);
    expect((await readModel(model)).unit.Plant).toMatchObject({ pMw: 150, qMvar: 33 });
    expect((await readModel(model.set('Unit', { 'SSH:normalPF': 1 }))).unit.Plant.pMw).toBe(155);
  });
});

it('reads an SVC as a generator of Q, from its reactances', async () => {
  const model = atSouth('StaticVarCompensator', {
    capacitiveRating: 800,
    inductiveRating: -1600,
    'SSH:q': 0,
  });
  const { unit } = await readModel(model.regulate('New', 'New.1', 400));
  expect(unit.New).toMatchObject({ pMinMw: 0, pMaxMw: 0, qMinMvar: -100, qMaxMvar: 200, vmSet: 1 });
});

it('reads an equivalent that regulates as a generator, and other sources as injections', async () => {
  const regulating = {
    regulationCapability: true,
    'SSH:regulationStatus': true,
    'SSH:regulationTarget': 396,
    'SSH:p': -7,
  };
  const model = atSouth('EquivalentInjection', regulating)
    .equipment('EnergySource', 'Roofs', ['South'], { 'SSH:activePower': -3, 'SSH:reactivePower': 1 })
    .equipment('AsynchronousMachine', 'Mill', ['South'], { 'SSH:p': -2, 'SSH:q': 1 })
    .equipment('AsynchronousMachine', 'Motor', ['South'], { 'SSH:p': 4, 'SSH:q': 2 });
  const { unit, grid, bus } = await readModel(model);
  expect(unit.New).toMatchObject({ pMw: 7, vmSet: 0.99, qMaxMvar: Infinity });
  expect(grid.fixedInjections).toMatchObject([
    { pMw: 2, qMvar: -1 },
    { pMw: 3, qMvar: -1 },
  ]);
  expect(bus.South).toMatchObject({ loadMw: 154, loadMvar: 52 });
});

it.each([
  [{ pConstantCurrent: 0.2, pConstantPower: 0.8, qConstantImpedance: 1 }, 30],
  [{ exponentModel: true, pVoltageExponent: 1, qVoltageExponent: 2 }, 150],
])('lets a load follow its voltage: %j', async (response, currentMw) => {
  const model = twoTowns()
    .add('LoadResponseCharacteristic', 'R', response)
    .set('Town', { '@LoadResponse': 'R' });
  expect((await readModel(model.set('South.sv', { v: 440 }))).bus.South).toMatchObject({
    loadMw: near(150 + 0.1 * currentMw),
    loadMvar: near(60.5),
    voltageDependentLoad: { currentMw, currentMvar: 0, admittanceMw: near(0), admittanceMvar: 50 },
  });
});

describe('a shunt', () => {
  /** Four sections of 16 Mvar. */
  const bank = () =>
    atSouth('LinearShuntCompensator', {
      bPerSection: 1e-4,
      gPerSection: 1e-6,
      maximumSections: 4,
      'SSH:sections': 3,
    });

  it('has its sections, its range beside a fixed one, and its band', async () => {
    const model = bank().regulate('New', 'New.1', 404).set('New.control', { 'SSH:targetDeadband': 8 });
    const { South } = (await readModel(model.equipment('EquivalentShunt', 'Rest', ['South'], { b: -5e-5 })))
      .bus;
    expect(South).toMatchObject({
      shuntMw: near(0.48),
      shuntMvar: near(40),
      shuntRange: { minMvar: near(-8), maxMvar: near(56) },
    });
    expect(South.switchedShunts).toMatchObject([
      {
        initialMvar: near(48),
        blocks: [{ steps: 4, stepMvar: 16 }],
        control: { vmLow: near(1), vmHigh: near(1.02) },
      },
    ]);
  });

  it('has the sections of SV, unless its flow there shows those of SSH', async () => {
    const model = bank().add(
      'SvShuntCompensatorSections',
      'Solved',
      { '@ShuntCompensator': 'New', sections: 1 },
      'SV',
    );
    expect((await readModel(model)).bus.South.shuntMvar).toBe(16);
    expect((await readModel(withFlow(model, 'New.1', 0, -48))).bus.South.shuntMvar).toBeCloseTo(48);
  });

  it('can be switched on if it is open, but not if it is out of service', async () => {
    const { South } = (await readModel(bank().set('New.1', { 'SSH:connected': false }))).bus;
    expect([South.shuntMvar, South.shuntRange]).toEqual([0, { minMvar: 0, maxMvar: 64 }]);
    expect(
      (await readModel(bank().set('New', { 'SSH:inService': false }))).bus.South.shuntRange,
    ).toBeUndefined();
  });

  it('adds up unequal sections in their order', async () => {
    const model = atSouth('NonlinearShuntCompensator', { 'SSH:sections': 2 });
    for (const sectionNumber of [1, 2, 3])
      model.add('NonlinearShuntCompensatorPoint', `p${-sectionNumber + 9}`, {
        '@NonlinearShuntCompensator': 'New',
        sectionNumber,
        b: -1e-4 * sectionNumber,
      });
    expect((await readModel(model)).bus.South).toMatchObject({
      shuntMvar: near(-48),
      shuntRange: { minMvar: near(-96), maxMvar: near(0) },
    });
  });
});

describe('an HVDC link', () => {
  function link(): TinyCgmes {
    const model = twoTowns()
      .equipment('VsConverter', 'A', ['North'], { 'SSH:#pPccControl': 'udc', 'SSH:p': 0, poleLossP: 2 })
      .equipment('VsConverter', 'B', ['South'], {
        'SSH:targetPpcc': -60,
        'SSH:#qPccControl': 'voltagePcc',
        'SSH:targetUpcc': 404,
      });
    for (const end of ['A', 'B'])
      model.add('ACDCConverterDCTerminal', `${end}.dc`, { '@DCConductingEquipment': end, '@DCNode': 'Pole' });
    return model;
  }

  it('keeps its schedule, and the end that holds the DC voltage brings the losses', async () => {
    const { grid, warnings } = await readModel(link().set('South.sv', { v: 0 }));
    expect(grid.fixedInjections).toMatchObject([{ pMw: -62 }, { pMw: 60, voltageControl: { vmSet: 1.01 } }]);
    expect(warnings).toMatch(/HVDC converters.*A, B/);
  });

  it('holds the voltage of its PccTerminal, and without one none that SV belies', async () => {
    const controlOf = async (model) => (await readModel(model)).grid.fixedInjections[1].voltageControl;
    expect(await controlOf(link())).toBeUndefined();
    expect(await controlOf(link().set('B', { '@PccTerminal': 'Plant.1' }))).toHaveProperty('regulatedBus');
  });

  it('takes the flow of SV, or else what the voltages of SV leave over', async () => {
    const model = withFlow(link(), 'A.1', 41, 3).set('South.sv', { angle: -0.3 });
    for (const line of ['East line', 'West line']) model.set(line, { r: 0 });
    const angle = (0.3 * Math.PI) / 180;
    expect((await readModel(model)).grid.fixedInjections).toMatchObject([
      { pMw: -41, qMvar: -3 },
      { pMw: near(150 - 20_000 * Math.sin(angle)), qMvar: near(50 - 16 + 20_000 * (1 - Math.cos(angle))) },
    ]);
  });
});
