import { ratingOf, type Study, type Violation } from '@var/model';
import type { ActiveLimit, ScopfResult } from '@var/scopf';
import { EXCESS_PRICES, REAL_EXCESS } from '@var/scopf';
import { labelOf } from '../result/labels.js';

/** A limit that an elastic NLP exceeds, in the tuple where it does so most. */
export interface Excess extends Violation {
  /** Index of the bus. */
  at: number;
}

export function keyOf({ limit, element }: Violation): string {
  return `${limit} ${element}`;
}

/** Every exceeded limit once, the weightiest first. */
export function excessesOf(study: Study, result: ScopfResult): Excess[] {
  const all = result.points.flatMap(({ point, tuples }) =>
    tuples.flatMap(({ state, limits }) =>
      limits
        .filter(({ excess }) => excess > REAL_EXCESS)
        .map((limit) => ({
          ...labelOf(study, point, state, limit),
          excess: inPerUnit(study, limit),
          at: limit.bus,
        })),
    ),
  );
  const weight = ({ limit, excess }: Excess) => EXCESS_PRICES[limit] * excess;
  const worst = new Map<string, Excess>();
  for (const excess of all.sort((a, b) => weight(b) - weight(a)))
    if (!worst.has(keyOf(excess))) worst.set(keyOf(excess), excess);
  return [...worst.values()];
}

/** The NLP states a current's excess as (I² − Imax²) / (2·Imax). */
function inPerUnit(study: Study, { kind, element, excess }: ActiveLimit): number {
  if (kind !== 'current') return excess;
  const max = ratingOf(study, element, false);
  return Math.sqrt(max * max + 2 * max * excess) - max;
}
