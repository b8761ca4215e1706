import type { Study } from '@var/model';
import { LIKE_EASING, SETTINGS } from '../settings.js';
import type { ActiveLimit, PointResult } from '../spec.js';

/** The contingencies of a solved point whose limits add next to nothing to those of normal operation. */
export function idleStates({ network }: Study, { tuples }: PointResult): number[] {
  if (tuples.length * network.buses.length < SETTINGS.solving.idle.worthPruning) return [];
  const [normal, ...contingencies] = tuples;
  const keyOf = ({ kind, side, element }: ActiveLimit) => `${kind} ${side} ${element}`;
  const inNormal = new Map(normal.limits.map((limit) => [keyOf(limit), limit.price]));
  const ownWorth = (limit: ActiveLimit) =>
    Math.max(0, limit.price - (inNormal.get(keyOf(limit)) ?? 0)) * LIKE_EASING[limit.kind];
  const worths = contingencies.map(({ limits }) => limits.reduce((sum, limit) => sum + ownWorth(limit), 0));
  const least = SETTINGS.solving.idle.leastShare * Math.max(...worths);
  return contingencies.filter((_, k) => worths[k] <= least).map(({ state }) => state);
}
