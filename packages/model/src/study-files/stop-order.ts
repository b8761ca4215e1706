import type { GeneratorCost, Grid, Network } from '@var/grid';
import { MODEL_SETTINGS } from '../settings.js';

const NEVER_STOPPED = new Set<string | undefined>(['wind', 'solar', 'nuclear']);

/** Beyond its points, a piecewise cost goes on as its outer segments do. */
function costPerHour(cost: GeneratorCost, mw: number): number {
  if (cost.kind === 'polynomial') return cost.coefficients.reduceRight((sum, factor) => sum * mw + factor, 0);
  const { points } = cost;
  if (points.length < 2) return points[0]?.cost ?? 0;
  const next = points.findIndex((point, index) => index > 0 && point.mw >= mw);
  const end = next < 0 ? points.length - 1 : next;
  const [low, high] = [points[end - 1], points[end]];
  return high.mw > low.mw
    ? low.cost + ((high.cost - low.cost) * (mw - low.mw)) / (high.mw - low.mw)
    : high.cost;
}

/** The units that may stop: the dearest per MWh at Pmax first, and the smallest first where costs do not tell. */
export function defaultStopOrder(grid: Grid, { generators, baseMva }: Network): number[] {
  const fuelOf = new Map(grid.generators.map(({ id, fuel }) => [id, fuel]));
  return generators
    .flatMap(({ id, pMax, cost }, unit) => {
      if (pMax <= 0 || NEVER_STOPPED.has(fuelOf.get(id))) return [];
      const mw = Math.min(pMax * baseMva, MODEL_SETTINGS.unlimitedMw);
      // Rounded, so that equal prices tie whatever the size of the unit.
      return { unit, mw, pricePerMwh: cost ? Number((costPerHour(cost, mw) / mw).toPrecision(12)) : 0 };
    })
    .sort((a, b) => b.pricePerMwh - a.pricePerMwh || a.mw - b.mw)
    .map(({ unit }) => unit);
}
