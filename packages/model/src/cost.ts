import type { AssetOffer } from './study.js';
import { NEGLIGIBLE_SIZE } from './voltage-control.js';

/** (1): the cost of these sizes, which are in p.u. and by candidate, in the study's unit. */
export function costOf(
  candidates: readonly Pick<AssetOffer, 'unitCost' | 'fixedCost'>[],
  sizes: ArrayLike<number>,
): number {
  return candidates.reduce(
    (sum, { unitCost, fixedCost = 0 }, k) =>
      sum + unitCost * sizes[k] + (sizes[k] > NEGLIGIBLE_SIZE ? fixedCost : 0),
    0,
  );
}
