import type { Study } from '@var/model';

/** Buses × tuples in one task: enough work to hide the cost of sending it. */
const BATCH_WORK = 60_000;
const MOST_POINTS = 64;
const FEWEST_BATCHES = 4;

/** Splits operating points into tasks. The split ignores the number of workers, so that results do too. */
export function batchesOf<T>({ network, states }: Study, points: T[]): T[][] {
  const byWork = Math.round(BATCH_WORK / (network.buses.length * states.length));
  const size = Math.max(1, Math.min(byWork, MOST_POINTS, Math.ceil(points.length / FEWEST_BATCHES)));
  return Array.from({ length: Math.ceil(points.length / size) }, (_, k) =>
    points.slice(k * size, (k + 1) * size),
  );
}
