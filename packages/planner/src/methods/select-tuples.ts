import type { LimitKind } from '@var/model';
import { type PointResult, REAL_EXCESS, type TupleResult } from '@var/scopf';
import { SETTINGS } from '../settings.js';

export interface Tuple {
  point: number;
  state: number;
}

/** A tuple with what it exceeds, in p.u. */
export interface Violated extends Tuple {
  limits: { kind: LimitKind; side?: 'min' | 'max'; excess: number }[];
}

type Measure = (limit: Violated['limits'][number]) => boolean;

/** The paper has the first two. Without the third, a tuple that breaks no voltage limit would never join. */
const RANKINGS: Measure[] = [
  ({ kind, side }) => kind === 'voltage' && side === 'min',
  ({ kind, side }) => kind === 'voltage' && side === 'max',
  ({ kind }) => kind !== 'voltage',
];

/**
 * III-E: ranks the tuples by their total (L1) undervoltage, by their total overvoltage and by their other excesses.
 * Of each ranking it takes all that reach the threshold, or else the first.
 */
export function selectTuples(violated: Violated[]): Tuple[] {
  const critical = RANKINGS.flatMap((counts) =>
    violated
      .map((tuple) => ({
        tuple,
        total: tuple.limits.filter(counts).reduce((sum, { excess }) => sum + excess, 0),
      }))
      .filter(({ total }) => total > REAL_EXCESS / 2)
      .sort((a, b) => b.total - a.total)
      .filter(({ total }, rank) => rank === 0 || total >= SETTINGS.iterative.threshold)
      .map(({ tuple }) => tuple),
  );
  return [...new Set(critical)].map(({ point, state }) => ({ point, state }));
}

/**
 * The critical tuples of an OPF check that are not yet relevant. Each brings the tuples of its point that conflict
 * with it: alone it could be secured at their expense.
 */
export function selectChecked(results: PointResult[], isRelevant: (tuple: Tuple) => boolean): Tuple[] {
  const conflicts = new Map(
    results.map(({ point, tuples }) => [point, tuples.filter(isConflicting).map(({ state }) => state)]),
  );
  const newWith = ({ point, state }: Tuple) =>
    [state, ...(conflicts.get(point) as number[])]
      .map((other) => ({ point, state: other }))
      .filter((tuple) => !isRelevant(tuple));
  const selected = selectTuples(tuplesOf(results).filter((tuple) => newWith(tuple).length > 0)).flatMap(
    newWith,
  );
  return [...new Map(selected.map((tuple) => [`${tuple.point} ${tuple.state}`, tuple])).values()];
}

export function tuplesOf(results: PointResult[]): Violated[] {
  return results.flatMap(({ point, tuples }) =>
    tuples.map(({ state, limits }) => ({ point, state, limits })),
  );
}

/** It meets a limit that has a price, so it holds back the cure of another tuple. */
function isConflicting({ limits }: TupleResult): boolean {
  return limits.some(
    ({ price, excess }) => price > SETTINGS.iterative.conflictPrice && excess <= REAL_EXCESS / 2,
  );
}
