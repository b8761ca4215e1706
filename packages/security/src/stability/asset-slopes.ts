import { isBank, type LimitKind, settingsInState } from '@var/model';
import type { Engine } from '../engine.js';
import type { AtPoint } from '../linear/scan.js';

export interface AssetSlopesRequest extends AtPoint {
  limits: { state: number; kind: LimitKind; side?: 'min' | 'max'; element: string }[];
  /** The candidates that are asked about. */
  assets: number[];
}

/** Where a limit acts, and how its excess moves with each asset: a bank's setting, or a dynamic asset's size. */
export interface AssetSlopes {
  bus: number;
  slopes: number[];
}

/** Null for a limit that does not apply, and for a collapse, which has no slopes. */
export function assetSlopes({ flow }: Engine, request: AssetSlopesRequest): (AssetSlopes | null)[] {
  const { point, sizes, settings, limits, assets } = request;
  const places = assets.map((asset) => {
    const place = flow.controls.findIndex((control) => isBank(control) && control.index === asset);
    return place < 0 ? flow.controls.length + asset : place;
  });
  const all = new Float64Array(flow.slopeCount);
  const found: (AssetSlopes | null)[] = limits.map(() => null);
  flow.setPoint(point, sizes);
  flow.solve(0, settings.normal);
  for (const solved of new Set(limits.map(({ state }) => state))) {
    if (!flow.solve(solved, settingsInState(settings, solved))) continue;
    limits.forEach(({ state, kind, side, element }, k) => {
      if (state !== solved) return;
      const limit = flow.limits.findIndex(
        (own) => own.kind === kind && own.side === side && own.element === element,
      );
      if (limit < 0 || flow.measure(limit) === -Infinity) return;
      flow.slopes(limit, all);
      found[k] = { bus: flow.busOf(limit), slopes: places.map((place) => all[place]) };
    });
  }
  return found;
}
