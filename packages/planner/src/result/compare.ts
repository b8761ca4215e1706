import { solutionCarrier, sweep } from '@var/security';
import { SETTINGS } from '../settings.js';
import type { Binding } from './binding.js';
import type { Evidence } from './plan-result.js';
import type { Proof } from './prove.js';

/** What the assets do where they are needed: the binding points with them, and with them switched off. */
export async function compareWithout(
  { executor, sizes, solutions }: Proof,
  binding: Binding[],
): Promise<Evidence['comparison']> {
  const points = [...new Set(binding.map(({ point }) => point))].map((point) => solutions[point]);
  if (points.length === 0) return undefined;
  const isLarge =
    executor.study.states.length * executor.study.network.buses.length > SETTINGS.evidence.largePoint;
  const states = isLarge ? [...new Set([0, ...binding.map(({ state }) => state)])] : undefined;
  const withAssets = await sweep(executor, points, sizes, { states });
  const bare = executor.vary({ candidates: [] });
  const withoutAssets = await sweep(
    bare,
    points.map(solutionCarrier(executor.study, bare.study)),
    new Float64Array(0),
    { states },
  );
  return { withAssets, withoutAssets };
}
