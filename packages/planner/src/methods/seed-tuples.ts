import type { Study } from '@var/model';
import { screenPoint, TupleFlow } from '@var/powerflow';
import type { PointSolution } from '@var/scopf';
import { selectTuples, type Tuple, type Violated } from './select-tuples.js';

/** III-B: the first relevant tuples are those that power flows of these points find most harmful, before anything is bought. */
export function seedTuples(study: Study, solutions: PointSolution[], sizes: Float64Array): Tuple[] {
  const flow = new TupleFlow(study);
  const violated = solutions.flatMap(({ point, settings }) => {
    const byState = new Map<number, Violated>();
    for (const { state, limit, excess } of screenPoint(flow, point, sizes, settings).violations) {
      const { kind, side, enforced } = flow.limits[limit] ?? { kind: 'diverged', enforced: true };
      if (!enforced) continue;
      const tuple = byState.get(state) ?? { point, state, limits: [] };
      tuple.limits.push({ kind, side, excess });
      byState.set(state, tuple);
    }
    return [...byState.values()];
  });
  return selectTuples(violated);
}
