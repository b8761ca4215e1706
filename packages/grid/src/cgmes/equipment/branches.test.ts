import { type CimValues, twoTowns } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { readModel } from '../../../fixtures/cgmes.js';

const near = (value: number) => expect.closeTo(value, 9);
const degrees = (radians: number) => (radians * 180) / Math.PI;

describe('a line', () => {
  it('is in p.u., and its parallels count by mRID', async () => {
    const { branch, bus } = await readModel(twoTowns().set('West line', { gch: 1e-5 }));
    const ends = `${bus.North.id}-${bus.South.id}`;
    expect(branch['East line']).toMatchObject({
      id: `${ends}-1`,
      r: 0.001,
      x: 0.01,
      b: near(0.16),
      ratio: 0,
      rateMva: 0,
    });
    expect(branch['West line']).toMatchObject({
      id: `${ends}-2`,
      fromShunt: { g: near(0.008) },
      toShunt: { g: near(0.008) },
    });
  });

  it('between two bases has the admittances of its ohms', async () => {
    const model = twoTowns()
      .bus('X', 380)
      .equipment('ACLineSegment', 'Tie', ['South', 'X'], { x: 20, bch: 2e-4 });
    const { x, b, fromShunt, toShunt, ratio } = (await readModel(model)).branch.Tie;
    const own = (shunt) => -1 / x + b / 2 + shunt.b;
    const siemens = -1 / 20 + 1e-4;
    expect([ratio, 1 / x, own(fromShunt), own(toShunt)]).toEqual([
      0,
      near(1520 / 20),
      near(siemens * 1600),
      near(siemens * 1444),
    ]);
  });

  it('that is open at one end charges the other', async () => {
    const { branch, bus } = await readModel(
      twoTowns().set('East line', { r: 0 }).set('East line.1', { 'SSH:connected': false }),
    );
    expect([branch['East line'].inService, bus.North.shuntMvar]).toEqual([false, 0]);
    expect(bus.South.shuntMvar).toBeCloseTo(8 + 8 / (1 - 0.01 * 0.08), 9);
  });

  it.each(['SeriesCompensator', 'EquivalentBranch'])('may be a %s', async (kind) => {
    const { branch } = await readModel(
      twoTowns().equipment(kind, 'Other', ['South', 'North'], { r: 0, x: -8 }),
    );
    expect(branch.Other).toMatchObject({ x: -0.005, inService: true });
  });

  it('has the PATL of its weaker end, and TATLs for emergencies', async () => {
    const model = twoTowns()
      .add('OperationalLimitType', 'P', { '#kind': 'patl' })
      .add('OperationalLimitType', 'T', { '#limitType': 'tatl' });
    const limits = [
      ['East line.1', 'P', 1000],
      ['East line.1', 'T', 1200],
      ['East line.1', 'T', 1500],
      ['East line.2', 'P', 2000],
      ['West line.1', 'P', 99_999],
    ];
    limits.forEach(([terminal, type, value], k) => {
      model.add('OperationalLimitSet', `set${k}`, { '@Terminal': terminal });
      model.add('CurrentLimit', `limit${k}`, {
        '@OperationalLimitSet': `set${k}`,
        '@OperationalLimitType': type,
        normalValue: value,
      });
    });
    const { branch } = await readModel(model);
    const mva = (amperes) => near(Math.sqrt(3) * 0.4 * amperes);
    expect(branch['East line']).toMatchObject({
      rateMva: mva(1000),
      rateBMva: mva(1200),
      rateCMva: mva(1500),
    });
    expect(branch['West line'].rateMva).toBe(0);
  });
});

