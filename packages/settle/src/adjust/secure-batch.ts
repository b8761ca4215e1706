import { initialSettings } from '@var/powerflow';
import type { Engine } from '../engine.js';
import type { Attempt, Draft } from './adjust.js';
import { type Build, securePoint } from './secure-point.js';

export interface BatchRequest extends Build {
  points: number[];
  /** Settings that secured other points, or these at other sizes. */
  seeds: Draft[];
}

/** Secures similar points one after another, each from the settings of the nearest that is already secure. */
export function secureBatch(engine: Engine, request: BatchRequest): Attempt[] {
  const seeds = [...request.seeds];
  const fromFile = { settings: { normal: initialSettings(engine.study), moves: [] }, states: [] };
  return request.points.map((point) => {
    const nearest = engine.space.nearest(point, seeds);
    let attempt = securePoint(engine, { ...(nearest ?? fromFile), point }, request);
    // A diverged power flow has no sensitivities. The first seed is of a hard point, and may carry this one.
    if (attempt.strain === Infinity && nearest !== seeds[0])
      attempt = securePoint(engine, { ...seeds[0], point }, request);
    if (attempt.secure) seeds.push(attempt);
    return attempt;
  });
}
