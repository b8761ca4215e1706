import type { Covers } from '@var/model';
import { fixed } from './numbers.js';

/** "11 of 24 periods". */
export function partCovered(covers: Covers): string {
  return Object.entries(covers)
    .map(([axis, { studied, given }]) => `${fixed(studied)} of ${fixed(given)} ${axis}`)
    .join(' and ');
}