describe('a transformer', () => {
  /** 0.1 p.u. at its rated voltages. */
  const stepDown = (ratedLow = 110) =>
    twoTowns()
      .bus('Low', 110)
      .transformer('T', { South: { ratedU: 400, r: 16, x: 160, b: -2e-5 }, Low: { ratedU: ratedLow } });
  const tapped = (kind: string, values: CimValues, end = 1) =>
    stepDown().add(kind, 'Tap', {
      '@TransformerEnd': `T.end${end}`,
      lowStep: 1,
      neutralStep: 5,
      highStep: 9,
      'SSH:step': 7,
      ...values,
    });

  it('refers its impedance to the to side, and shares its magnetising', async () => {
    const { branch, bus } = await readModel(stepDown(121));
    const shunt = { b: near(-0.016 / 1.21) };
    expect(branch.T).toMatchObject({
      from: bus.South.id,
      ratio: near(1 / 1.1),
      r: near(0.0121),
      x: near(0.121),
      fromShunt: shunt,
      toShunt: shunt,
    });
    expect(branch.T.ratioRange).toEqual({ min: branch.T.ratio, max: branch.T.ratio });
  });

  it('starts at its tap changer, with that range and control', async () => {
    const model = tapped('RatioTapChanger', { stepVoltageIncrement: 1.5 }, 2).regulate(
      'Tap',
      'T.2',
      115.5,
      'TapChangerControl',
    );
    const { branch, bus } = await readModel(model.set('Tap.control', { 'SSH:targetDeadband': 2.2 }));
    expect(branch.T).toMatchObject({
      from: bus.Low.id,
      x: near(0.1),
      ratio: near(1.03),
      ratioRange: { min: near(0.94), max: near(1.06) },
      tapPositions: 9,
      tapControl: { regulatedBus: bus.Low.id, vmLow: near(1.04), vmHigh: near(1.06) },
    });
  });

  it('takes the step of SV, and has no range off load', async () => {
    const model = tapped('RatioTapChanger', { stepVoltageIncrement: 1, ltcFlag: false });
    const { branch } = await readModel(
      model.add('SvTapStep', 'Solved', { '@TapChanger': 'Tap', position: 4 }, 'SV'),
    );
    expect(branch.T).toMatchObject({ ratio: 0.99, ratioRange: { min: 0.99, max: 0.99 } });
  });

  const asymmetrical = { voltageStepIncrement: 5, windingConnectionAngle: 90, xMax: 320 };
  it.each([
    ['Linear', { stepPhaseShiftIncrement: -3 }, 1, { ratio: 1, shiftDeg: near(-6), x: near(0.1) }],
    ['Linear', { stepPhaseShiftIncrement: -3 }, 2, { shiftDeg: near(6) }],
    [
      'Symmetrical',
      { voltageStepIncrement: 5, xMin: 1, xMax: 320 },
      1,
      { ratio: 1, shiftDeg: near(degrees(2 * Math.atan(0.05))), x: near(0.1 + (0.025 * 1.01) / 1.0025) },
    ],
    [
      'Asymmetrical',
      asymmetrical,
      1,
      { ratio: near(Math.sqrt(1.01)), shiftDeg: near(degrees(Math.atan(0.1))), x: near(0.125) },
    ],
    [
      'Asymmetrical',
      { ...asymmetrical, windingConnectionAngle: 0, xMax: 0 },
      1,
      { ratio: near(1.1), shiftDeg: 0 },
    ],
  ])('shifts the phase: %s (%#)', async (kind, values, end, expected) => {
    expect((await readModel(tapped(`PhaseTapChanger${kind}`, values, end))).branch.T).toMatchObject(expected);
  });

  it.each([
    ['RatioTapChanger', 'RatioTapChangerTable', undefined],
    ['PhaseTapChangerTabular', 'PhaseTapChangerTable', 4],
  ])('follows the table of a %s', async (kind, table, angle) => {
    const model = tapped(kind, { [`@${table}`]: 'Table', stepVoltageIncrement: 1 }).add(table, 'Table');
    for (const step of [6, 7])
      model.add(`${table}Point`, `Row${step}`, {
        [`@${table}`]: 'Table',
        step,
        ratio: 1 + step / 100,
        angle,
        r: -50,
        x: 10,
      });
    expect((await readModel(model)).branch.T).toMatchObject({
      ratio: 1.07,
      shiftDeg: angle ?? 0,
      r: near(0.005),
      x: near(0.11),
    });
  });

  it.each([
    [-2, 0],
    [-152, 150],
  ])('has its vector group only where SV shows it: %d°', async (angle, shiftDeg) => {
    const model = stepDown().set('T.end2', { phaseAngleClock: 5 }).set('Low.sv', { angle });
    expect((await readModel(model)).branch.T.shiftDeg).toBe(shiftDeg);
  });

  it('of three windings is a star, each leg with its own status', async () => {
    const ends = {
      South: { ratedU: 420, x: 17.64 },
      Low: { ratedU: 110, x: 2.42 },
      Third: { ratedU: 20, x: 0.12 },
    };
    const model = twoTowns().bus('Low', 110).bus('Third', 20).transformer('T', ends);
    const { bus, branch } = await readModel(model.set('T.3', { 'SSH:connected': false }));
    expect(bus.T).toMatchObject({ mrid: 'id-T', baseKv: 0, vmMin: 0.5 });
    expect([1, 2, 3].map((end) => branch[`T winding ${end}`])).toMatchObject([
      { from: bus.South.id, to: bus.T.id, ratio: 1.05, x: near(0.01), inService: true, mrid: 'id-T.end1' },
      { from: bus.Low.id, ratio: 1, x: near(0.02), inService: true },
      { x: near(0.03), inService: false },
    ]);
  });
});
