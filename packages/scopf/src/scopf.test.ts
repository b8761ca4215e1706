import { defineStudy, resolveStudy } from '@var/model';
import { VALLEY_FILES, valleyStudy } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { buildScopf } from './scopf.js';
import { derivativeError } from './testing/derivatives.js';
import { solve, wholeSpec } from './testing/programs.js';

const studyOf = async (changes = {}) => resolveStudy(await defineStudy(valleyStudy(changes), VALLEY_FILES));

function specOf(study, points, changes = {}) {
  const spec = wholeSpec(study, changes);
  return { ...spec, points: points.map((point) => spec.points[point]) };
}

const EVERY_FEATURE = {
  capability: {
    model: 'refined',
    generators: [1, 2, 8].map((generator) => ({
      generator,
      reactance: 1.1,
      maxFieldVoltage: 1.9,
      maxStatorCurrent: 1.05,
    })),
  },
  controls: { ...valleyStudy().controls, mode: 'corrective', correctiveRange: { shuntMvar: 10, tap: 0.02 } },
  contingencies: ['3-4', '3-8', { name: 'plant and transformer', generators: [2], branches: ['4-7-1'] }],
  candidates: ['capacitor', 'reactor', 'svc', 'statcom', 'synchronous-condenser'].map((type) => ({
    bus: 5,
    type,
    costPerMvar: 9,
    maxMvar: 100,
  })),
};
const PRICES = { voltage: 1, reactive: 1, current: 1, slack: 1, diverged: 5 };

describe('derivatives', () => {
  it.each([
    ['cost', {}],
    ['flatness with relaxed sites', { objective: 'flatness', relaxSites: true }],
    ['elastic limits', { objective: 'violation', elastic: PRICES }],
  ])('match finite differences for %s', async (_, changes) => {
    const study = await studyOf(EVERY_FEATURE);
    const { problem } = buildScopf(study, specOf(study, [3, 4], changes));
    for (const seed of [1, 2, 3, 4, 5]) expect(derivativeError(problem, seed)).toBeLessThan(1e-5);
  });
});

describe('a solved program', () => {
  const PEAK = 3;

  it('prices reactive load as the cost really changes with it', async () => {
    const study = await studyOf();
    const result = await solve(study, specOf(study, [PEAK]));
    const bus = 3;
    const buses = study.network.buses.with(bus, { ...study.network.buses[bus], qFixed: -0.001 });
    const loaded = await solve({ ...study, network: { ...study.network, buses } }, specOf(study, [PEAK]));
    const price = result.points[0].tuples.reduce((sum, { reactivePrices }) => sum + reactivePrices[bus], 0);
    expect(result.cost).toBeGreaterThan(50);
    expect((loaded.cost - result.cost) / 0.001 / price).toBeCloseTo(1, 1);
  });

  it('charges a built asset’s whole price to the point that sizes it', async () => {
    const study = await studyOf();
    const { sizes, points } = await solve(study, specOf(study, [0, PEAK]));
    const built = sizes.findIndex((size) => size > 0);
    expect(points[0].sizePrices[built]).toBeCloseTo(0, 1);
    expect(points[1].sizePrices[built] / study.candidates[built].unitCost).toBeCloseTo(1, 2);
  });

  it('names the limits that are exceeded when nothing may be built', async () => {
    const study = await studyOf({ candidates: [] });
    const { points } = await solve(study, specOf(study, [PEAK], { objective: 'violation', elastic: PRICES }));
    const exceeded = points[0].tuples.flatMap(({ limits }) => limits.filter(({ excess }) => excess > 1e-3));
    expect(exceeded.length).toBeGreaterThan(0);
    for (const limit of exceeded) expect(limit).toMatchObject({ kind: 'voltage', side: 'min' });
  });
});
