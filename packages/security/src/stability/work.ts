import { type PointSettings, settingsInState } from '@var/model';
import type { PvCurve } from '@var/powerflow';
import type { Engine } from '../engine.js';
import type { AtPoint } from '../linear/scan.js';
import { type AssetSlopes, type AssetSlopesRequest, assetSlopes } from './asset-slopes.js';
import { leastMargins, type Margins, type MarginsRequest } from './least-margins.js';

interface CurveRequest extends AtPoint {
  state: number;
  horizon: number;
  locatesLimits: boolean;
}

interface SwitchingRequest {
  points: { point: number; settings: PointSettings }[];
  sizes: Float64Array;
  banks: number[];
}

/** The tasks that measure a finished plan: its voltage stability, and what its assets do. */
export interface StabilityWork {
  margins: { request: MarginsRequest; result: Margins };
  curve: { request: CurveRequest; result: PvCurve };
  assetSlopes: { request: AssetSlopesRequest; result: (AssetSlopes | null)[] };
  /** By point and bank: how far a step moves its bus. */
  switching: { request: SwitchingRequest; result: number[][] };
}

export const STABILITY_HANDLERS = {
  margins: leastMargins,
  assetSlopes,
  curve({ flow }: Engine, { point, sizes, settings, state, horizon, locatesLimits }: CurveRequest): PvCurve {
    flow.setPoint(point, sizes);
    flow.solve(0, settings.normal);
    flow.solve(state, settingsInState(settings, state));
    return flow.pvCurve(horizon, { locatesLimits });
  },
  switching({ flow }: Engine, { points, sizes, banks }: SwitchingRequest): number[][] {
    return points.map(({ point, settings }) => {
      flow.setPoint(point, sizes);
      return flow.switchingChanges(settings.normal, banks);
    });
  },
};
