import { batchesOf, stateBatchesOf } from '../executor/batches.js';
import type { Executor } from '../executor/executor.js';
import { type Margins, type MarginsRequest, mergeMargins } from './least-margins.js';

/** The least margins among all states of some points, on all workers. */
export async function rankMargins(
  executor: Executor,
  { points, ...rest }: MarginsRequest,
  onProgress?: (done: number) => void,
): Promise<Margins> {
  const stateBatches = stateBatchesOf(executor.study, points.length);
  const requests = batchesOf(executor.study, points).flatMap((batch) =>
    stateBatches.map((states) => ({ ...rest, points: batch.map((at) => ({ ...at, states })) })),
  );
  let done = 0;
  const parts = await executor.run('margins', requests, () =>
    onProgress?.(Math.floor((points.length * ++done) / requests.length)),
  );
  return mergeMargins(parts, rest.keep);
}
