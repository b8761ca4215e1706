import type { PointSettings } from '@var/model';
import { type ContingencyAnalysis, type Executor, mergeAnalyses, type SetAside, sweep } from '@var/security';
import { SETTINGS } from '../settings.js';

/** A sweep holds some values by bus for each of its tasks until it ends, so a long study takes several. */
export async function sweepInParts(
  executor: Executor,
  points: { point: number; settings: PointSettings }[],
  sizes: Float64Array,
  { exceptions, onProgress }: { exceptions?: SetAside[]; onProgress: (done: number) => void },
): Promise<ContingencyAnalysis> {
  const size = Math.ceil(SETTINGS.verification.busPointsAtOnce / executor.study.network.buses.length);
  let found = mergeAnalyses(executor.study, []);
  for (let start = 0; start < points.length; start += size) {
    const part = await sweep(executor, points.slice(start, start + size), sizes, {
      exceptions,
      onProgress: (done) => onProgress(start + done),
    });
    found = mergeAnalyses(executor.study, [found, part]);
  }
  return found;
}
