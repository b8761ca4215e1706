import type { Study } from '@var/model';
import { SETTINGS } from '../settings.js';

/** A seeded random sample of the outages that the estimate cleared at a point. */
export function auditedStates(
  { states, points }: Study,
  point: number,
  selected: number[],
  seed: number,
): number[] {
  const { share, leastTuples } = SETTINGS.screen.audit;
  const chance = Math.max(share, leastTuples / (points.length * states.length));
  const isSelected = new Set(selected);
  const ofPoint = mix(mix(seed) + point);
  return [...states.keys()].filter(
    (state) => state > 0 && !isSelected.has(state) && mix(ofPoint + state) / 2 ** 32 < chance,
  );
}

/** A hash, not a stream of numbers: each tuple's draw is then the same however the work is split. */
function mix(value: number): number {
  let bits = (value + 0x9e3779b9) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
