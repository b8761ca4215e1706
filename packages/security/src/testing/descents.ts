import type { Engine } from '../engine.js';
import { type Descent, type DescentRequest, descend } from '../linear/descend.js';
import { localSearch } from '../linear/local.js';
import { watching } from '../linear/rounds.js';
import { LINEAR } from '../linear/settings.js';
import { capsOf, fromFile } from './engines.js';

/** A descent over all tuples of a study, from nothing built, unless `changes` say otherwise. */
export function descendAll(engine: Engine, changes: Partial<DescentRequest> = {}): Promise<Descent> {
  const { study } = engine;
  const { flows, layout } = localSearch(engine);
  const none = new Float64Array(study.candidates.length);
  return descend(flows, layout, {
    points: study.points.map((_, point) => watching(point, fromFile(study), [...study.states.keys()])),
    sizes: none,
    lower: none,
    upper: capsOf(study),
    exceptions: [],
    excessPrice: LINEAR.excessPrices[0],
    goal: 'security',
    radius: LINEAR.radius.first,
    inSteps: study.candidates.some(({ step }) => step),
    mayMove: study.correctiveRange !== undefined,
    ...changes,
  });
}

/** Restores security, and then saves what it can. */
export async function cheapestDescent(
  engine: Engine,
  changes: Partial<DescentRequest> = {},
): Promise<Descent> {
  const { points, sizes } = await descendAll(engine, changes);
  return descendAll(engine, { ...changes, points, sizes, goal: 'cost' });
}
