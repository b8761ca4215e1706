import type { Attempt } from '../adjust/adjust.js';
import type { BatchRequest } from '../adjust/secure-batch.js';
import { solutionCarrier } from '../carry.js';
import type { Executor } from '../executor/executor.js';

/**
 * Secures points, all at the same sizes, on the study without its empty sites. With automatic candidates those are
 * most of every vector of settings and of slopes.
 */
export async function secureAtBuiltSites(
  executor: Executor,
  requests: BatchRequest[],
  onResult: (attempts: Attempt[]) => void,
): Promise<Attempt[]> {
  const { study } = executor;
  if (!study.autoCandidates || requests.length === 0)
    return (await executor.run('secure', requests, onResult)).flat();
  const [{ sizes }] = requests;
  const isBuilt = (_: unknown, k: number) => sizes[k] > 0;
  const built = executor.vary({ candidates: study.candidates.filter(isBuilt) });
  const [narrow, widen] = [solutionCarrier(study, built.study), solutionCarrier(built.study, study)];
  const narrowed = requests.map((request) => ({
    ...request,
    sizes: sizes.filter(isBuilt),
    seeds: request.seeds.map(narrow),
  }));
  const attempts = (await built.run('secure', narrowed, onResult)).flat();
  return attempts.map((attempt) => ({ ...attempt, ...widen(attempt) }));
}
