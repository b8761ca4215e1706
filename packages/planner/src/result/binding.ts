import { type BindingLimit, type LimitKind, NEGLIGIBLE_SIZE, type Study } from '@var/model';
import type { ScopfResult } from '@var/scopf';
import { labelOf } from './labels.js';

/** A like easing of each kind of limit, in p.u., so that their prices can be ranked. */
const EASING: Record<LimitKind, number> = {
  voltage: 0.01,
  reactive: 0.1,
  current: 0.1,
  slack: 0.1,
  diverged: 0,
};
/** Of the dearest limit's worth, and of an asset's price. What the barrier and the pull leave is far below. */
const LEAST_SHARE = 0.005;
const MOST_LIMITS = 100;

/** A binding limit, with its tuple and bus as indices. */
export interface Binding {
  point: number;
  state: number;
  bus: number;
  limit: BindingLimit;
}

/** The limits whose multipliers in the sizing NLP pay for the assets, the dearest first. */
export function bindingLimits(study: Study, master: ScopfResult | undefined): Binding[] {
  const found = (master?.points ?? []).flatMap(({ point, tuples, sizePrices }) => {
    const sets = study.candidates.flatMap(({ bus, type, unitCost }, k) => {
      const share = Math.min(1, sizePrices[k] / unitCost);
      const isBuilt = (master as ScopfResult).sizes[k] > NEGLIGIBLE_SIZE;
      return isBuilt && share > LEAST_SHARE ? [{ bus: study.network.buses[bus].id, type, share }] : [];
    });
    if (sets.length === 0) return [];
    return tuples.flatMap(({ state, limits }) =>
      limits.map((limit) => ({
        point,
        state,
        bus: limit.bus,
        limit: { ...labelOf(study, point, state, limit), price: limit.price, sets },
      })),
    );
  });
  const worth = ({ limit }: Binding) => limit.price * EASING[limit.limit];
  found.sort((a, b) => worth(b) - worth(a));
  return found.filter((binding) => worth(binding) > LEAST_SHARE * worth(found[0])).slice(0, MOST_LIMITS);
}
