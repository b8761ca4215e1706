import { sharedPath } from '@var/testing/outside';
import { randomCandidates } from './candidates.js';
import type { Dice } from './dice.js';

/** The reference study at other loads, hours, limits, modes and candidates. */
export function nordicStudy(dice: Dice): object {
  const isCorrective = dice.chance(0.25);
  return {
    version: 1,
    extends: sharedPath('studies/nordic', dice.chance(0.3) ? 'case2.yaml' : 'case1.yaml'),
    scenarios: dice.some([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 2),
    periods: [20, ...dice.some([2, 4, 8, 12, 16, 19, 21, 24], 2)],
    load: { scale: dice.between(0.762, 0.778) + (isCorrective ? 0.005 : 0) },
    limits: { branchCurrent: { enforce: dice.chance(0.2), scale: 3 } },
    controls: isCorrective
      ? { mode: 'corrective', correctiveRange: { shuntMvar: dice.one([5, 10, 30]), tap: 0.005 } }
      : {},
    candidates: randomCandidates(
      dice,
      [...dice.some([20, 21], 2), ...dice.some([14, 15, 16, 17, 18, 36, 37], 2)],
      dice.some([15, 29, 37], 1),
    ),
  };
}
