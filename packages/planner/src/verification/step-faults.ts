import { busLabel, type PointSettings } from '@var/model';
import { type Executor, oversizedSteps } from '@var/security';

/** The banks that break `limits.switchingStep`, in sentences. */
export async function stepFaults(
  executor: Executor,
  solutions: { point: number; settings: PointSettings }[],
  sizes: Float64Array,
): Promise<string[]> {
  const { candidates, network, points, limits } = executor.study;
  return (await oversizedSteps(executor, solutions, sizes)).map(({ candidate, point, change }) => {
    const { type, bus } = candidates[candidate];
    const effect =
      change < Infinity ? `moves its voltage by ${change.toFixed(4)} p.u.` : 'leaves no power flow';
    return `Scenario ${points[point].scenario}, period ${points[point].period}: one step of the ${type} at bus ${busLabel(network.buses[bus])} ${effect}, and limits.switchingStep is ${limits.switchingStep}.`;
  });
}
