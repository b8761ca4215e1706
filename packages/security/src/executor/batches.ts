import type { Study } from '@var/model';
import { SETTINGS } from '../settings.js';
import type { PointSpace } from '../similarity.js';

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
  return chunks(points, size);
}

/** The same for points of which a screen leaves few states. Each task gets neighbours. */
export function screenedBatchesOf(space: PointSpace, points: number[]): number[][] {
  const { mostPoints, fewest } = SETTINGS.batches.screened;
  return space.clusters(points, Math.min(mostPoints, Math.ceil(points.length / fewest)));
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
  return chunks(all, Math.ceil(all.length / count));
}

export function chunks<T>(items: T[], size: number): T[][] {
  if (items.length <= size) return items.length > 0 ? [items] : [];
  return Array.from({ length: Math.ceil(items.length / size) }, (_, k) =>
    items.slice(k * size, (k + 1) * size),
  );
}
