import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { converterArcs, evaluateArc, machineArcs } from './arcs.js';
import { pqCurve } from './pq-curve.js';

const machine = { reactance: 1.1, maxFieldVoltage: 1.9, maxStatorCurrent: 1.05 };
const converter = { r: 0.02, x: 0.145, b: 0.021, minVoltage: 0.8, maxVoltage: 1.1, maxCurrent: 1.25 };
const arcs = [...machineArcs(machine, 6), ...converterArcs(converter, 6)];
const between = (min, max) => fc.double({ min, max, noNaN: true });
const at = (arc, vm, p) => {
  const out = new Float64Array(6);
  evaluateArc(arc, vm, p, out);
  return out;
};

it('has the derivatives of finite differences', () => {
  const h = 1e-6;
  fc.assert(
    fc.property(fc.constantFrom(...arcs), between(0.9, 1.1), between(0, 5.4), (arc, vm, p) => {
      const byVm = (k) => (at(arc, vm + h, p)[k] - at(arc, vm - h, p)[k]) / (2 * h);
      const byP = (k) => (at(arc, vm, p + h)[k] - at(arc, vm, p - h)[k]) / (2 * h);
      [byVm(0), byP(0), byVm(1), byP(1), byP(2)].forEach((numeric, k) => {
        expect(at(arc, vm, p)[k + 1]).toBeCloseTo(numeric, 4);
      });
    }),
    { seed: 1 },
  );
});

it('lies on the circles of (26)', () => {
  const [field, stator] = machineArcs(machine, 6).map((arc) => at(arc, 1.02, 3)[0] / 6);
  expect(Math.hypot(0.5, field + 1.02 ** 2 / 1.1)).toBeCloseTo((1.02 * 1.9) / 1.1, 12);
  expect(Math.hypot(0.5, stator)).toBeCloseTo(1.02 * 1.05, 12);
});

it('needs exactly the converter’s highest voltage on the arc of (29)', () => {
  const q = at(converterArcs(converter, 1)[0], 1.03, 0.7)[0] - 0.021 * 1.03 ** 2;
  const drop = [(0.02 * 0.7 + 0.145 * q) / 1.03, (0.145 * 0.7 - 0.02 * q) / 1.03];
  expect(Math.hypot(1.03 + drop[0], drop[1])).toBeCloseTo(1.1, 12);
});

it('is never looser than the exact arc near and past its tip', () => {
  fc.assert(
    fc.property(fc.constantFrom(...arcs), between(-1e-4, 1e-4), (arc, offset) => {
      const shifted = arc.radius + offset / arc.radius;
      const exact = 6 * (arc.sign * Math.sqrt(Math.max(0, arc.radius ** 2 - shifted ** 2)) + arc.qShift);
      const q = at(arc, 1, 6 * (shifted - arc.pShift))[0];
      expect(arc.side === 'max' ? q - exact : exact - q).toBeLessThan(1e-9);
    }),
    { seed: 2 },
  );
});

it('draws a P-Q curve that ends where the stator is full', () => {
  const curve = pqCurve({ pMin: 0, pMax: 9, qMin: -2, qMax: Infinity, arcs: machineArcs(machine, 6) }, 1);
  expect(curve[0]).toEqual({ p: 0, qMin: -2, qMax: expect.closeTo((6 * 0.9) / 1.1, 9) });
  expect(curve.at(-1).p).toBeGreaterThan(6.1);
  expect(curve.at(-1).p).toBeLessThanOrEqual(6.3 + 1e-9);
});

it('names each arc, and the side of it on which Q stays', () => {
  expect(arcs.map(({ name, side }) => `${name} ${side}`)).toEqual([
    'field max',
    'stator max',
    'stator min',
    'converter-voltage max',
    'converter-voltage min',
    'converter-current max',
    'converter-current min',
  ]);
});

it('needs exactly the converter’s lowest voltage on its lower arc', () => {
  const q = at(converterArcs(converter, 1)[1], 1.03, 0.7)[0] - 0.021 * 1.03 ** 2;
  const drop = [(0.02 * 0.7 + 0.145 * q) / 1.03, (0.145 * 0.7 - 0.02 * q) / 1.03];
  expect(Math.hypot(1.03 + drop[0], drop[1])).toBeCloseTo(0.8, 12);
});

it('centres the converter’s current circle on the charging', () => {
  const [, , most, least] = converterArcs(converter, 2).map((arc) => at(arc, 0.8, 1.2)[0] / 2);
  // V·Imax = 1 and P = 0.6 leave 0.8.
  expect(most).toBeCloseTo(0.021 * 0.64 + 0.8, 12);
  expect(least).toBeCloseTo(0.021 * 0.64 - 0.8, 12);
});

describe.each([
  ['max', 1, [-0.015, 0, 0.00625, 0.01]],
  ['min', -1, [0.015, 0, -0.00625, -0.01]],
  ['min', 1, [-1, -0.5, -0.25, 0].map((power) => 0.01 * Math.exp(power))],
])('the tip of a unit circle that is a %s with sign %d', (side, sign, values) => {
  const arc = { name: 'stator', side, sign, radius: 1, pShift: 0, qShift: 0, rating: 1 };
  /** Where the radicand is t · 1e-4. */
  const powerAt = (t) => Math.sqrt(1 - 1e-4 * t);

  it('is rounded off so that it meets the circle', () => {
    expect([-1, 0, 0.5, 1].map((t) => at(arc, 1, powerAt(t))[0])).toEqual(
      values.map((q) => expect.closeTo(q, 9)),
    );
  });

  it.each([-0.7, 0.4])('has the derivatives of finite differences at t = %d', (t) => {
    const [p, h] = [powerAt(t), 1e-8];
    const byP = (k) => (at(arc, 1, p + h)[k] - at(arc, 1, p - h)[k]) / (2 * h);
    expect(byP(0) / at(arc, 1, p)[2]).toBeCloseTo(1, 5);
    expect(byP(2) / at(arc, 1, p)[5]).toBeCloseTo(1, 4);
  });
});
