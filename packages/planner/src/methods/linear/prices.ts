import type { Limit } from '@var/powerflow';
import type { ActiveLimit } from '@var/scopf';
import { type Descent, type Layout, scaleOf, supportOf } from '@var/security';
import type { Prices } from '../../sizing.js';

/** The multipliers of a descent's last LP, in the study's unit. */
export function pricesOf(
  layout: Layout,
  labels: Limit[],
  { points, sizes }: Pick<Descent, 'points' | 'sizes'>,
): Prices {
  const { costUnit, study } = layout;
  return {
    sizes,
    points: points.map(({ point, binding, sizeWorths, watches }) => {
      const sizePrices = new Float64Array(sizes.length);
      for (const { candidate, worth } of sizeWorths) sizePrices[candidate] = worth * costUnit;
      const tuples = watches.map((watch) => {
        const { state } = watch;
        const limits = new Map<number, ActiveLimit>();
        for (const { limit, price } of binding.filter((row) => row.state === state)) {
          const { bus = 0, side = 'min' } = supportOf(watch, limit) ?? {};
          const label =
            limit < 0
              ? ({
                  kind: 'diverged',
                  side,
                  bus,
                  element: String(study.network.buses[bus].id),
                  tolerance: 1e-3,
                } as const)
              : labels[limit];
          // The LP prices scaled excesses. A limit's cuts share its price.
          const total = (limits.get(limit)?.price ?? 0) + price * costUnit * scaleOf(label);
          limits.set(limit, {
            kind: label.kind,
            side: label.side,
            element: label.element,
            bus: label.bus,
            price: total,
            excess: 0,
          });
        }
        return { state, limits: [...limits.values()] };
      });
      return { point, sizePrices, tuples };
    }),
  };
}
