import type { PointSettings } from '@var/model';
import {
  type ContingencyAnalysis,
  type Executor,
  type SetAside,
  sweep,
  type WorstViolation,
} from '@var/security';
import { SETTINGS } from '../settings.js';

/** What a verification keeps of its power flows. It grows with the limits and contingencies, not with the tuples. */
export type Findings = Pick<ContingencyAnalysis, 'tuples' | 'secureTuples' | 'violations' | 'exceptions'>;

/** A sweep holds some values by bus for each of its tasks until it ends, so a long study takes several. */
export async function sweepInParts(
  executor: Executor,
  points: { point: number; settings: PointSettings }[],
  sizes: Float64Array,
  { exceptions, onProgress }: { exceptions?: SetAside[]; onProgress: (done: number) => void },
): Promise<Findings> {
  const size = Math.ceil(SETTINGS.verification.busPointsAtOnce / executor.study.network.buses.length);
  let found: Findings = { tuples: 0, secureTuples: 0, violations: [] };
  for (let start = 0; start < points.length; start += size) {
    const part = await sweep(executor, points.slice(start, start + size), sizes, {
      exceptions,
      onProgress: (done) => onProgress(start + done),
    });
    found = joined(found, part);
  }
  return found;
}

function joined(a: Findings, b: Findings): Findings {
  return {
    tuples: a.tuples + b.tuples,
    secureTuples: a.secureTuples + b.secureTuples,
    violations: worstOfEach(
      [...a.violations, ...b.violations],
      ({ limit, side, element }) => `${limit} ${side} ${element}`,
    ).sort((one, other) => other.excess - one.excess),
    exceptions:
      b.exceptions &&
      worstOfEach(
        [...(a.exceptions ?? []), ...b.exceptions],
        ({ limit, contingency }) => `${limit} ${contingency}`,
      ),
  };
}

function worstOfEach(
  violations: WorstViolation[],
  keyOf: (violation: WorstViolation) => string,
): WorstViolation[] {
  const byKey = new Map<string, WorstViolation>();
  for (const violation of violations) {
    const known = byKey.get(keyOf(violation));
    const worse = known && known.excess >= violation.excess ? known : violation;
    byKey.set(keyOf(violation), { ...worse, tuples: violation.tuples + (known?.tuples ?? 0) });
  }
  return [...byKey.values()];
}
