import { isDynamic } from '@var/model';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { initialSettings } from '../check-settings.js';
import { screenPoint } from '../screen.js';
import { anySettings } from '../testing/arbitraries.js';
import { branch, bus, networkOf, unit } from '../testing/grids.js';
import { OPERATIONS, operatedStudy } from '../testing/operated-study.js';
import { plainStudy } from '../testing/plain-study.js';
import { TupleFlow } from '../tuple/tuple-flow.js';

// Differences need noses that are found more exactly than a plan does.
vi.mock('../settings.js', async (original) => {
  const { SETTINGS } = await original<typeof import('../settings.js')>();
  const { continuation } = SETTINGS;
  const corrector = { ...continuation.corrector, tolerance: 1e-10 };
  const location = { ...continuation.location, tolerance: 1e-9 };
  const newton = { ...SETTINGS.newton, tolerance: 1e-11 };
  return { SETTINGS: { ...SETTINGS, newton, continuation: { ...continuation, corrector, location } } };
});

describe('a load of 480 MW whose nose is at 500', () => {
  const network = networkOf(
    [bus(1, 'slack'), bus(2, 'pq', { loadMw: 480 })],
    [unit('1-1', { pMw: 480, pMaxMw: 1e4, qMaxMvar: 1e5 })],
    [branch('1-2-1')],
  );
  const screened = (loadMargin: number) => {
    const study = plainStudy(network);
    study.limits.loadMargin = loadMargin;
    const flow = new TupleFlow(study);
    const settings = { normal: initialSettings(study), moves: [] };
    const { violations } = screenPoint(flow, 0, new Float64Array(0), settings);
    return violations.map(({ limit, excess, bus }) => ({ kind: flow.limits[limit].kind, excess, bus }));
  };

  it('has a margin of 1/24, within the tolerance', () => {
    expect(screened(1 / 24 + 0.0009)).toEqual([]);
    expect(screened(0.05)).toEqual([{ kind: 'margin', excess: expect.closeTo(0.05 - 1 / 24, 6), bus: 1 }]);
  });
});

it('has the slopes of finite differences, at folds and at limits', () => {
  const STEP = 1e-4;
  const [faults, kinds]: string[][] = [[], []];
  OPERATIONS.forEach((operation, turn) => {
    const { study, sizes } = operatedStudy(operation);
    study.limits.loadMargin = 9;
    // A unit with a wide range still holds its voltage near the nose.
    if (turn % 3 === 0) study.network.generators[3].qMax = 2;
    const flow = new TupleFlow(study);
    const limit = flow.limits.findIndex(({ kind }) => kind === 'margin');
    const [settings] = fc.sample(anySettings(study), { seed: turn, numRuns: 1 });
    for (const state of [turn % 9, (turn + 4) % 9]) {
      const excessAt = (variable: number, change: number) => {
        const moved = (from: number) => (value: number, k: number) =>
          value + (from + k === variable ? change : 0);
        flow.setPoint(turn % 2, sizes.map(moved(settings.length)));
        flow.solve(0, settings.map(moved(0)));
        return flow.solve(state, settings.map(moved(0))) ? flow.excess[limit] : Number.NaN;
      };
      const [at, slopes] = [excessAt(0, 0), new Float64Array(flow.slopeCount)];
      flow.slopes(limit, slopes);
      kinds.push(flow.findNose(10)?.kind as string);
      for (let variable = 0; variable < settings.length + sizes.length; variable++) {
        const candidate = study.candidates[variable - settings.length];
        if (candidate && isDynamic(candidate.type) && !operation.dynamic) continue;
        const difference = (excessAt(variable, STEP) - excessAt(variable, -STEP)) / (2 * STEP);
        if (!(Math.abs(difference - slopes[variable]) < 1e-3 * (1 + Math.abs(difference))))
          faults.push(
            `${turn}, state ${state} (${at}), by ${variable}: ${slopes[variable]}, not ${difference}`,
          );
      }
    }
  });
  expect(faults.slice(0, 5)).toEqual([]);
  expect(new Set(kinds)).toEqual(new Set(['fold', 'limit']));
});
