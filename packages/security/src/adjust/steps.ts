import type { Candidate, PointSettings } from '@var/model';
import { clamp, isBank, mapSettings } from '@var/model';
import type { PointSolution } from '@var/scopf';
import type { Engine } from '../engine.js';
import { SETTINGS } from '../settings.js';
import { type AdjustOptions, type Attempt, adjust } from './adjust.js';

export type Rounding = (steps: number) => number;

/** Up and down, but not past a step that the value is already on. */
export const roundUp: Rounding = (steps) => Math.ceil(steps - SETTINGS.stepNoise);
export const roundDown: Rounding = (steps) => Math.floor(steps + SETTINGS.stepNoise);

/** Every bank in steps at its next whole one. */
export function roundSizesUp(candidates: Candidate[], sizes: Float64Array): Float64Array {
  return sizes.map((size, k) => {
    const { step, maxSize } = candidates[k];
    return step ? Math.min(Math.max(0, roundUp(size / step)) * step, maxSize) : size;
  });
}

/** The banks that switch in steps, as places among the controls. */
export function steppedControls({ study, flow }: Engine): number[] {
  return flow.controls.flatMap((control, place) =>
    isBank(control) && study.candidates[control.index].step ? [place] : [],
  );
}

/** Puts the given banks on whole steps within their sizes, and their moves within the corrective range. */
export function roundSettings(
  { study, flow }: Engine,
  sizes: Float64Array,
  settings: PointSettings,
  banks: number[],
  rounding: Rounding,
): PointSettings {
  const rounded = mapSettings(settings, (values) => values.slice());
  for (const bank of banks) {
    const { index, reach } = flow.controls[bank];
    const step = study.candidates[index].step as number;
    const toSteps = (value: number) => clamp(rounding(value / step), 0, roundDown(sizes[index] / step));
    const normal = toSteps(settings.normal[bank]);
    const rangeSteps = Math.floor(reach / step + 1e-9);
    rounded.normal[bank] = normal * step;
    for (const { values } of rounded.moves)
      values[bank] = clamp(toSteps(values[bank]), normal - rangeSteps, normal + rangeSteps) * step;
  }
  return rounded;
}

/** `adjust` with every stepped bank on a step: all at the nearest, or else one after another. */
export function adjustInSteps(engine: Engine, solution: PointSolution, options: AdjustOptions): Attempt {
  const banks = steppedControls(engine);
  const withRounded = (from: PointSolution, frozen: number[], rounding: Rounding) => {
    const settings = roundSettings(engine, options.sizes, from.settings, frozen, rounding);
    return adjust(engine, { ...from, settings }, { ...options, frozen: new Set(frozen) });
  };
  const atOnce = withRounded(solution, banks, Math.round);
  if (atOnce.secure || banks.length === 0) return atOnce;

  let attempt = adjust(engine, solution, options);
  for (let count = 1; count <= banks.length && attempt.secure; count++) {
    const from = attempt;
    for (const rounding of [Math.round, roundUp, roundDown]) {
      attempt = withRounded(from, banks.slice(0, count), rounding);
      if (attempt.secure) break;
    }
  }
  return attempt;
}
