import { NEGLIGIBLE_SIZE, type PointSettings } from '@var/model';
import { chunks } from '../executor/batches.js';
import type { Executor } from '../executor/executor.js';
import { SETTINGS } from '../settings.js';

/** A bank of which one step moves its bus further than `limits.switchingStep`, at the point where it does so most. */
export interface OversizedStep {
  candidate: number;
  point: number;
  /** In p.u.; Infinity if normal operation then has no solution. */
  change: number;
}

/** As for any other voltage. */
const TOLERANCE = 1e-4;

/** Switches a step of each bank that is built, or with `among` of those candidates, at each of the points. */
export async function oversizedSteps(
  executor: Executor,
  solutions: { point: number; settings: PointSettings }[],
  sizes: Float64Array,
  among = [...sizes.keys()].filter((k) => sizes[k] > NEGLIGIBLE_SIZE),
): Promise<OversizedStep[]> {
  const { candidates, limits, network } = executor.study;
  const { switchingStep } = limits;
  if (switchingStep === undefined) return [];
  const flows = Math.ceil(SETTINGS.switchingWork / network.buses.length);
  const points = solutions.map(({ point, settings }) => ({ point, settings }));
  const stepped = among.filter((k) => candidates[k].step);
  const requests = chunks(stepped, flows).flatMap((banks) =>
    chunks(points, Math.ceil(flows / banks.length)).map((batch) => ({ points: batch, sizes, banks })),
  );
  const worst = new Map<number, OversizedStep>();
  (await executor.run('switching', requests)).forEach((byPoint, task) => {
    const { points: batch, banks } = requests[task];
    byPoint.forEach((changes, at) => {
      banks.forEach((candidate, k) => {
        if (changes[k] > (worst.get(candidate)?.change ?? switchingStep + TOLERANCE))
          worst.set(candidate, { candidate, point: batch[at].point, change: changes[k] });
      });
    });
  });
  return [...worst.values()];
}
