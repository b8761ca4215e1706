import type { PointSolution, ScopfResult } from '@var/scopf';
import type { Executor } from '@var/security';
import type { RunLog } from '../run-log.js';
import { type Bounds, withStart } from '../sizing.js';

/**
 * For each of some bounds, the cheapest sizes that secure the modelled points alone: no plan within
 * those bounds costs less. Undefined where there are none, or the solver found none.
 * A bound that has passed `cutoff`, the cost to beat, is not raised further.
 */
export async function lowerBounds(
  executor: Executor,
  log: RunLog,
  modelled: PointSolution[],
  trials: Bounds[],
  start: Float64Array,
  cutoff: number | undefined,
): Promise<(ScopfResult | undefined)[]> {
  const requests = trials.map((bounds) => ({
    points: modelled,
    sizes: withStart(bounds, start),
    objective: 'cost' as const,
    inSteps: false,
    cutoff,
  }));
  const outcomes = await log.timed('scopf', () => executor.run('optimise', requests));
  return outcomes.map((outcome) => (outcome.status === 'solved' ? outcome.result : undefined));
}
