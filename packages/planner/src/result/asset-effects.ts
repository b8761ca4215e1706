import type { Plan, TupleLabel } from '@var/model';
import { solutionCarrier, sweep } from '@var/security';
import type { Proof } from './prove.js';

/** Voltages by bus in p.u., infinite at a bus that is cut off; null if the power flow has no solution. */
type Voltages = Float64Array | null;

/** What an asset does in the tuple that sets it, with all other settings kept. */
export interface AssetEffect {
  withPlan: Voltages;
  withoutIt: Voltages;
  withoutAny: Voltages;
}

export async function assetEffects(
  { executor, sizes, solutions }: Proof,
  purposes: Plan['purposes'] = [],
): Promise<AssetEffect[]> {
  const { candidates, network, points, states } = executor.study;
  const known = new Map<string, Voltages>();
  const voltagesWith = async (kept: number[], { scenario, period, contingency }: TupleLabel) => {
    const point = points.findIndex((one) => one.scenario === scenario && one.period === period);
    const state = states.findIndex(({ name }) => name === contingency);
    const key = `${point} ${state} ${kept}`;
    if (!known.has(key)) {
      const own =
        kept.length < candidates.length
          ? executor.vary({ candidates: kept.map((k) => candidates[k]) })
          : executor;
      const { vmMin } = await sweep(
        own,
        [solutionCarrier(executor.study, own.study)(solutions[point])],
        Float64Array.from(kept, (k) => sizes[k]),
        { states: [state] },
      );
      known.set(key, vmMin.some(Number.isFinite) ? vmMin : null);
    }
    return known.get(key) as Voltages;
  };
  const all = [...candidates.keys()];
  const effects: AssetEffect[] = [];
  for (const { bus, type, limit } of purposes) {
    const others = all.filter(
      (k) => network.buses[candidates[k].bus].id !== bus || candidates[k].type !== type,
    );
    effects.push({
      withPlan: await voltagesWith(all, limit),
      withoutIt: await voltagesWith(others, limit),
      withoutAny: await voltagesWith([], limit),
    });
  }
  return effects;
}
