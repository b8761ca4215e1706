import type { LimitKind, Study } from '@var/model';
import type { ActiveLimit, PointResult } from '../spec.js';

/** A like easing of each kind of limit, in p.u., so that their prices can be compared. */
export const LIKE_EASING: Record<LimitKind, number> = {
  voltage: 0.01,
  deviation: 0.01,
  reactive: 0.1,
  current: 0.1,
  slack: 0.1,
  diverged: 0,
};
/** Of what the weightiest contingency of the point is worth. */
const LEAST_SHARE = 1e-3;
/** In a point with fewer buses × tuples, an idle tuple costs less than the round that might have to bring it back. */
const WORTH_PRUNING = 3000;

/** The contingencies of a solved point whose limits add next to nothing to those of normal operation. */
export function idleStates({ network }: Study, { tuples }: PointResult): number[] {
  if (tuples.length * network.buses.length < WORTH_PRUNING) return [];
  const [normal, ...contingencies] = tuples;
  const keyOf = ({ kind, side, element }: ActiveLimit) => `${kind} ${side} ${element}`;
  const inNormal = new Map(normal.limits.map((limit) => [keyOf(limit), limit.price]));
  const ownWorth = (limit: ActiveLimit) =>
    Math.max(0, limit.price - (inNormal.get(keyOf(limit)) ?? 0)) * LIKE_EASING[limit.kind];
  const worths = contingencies.map(({ limits }) => limits.reduce((sum, limit) => sum + ownWorth(limit), 0));
  const least = LEAST_SHARE * Math.max(...worths);
  return contingencies.filter((_, k) => worths[k] <= least).map(({ state }) => state);
}
