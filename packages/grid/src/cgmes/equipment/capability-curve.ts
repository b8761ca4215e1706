import type { CimObject } from '../cim-model.js';

/** The least and the most Mvar at an output, linear between the curve's points and level beyond them. */
export function reactiveRangeAt(curve: CimObject | undefined, pMw: number): [number, number] | undefined {
  const points = (curve?.referrers('CurveData', 'Curve') ?? [])
    .map((point) => ({
      mw: point.number('xvalue'),
      low: point.number('y1value'),
      high: point.number('y2value'),
    }))
    .sort((a, b) => a.mw - b.mw);
  if (points.length === 0) return undefined;
  const below = points.findLast(({ mw }) => mw <= pMw) ?? points[0];
  const above = points.find(({ mw }) => mw > pMw) ?? below;
  const share = above === below ? 0 : (pMw - below.mw) / (above.mw - below.mw);
  return [below.low + share * (above.low - below.low), below.high + share * (above.high - below.high)];
}
