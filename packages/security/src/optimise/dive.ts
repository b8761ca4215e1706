import { costOf } from '@var/model';
import { securePoint } from '../adjust/secure-point.js';
import { roundDown, roundSettings, roundSizesUp, roundUp, steppedControls } from '../adjust/steps.js';
import type { Engine } from '../engine.js';
import { SETTINGS } from '../settings.js';
import {
  addContingencies,
  type OptimiseOutcome,
  type OptimiseRequest,
  type SolvedOutcome,
} from './add-contingencies.js';

type Point = OptimiseRequest['points'][number];

/**
 * Puts the banks of a continuous solution on whole steps, depth first. Power flows round the points that
 * they can. In any other, the bank farthest from a step is frozen on one, and the NLP solved again.
 */
export async function dive(
  engine: Engine,
  request: OptimiseRequest,
  relaxed: SolvedOutcome,
): Promise<OptimiseOutcome> {
  const banks = steppedControls(engine);
  let deadEnds = 0;

  const descend = async (node: SolvedOutcome): Promise<SolvedOutcome | undefined> => {
    const sizes = roundSizesUp(engine.study.candidates, node.result.sizes);
    const attempts = node.points.map((solution) => securePoint(engine, solution, { sizes, inSteps: true }));
    const points = node.points.map(
      (solution, k): Point =>
        attempts[k].secure ? { ...solution, settings: attempts[k].settings, frozen: banks } : solution,
    );
    const open = attempts.findIndex(({ secure }) => !secure);
    if (open < 0)
      return {
        ...node,
        points,
        result: { ...node.result, sizes, cost: costOf(engine.study.candidates, sizes) },
      };

    for (const choice of choicesFor(engine, points[open], banks, request.sizes.upper)) {
      if (deadEnds >= SETTINGS.optimise.mostDeadEnds) break;
      const outcome = await addContingencies(engine, {
        ...request,
        points: points.with(open, choice),
        sizes: { ...request.sizes, start: sizes },
      });
      if (outcome.status !== 'solved') deadEnds++;
      const found = outcome.status === 'solved' ? await descend(outcome) : undefined;
      if (found) return found;
    }
    return undefined;
  };
  const message = 'no secure settings were found with the banks on whole steps';
  return (await descend(relaxed)) ?? { status: 'failed', message, points: relaxed.points };
}

/** The point with one more bank frozen: on the nearer step, then on the other. */
function choicesFor(engine: Engine, point: Point, banks: number[], upper: Float64Array): Point[] {
  const { study, flow } = engine;
  const stepsOf = (bank: number) =>
    point.settings.normal[bank] / (study.candidates[flow.controls[bank].index].step as number);
  const distance = (bank: number) => Math.abs(stepsOf(bank) - Math.round(stepsOf(bank)));
  const [bank] = banks
    .filter((other) => !point.frozen?.includes(other))
    .sort((a, b) => distance(b) - distance(a));
  if (bank === undefined) return [];
  const roundings = Math.round(stepsOf(bank)) > stepsOf(bank) ? [roundUp, roundDown] : [roundDown, roundUp];
  const distinct = roundUp(stepsOf(bank)) === roundDown(stepsOf(bank)) ? roundings.slice(1) : roundings;
  return distinct.map((rounding) => ({
    ...point,
    settings: roundSettings(engine, upper, point.settings, [bank], rounding),
    frozen: [...(point.frozen ?? []), bank],
  }));
}
