import type { Study } from '@var/model';
import { SolutionStore, withExecutors } from '@var/security';
import { type Examination, examine } from './examine.js';
import type { ScarcityOptions } from './find-scarcity.js';
import { type HotSpot, rankHotSpots } from './hot-spots.js';
import { SETTINGS } from './settings.js';

/** What one stage of a study can do with nothing built, and where it lacks reactive power. */
export async function examineStudy(
  study: Study,
  options: ScarcityOptions = {},
): Promise<Examination & { hotSpots: HotSpot[] }> {
  const { candidates } = study;
  const examination = await withExecutors([{ ...study, candidates: [] }], options, ([executor]) =>
    examine(new SolutionStore(executor), {
      maxOptimised: SETTINGS.mostOptimised.atBreakPoint,
      candidates,
      onProgress: options.onProgress,
    }),
  );
  return {
    ...examination,
    hotSpots: examination.status === 'insecure' ? rankHotSpots(study, examination) : [],
  };
}
