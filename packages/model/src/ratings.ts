import type { Study } from './study.js';

/** The current that a branch may carry in normal operation or after a contingency, in p.u.; 0 is no limit. */
export function ratingOf(
  { network, limits }: Pick<Study, 'network' | 'limits'>,
  branchId: string,
  isContingency: boolean,
): number {
  const ratings = (isContingency && limits.contingencyCurrentMax) || limits.currentMax;
  return ratings[network.branches.findIndex(({ id }) => id === branchId)];
}
