import type { PointSolution } from '@var/scopf';
import type { Executor } from '@var/security';
import type { RunLog } from '../run-log.js';

/**
 * An NLP moves every control after every contingency that it models. An operator has to carry the
 * moves out, so power flows cut them down to those that are needed.
 */
export async function withFewMoves(
  executor: Executor,
  log: RunLog,
  solutions: PointSolution[],
  sizes: Float64Array,
): Promise<PointSolution[]> {
  const moving = solutions.filter(({ settings }) => settings.moves.length > 0);
  if (moving.length === 0) return solutions;
  const requests = moving.map((solution) => ({
    points: [solution.point],
    seeds: [solution],
    sizes,
    inSteps: true,
  }));
  const attempts = (await log.timed('screening', () => executor.run('secure', requests))).flat();
  const trimmed = new Map(attempts.filter(({ secure }) => secure).map((attempt) => [attempt.point, attempt]));
  return solutions.map((solution) => trimmed.get(solution.point) ?? solution);
}
