import { batchesOf, chunks, stateBatchesOf } from '../executor/batches.js';
import type { Executor } from '../executor/executor.js';
import { SETTINGS } from '../settings.js';
import type { AnalysisRequest } from './analyse-batch.js';
import { type ContingencyAnalysis, mergeAnalyses } from './contingency-analysis.js';

export interface SweepOptions extends Pick<AnalysisRequest, 'states' | 'exceptions' | 'screening'> {
  /** How many insecure tuples to name. Default 20. */
  keepTuples?: number;
  /** Called with the number of operating points done. */
  onProgress?: (done: number) => void;
}

/** A power flow of every state of the given points, on all workers. */
export async function sweep(
  executor: Executor,
  points: AnalysisRequest['points'],
  sizes: Float64Array,
  { keepTuples = SETTINGS.keptTuples, onProgress, states, exceptions, screening }: SweepOptions = {},
): Promise<ContingencyAnalysis> {
  const bare = points.map(({ point, settings }) => ({ point, settings }));
  const stateBatches = screening ? [undefined] : stateBatchesOf(executor.study, bare.length, states);
  const batches = screening
    ? chunks(bare, SETTINGS.batches.screened.mostPoints)
    : batchesOf(executor.study, bare);
  const requests = batches.flatMap((batch) =>
    stateBatches.map((own) => ({ points: batch, sizes, keepTuples, states: own, exceptions, screening })),
  );
  let done = 0;
  const parts = await executor.run('survey', requests, (part) => {
    done += part.points.length;
    onProgress?.(Math.floor(done / stateBatches.length));
  });
  return mergeAnalyses(executor.study, parts, keepTuples);
}
