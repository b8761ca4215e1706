import type { PointResult, TupleResult } from '@var/scopf';
import { REAL_EXCESS } from '@var/scopf';

/** III-E: the total undervoltage or overvoltage, in p.u., from which a tuple is critical. */
const THRESHOLD = 0.1;
/** "A small number of top-ranked tuples". */
const MOST_SELECTED = 10;
/** A multiplier above this, against 1 for a p.u. of voltage, shows a tuple that works against a violated one. */
const CONFLICT_PRICE = 1e-3;

export interface Tuple {
  point: number;
  state: number;
}

/** The tuples that the OPF check left violated, by their L1 violation, the worst first. */
export function rankViolated(results: PointResult[]): (Tuple & { violation: number })[] {
  const tuples = results.flatMap(({ point, tuples }) =>
    tuples.map((tuple) => ({ point, state: tuple.state, violation: violationOf(tuple) })),
  );
  return tuples
    .filter(({ violation }) => violation > REAL_EXCESS / 2)
    .sort((a, b) => b.violation - a.violation);
}

/**
 * The critical tuples that are not yet relevant, or the worst one if none reaches the threshold.
 * Each brings the tuples that conflict with it: alone it could be secured at their expense.
 */
export function selectTuples(results: PointResult[], isRelevant: (tuple: Tuple) => boolean): Tuple[] {
  const byPoint = new Map(results.map((result) => [result.point, result]));
  const withConflicts = ({ point, state }: Tuple) => {
    const { tuples } = byPoint.get(point) as PointResult;
    const conflicts = tuples.filter(({ limits }) =>
      limits.some(({ price, excess }) => price > CONFLICT_PRICE && excess <= REAL_EXCESS / 2),
    );
    return [state, ...conflicts.map((tuple) => tuple.state)]
      .map((other) => ({ point, state: other }))
      .filter((tuple) => !isRelevant(tuple));
  };
  const ranked = rankViolated(results).filter((tuple) => withConflicts(tuple).length > 0);
  const critical = ranked
    .filter(({ violation }, rank) => rank === 0 || violation >= THRESHOLD)
    .slice(0, MOST_SELECTED);
  return [
    ...new Map(
      critical.flatMap(withConflicts).map((tuple) => [`${tuple.point} ${tuple.state}`, tuple]),
    ).values(),
  ];
}

/** The paper ranks by voltage alone. Other limits count too, or a tuple that breaks only those would never join. */
function violationOf({ limits }: TupleResult): number {
  const total = (side: 'min' | 'max') =>
    limits.reduce(
      (sum, limit) => sum + (limit.kind !== 'voltage' || limit.side === side ? limit.excess : 0),
      0,
    );
  return Math.max(total('min'), total('max'));
}
