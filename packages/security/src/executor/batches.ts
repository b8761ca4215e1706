import type { Study } from '@var/model';

/** Buses × tuples in one task: enough work to hide the cost of sending it. */
const BATCH_WORK = 60_000;
/** Points that borrow each other's slopes gain from longer batches. */
const LINEAR_BATCH = 4;
const MOST_POINTS = 64;
const FEWEST_BATCHES = 4;

/** Splits operating points into tasks. The split ignores the number of workers, so that results do too. */
export function batchesOf<T>({ network, states }: Study, points: T[], isLinear = false): T[][] {
  const byWork = Math.round(
    ((isLinear ? LINEAR_BATCH : 1) * BATCH_WORK) / (network.buses.length * states.length),
  );
  const size = Math.max(
    1,
    Math.min(byWork, MOST_POINTS, Math.ceil(points.length / (isLinear ? 2 : FEWEST_BATCHES))),
  );
  return Array.from({ length: Math.ceil(points.length / size) }, (_, k) =>
    points.slice(k * size, (k + 1) * size),
  );
}

/** Buses × states from which a point is split among tasks, and how many tasks are enough to keep the workers busy. */
const POINT_WORK = 300_000;
const ENOUGH_TASKS = 200;

/** Splits the states of each of a few large points. One batch of nothing stands for all states. */
export function stateBatchesOf(
  { network, states }: Study,
  points: number,
  only?: number[],
): (number[] | undefined)[] {
  const all = only ?? [...states.keys()];
  const count = Math.min(
    Math.floor((network.buses.length * all.length) / POINT_WORK),
    Math.ceil(ENOUGH_TASKS / points),
  );
  if (count <= 1) return [only];
  const size = Math.ceil(all.length / count);
  return Array.from({ length: Math.ceil(all.length / size) }, (_, k) => all.slice(k * size, (k + 1) * size));
}
