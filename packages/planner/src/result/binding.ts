import { type BindingLimit, NEGLIGIBLE_SIZE, type Study } from '@var/model';
import { LIKE_EASING } from '@var/scopf';
import { SETTINGS } from '../settings.js';
import type { Prices } from '../sizing.js';
import { labelOf } from './labels.js';

/** A binding limit, with its tuple and bus as indices. */
export interface Binding {
  point: number;
  state: number;
  bus: number;
  limit: BindingLimit;
}

/** The limits whose multipliers in the master pay for the assets, the dearest first. */
export function bindingLimits(study: Study, master: Prices | undefined): Binding[] {
  const found = (master?.points ?? []).flatMap(({ point, tuples, sizePrices }) => {
    const sets = study.candidates.flatMap(({ bus, type, unitCost }, k) => {
      const share = Math.min(1, sizePrices[k] / unitCost);
      const isBuilt = (master as Prices).sizes[k] > NEGLIGIBLE_SIZE;
      return isBuilt && share > SETTINGS.evidence.leastBindingShare
        ? [{ bus: study.network.buses[bus].id, type, share }]
        : [];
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
  const worth = ({ limit }: Binding) =>
    limit.price * LIKE_EASING[limit.limit === 'diverged' ? 'reactive' : limit.limit];
  const ranked = withoutEchoes(found).sort((a, b) => worth(b) - worth(a));
  return ranked
    .filter((binding) => worth(binding) > SETTINGS.evidence.leastBindingShare * worth(ranked[0]))
    .slice(0, SETTINGS.evidence.mostLimits);
}

/** A limit that no contingency affects binds in every state at one price. It is a limit of normal operation, at their sum. */
function withoutEchoes(found: Binding[]): Binding[] {
  const keyOf = ({ point, limit }: Binding) => [point, limit.limit, limit.side, limit.element].join(' ');
  const inNormal = new Map(
    found
      .filter(({ state }) => state === 0)
      .map((binding) => [keyOf(binding), { binding, price: binding.limit.price }]),
  );
  return found.filter((binding) => {
    const normal = binding.state > 0 ? inNormal.get(keyOf(binding)) : undefined;
    if (!normal || Math.abs(binding.limit.price / normal.price - 1) > SETTINGS.evidence.leastBindingShare)
      return true;
    normal.binding.limit.price += binding.limit.price;
    return false;
  });
}
