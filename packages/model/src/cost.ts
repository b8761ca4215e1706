import type { AssetOffer } from './study.js';

/** (1): the cost of these sizes, which are in p.u. and by candidate, in the study's unit. */
export function costOf(
  candidates: readonly Pick<AssetOffer, 'unitCost'>[],
  sizes: ArrayLike<number>,
): number {
  return candidates.reduce((sum, { unitCost }, candidate) => sum + unitCost * sizes[candidate], 0);
}
