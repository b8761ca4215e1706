import type { Study } from '@var/model';
import { SETTINGS } from '../settings.js';

/** Splits operating points into tasks. The split ignores the number of workers, so that results do too. */
export function batchesOf<T>({ network, states }: Study, points: T[], isLinear = false): T[][] {
  const { work, mostPoints, fewest, linear } = SETTINGS.batches;
  const byWork = Math.round(
    ((isLinear ? linear.workFactor : 1) * work) / (network.buses.length * states.length),
  );
  const size = Math.max(
    1,
    Math.min(byWork, mostPoints, Math.ceil(points.length / (isLinear ? linear.fewest : fewest))),
  );
  return Array.from({ length: Math.ceil(points.length / size) }, (_, k) =>
    points.slice(k * size, (k + 1) * size),
  );
}

/** Splits the states of each of a few large points. A lone `undefined` stands for all states. */
export function stateBatchesOf(
  { network, states }: Study,
  points: number,
  only?: number[],
): (number[] | undefined)[] {
  const all = only ?? [...states.keys()];
  const count = Math.min(
    Math.floor((network.buses.length * all.length) / SETTINGS.batches.pointWork),
    Math.ceil(SETTINGS.batches.enoughTasks / points),
  );
  if (count <= 1) return [only];
  const size = Math.ceil(all.length / count);
  return Array.from({ length: Math.ceil(all.length / size) }, (_, k) => all.slice(k * size, (k + 1) * size));
}
