import { batchesOf, stateBatchesOf } from '../workforce/batches.js';
import type { Team } from '../workforce/team.js';
import { mergeSurveys, type Survey } from './survey.js';
import type { SurveyRequest } from './survey-batch.js';

export interface SweepOptions extends Pick<SurveyRequest, 'states' | 'exceptions'> {
  /** How many insecure tuples to name. Default 20. */
  keepTuples?: number;
  /** Called with the number of operating points done. */
  onProgress?: (done: number) => void;
}

/** A power flow of every state of the given points, on all workers. */
export async function sweep(
  team: Team,
  points: SurveyRequest['points'],
  sizes: Float64Array,
  { keepTuples = 20, onProgress, states, exceptions }: SweepOptions = {},
): Promise<Survey> {
  const bare = points.map(({ point, settings }) => ({ point, settings }));
  const stateBatches = stateBatchesOf(team.study, bare.length, states);
  const requests = batchesOf(team.study, bare).flatMap((batch) =>
    stateBatches.map((own) => ({ points: batch, sizes, keepTuples, states: own, exceptions })),
  );
  let done = 0;
  const parts = await team.run('survey', requests, (part) => {
    done += part.points.length;
    onProgress?.(Math.floor(done / stateBatches.length));
  });
  return mergeSurveys(team.study, parts, keepTuples);
}
