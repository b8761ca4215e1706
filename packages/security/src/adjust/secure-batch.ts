import { isBank } from '@var/model';
import { initialSettings } from '@var/powerflow';
import type { PointSolution } from '@var/scopf';
import type { Engine } from '../engine.js';
import { SETTINGS } from '../settings.js';
import { type Attempt, adjust } from './adjust.js';
import { type Build, securePoint } from './secure-point.js';

export interface BatchRequest extends Build {
  points: number[];
  /** Settings that secured other points, or these at other sizes. */
  seeds: PointSolution[];
}

/** Secures similar points one after another, each from the settings of the nearest that is already secure. */
export function secureBatch(engine: Engine, request: BatchRequest): Attempt[] {
  const seeds = [...request.seeds];
  const fromFile = { settings: { normal: initialSettings(engine.study), moves: [] }, states: [] };
  const banks = [...engine.flow.controls.keys()].filter((k) => isBank(engine.flow.controls[k]));
  let nextTryWithout = 0;
  return request.points.map((point, place) => {
    const nearest = engine.space.nearest(point, seeds);
    const start = { ...(nearest ?? fromFile), point };
    let attempt: Attempt | undefined;
    // Each try without the banks costs time, so they thin out along a batch that needs them.
    if (place >= nextTryWithout && banks.some((bank) => start.settings.normal[bank] > 0)) {
      attempt = withoutBanks(engine, start, banks, request.sizes);
      if (!attempt.secure) nextTryWithout = 2 * place + 2;
    }
    if (!attempt?.secure) attempt = securePoint(engine, start, request);
    // A diverged power flow has no sensitivities. The first seed is of a hard point, and may carry this one.
    if (attempt.strain === Infinity && nearest !== seeds[0])
      attempt = securePoint(engine, { ...seeds[0], point }, request);
    if (attempt.secure) seeds.push(attempt);
    return attempt;
  });
}

/** A point that does without the new banks shows when they are needed, and stays secure if they shrink. */
function withoutBanks(
  engine: Engine,
  solution: PointSolution,
  banks: number[],
  sizes: Float64Array,
): Attempt {
  const normal = solution.settings.normal.map((value, k) => (banks.includes(k) ? 0 : value));
  const options = { sizes, frozen: new Set(banks), maxSteps: SETTINGS.adjust.stepsWithoutBanks };
  const first = adjust(
    engine,
    { ...solution, settings: { normal, moves: [] } },
    { ...options, onlyListed: true },
  );
  return first.secure ? adjust(engine, first, options) : first;
}
