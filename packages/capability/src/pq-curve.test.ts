import { expect, it } from 'vitest';
import { converterArcs, machineArcs } from './arcs.js';
import { generatorCapability, pqCurve, renewableCapability } from './pq-curve.js';

const machine = { reactance: 1, maxFieldVoltage: 2, maxStatorCurrent: 1.25 };
const converter = { r: 0.3, x: 0.4, b: 0, minVoltage: 0.5, maxVoltage: 1.1, maxCurrent: 1.25 };
const box = { pMin: 1, pMax: 3, qMin: -1, qMax: 2 };
const plant = { capacity: 4, qMin: -0.5, qMax: 0.7 };
const study = {
  network: { generators: [0, 1].map(() => ({ ...box, rating: 5 })) },
  units: [{}, { machine }],
  renewables: [plant, { ...plant, converter }],
};

it('replaces only Qmax of a generator by its arcs', () => {
  expect(generatorCapability(study, 0)).toEqual({ ...box, arcs: [] });
  expect(generatorCapability(study, 1)).toEqual({ ...box, qMax: Infinity, arcs: machineArcs(machine, 5) });
});

it('replaces both limits of a plant by its arcs', () => {
  expect(renewableCapability(study, 0)).toEqual({ pMin: 0, pMax: 4, qMin: -0.5, qMax: 0.7, arcs: [] });
  const arcs = converterArcs(converter, 4);
  expect(renewableCapability(study, 1)).toEqual({ pMin: 0, pMax: 4, qMin: -Infinity, qMax: Infinity, arcs });
});

it('draws constant limits as a box', () => {
  expect(pqCurve({ ...box, arcs: [] }, 1, 3)).toEqual([1, 2, 3].map((p) => ({ p, qMin: -1, qMax: 2 })));
});

it('starts at no power where there is no least, and draws nothing where there is no most', () => {
  expect(pqCurve({ ...box, pMin: -Infinity, arcs: [] }, 1, 2).map(({ p }) => p)).toEqual([0, 3]);
  expect(pqCurve({ ...box, pMax: Infinity, arcs: [] }, 1)).toEqual([]);
});

it('keeps a range of one value, and drops an empty one', () => {
  expect(pqCurve({ ...box, qMin: 2, arcs: [] }, 1)).toHaveLength(50);
  expect(pqCurve({ ...box, qMin: 2.1, arcs: [] }, 1)).toEqual([]);
});

it('takes the field limit at no load and the stator limit at full load', () => {
  const capability = { pMin: 0, pMax: 1.2, qMin: -1, qMax: Infinity, arcs: machineArcs(machine, 1) };
  // Field: √(2² − 0) − 1. Stator: √(1.25² − 1.2²) = 0.35.
  expect(pqCurve(capability, 1, 2)).toEqual([
    { p: 0, qMin: -1, qMax: 1 },
    { p: 1.2, qMin: expect.closeTo(-0.35, 12), qMax: expect.closeTo(0.35, 12) },
  ]);
});

it('ends at the tip of the converter’s voltage circle', () => {
  const arcs = converterArcs({ ...converter, maxCurrent: 9 }, 4).filter(({ side }) => side === 'max');
  const curve = pqCurve({ pMin: 0, pMax: 99, qMin: -Infinity, qMax: Infinity, arcs }, 0.9, 2);
  // P = (V·Vmax/z − V²·r/z²) · capacity, with z = 0.5.
  expect(curve[1].p).toBeCloseTo(4 * ((0.9 * 1.1) / 0.5 - (0.81 * 0.3) / 0.25), 12);
});
