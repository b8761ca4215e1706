import { defineStudy, listControls, resolveStudy } from '@var/model';
import { loadSolver } from '@var/nlp';
import { VALLEY_FILES, valleyStudy } from '@var/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildScopf } from './scopf.js';

const studyOf = async (changes = {}) => resolveStudy(await defineStudy(valleyStudy(changes), VALLEY_FILES));

function specOf(study, points, changes = {}) {
  const flat = (value) => new Float64Array(study.network.buses.length).fill(value);
  const settings = { normal: Float64Array.from(listControls(study), ({ initial }) => initial), moves: [] };
  const tuples = study.states.map((_, state) => ({ state, vm: flat(1), va: flat(0) }));
  const lower = new Float64Array(study.candidates.length);
  const upper = Float64Array.from(study.candidates, ({ maxSize }) => maxSize);
  return {
    points: points.map((point) => ({ point, tuples, settings })),
    sizes: { lower, upper, start: lower },
    objective: 'cost',
    ...changes,
  };
}

async function solve(study, spec) {
  const { problem, read } = buildScopf(study, spec);
  const solution = await (await loadSolver('builtin')).solve(problem);
  expect(solution.status).toBe('optimal');
  return read(solution);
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
    const [n, m] = [problem.start.length, problem.rowLower.length];
    const noise = (length) =>
      fc
        .array(fc.integer({ min: -100, max: 100 }), { minLength: length, maxLength: length })
        .map((values) => Float64Array.from(values, (value) => value / 100));
    const filled = (length, fill) => {
      const out = new Float64Array(length);
      fill(out);
      return out;
    };
    const jacobianAt = (x) => filled(problem.jacobianPattern.rows.length, (out) => problem.jacobian(x, out));
    const lagrangianGradient = (x, multipliers) => {
      const gradient = filled(n, (out) => problem.gradient(x, out)).map((value) => 0.7 * value);
      const { rows, columns } = problem.jacobianPattern;
      for (const [k, value] of jacobianAt(x).entries()) gradient[columns[k]] += multipliers[rows[k]] * value;
      return gradient;
    };
    const property = fc.property(noise(n), noise(n), noise(m), (offset, direction, multipliers) => {
      const at = (t) => problem.start.map((value, k) => value + 0.03 * offset[k] + t * direction[k]);
      const expectSlope = (analytic, f) => {
        const [ahead, behind] = [f(at(1e-6)), f(at(-1e-6))];
        for (const [k, value] of analytic.entries())
          expect(Math.abs(value - (ahead[k] - behind[k]) / 2e-6)).toBeLessThan(1e-5 * (1 + Math.abs(value)));
      };
      const gradient = filled(n, (out) => problem.gradient(at(0), out));
      expectSlope([gradient.reduce((sum, value, k) => sum + value * direction[k], 0)], (x) => [
        problem.objective(x),
      ]);

      const rowSlopes = new Float64Array(m);
      for (const [k, value] of jacobianAt(at(0)).entries())
        rowSlopes[problem.jacobianPattern.rows[k]] += value * direction[problem.jacobianPattern.columns[k]];
      expectSlope(rowSlopes, (x) => filled(m, (out) => problem.constraints(x, out)));

      const { rows, columns } = problem.hessianPattern;
      const curvature = new Float64Array(n);
      for (const [k, value] of filled(rows.length, (out) =>
        problem.hessian(at(0), 0.7, multipliers, out),
      ).entries()) {
        curvature[rows[k]] += value * direction[columns[k]];
        if (rows[k] !== columns[k]) curvature[columns[k]] += value * direction[rows[k]];
      }
      expectSlope(curvature, (x) => lagrangianGradient(x, multipliers));
    });
    fc.assert(property, { seed: 1, numRuns: 5, endOnFailure: true });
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
