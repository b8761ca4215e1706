import type { Study, TupleDeviation, TupleLabel, TupleMargin } from '@var/model';
import type { PvCurve } from '@var/powerflow';
import type { ContingencyAnalysis, TupleNose } from '@var/security';

/** The voltage of some buses as the load rises, by their numbers in the grid file. */
export interface BusCurves {
  /** The share by which the load has risen at each point of the curves. The last is the nose. */
  loading: number[];
  buses: { bus: number; vm: number[] }[];
}

export function tupleLabel(
  { points, states }: Study,
  { point, state }: { point: number; state: number },
): TupleLabel {
  const { scenario, period } = points[point];
  return { scenario, period, contingency: states[state].name };
}

export function marginOf(study: Study, nose: TupleNose): TupleMargin {
  return {
    ...tupleLabel(study, nose),
    margin: nose.margin,
    nose: nose.kind,
    bus: study.network.buses[nose.bus].id,
  };
}

export function largestDeviationIn(
  study: Study,
  { hardest }: ContingencyAnalysis,
): TupleDeviation | undefined {
  const [largest] = hardest?.byDeviation ?? [];
  return (
    largest && {
      ...tupleLabel(study, largest),
      change: largest.change,
      bus: study.network.buses[largest.bus].id,
    }
  );
}

/** The buses whose voltage falls furthest along a curve, of those that `isWanted`. */
export function weakestBuses({ points }: PvCurve, most: number, isWanted = (_: number) => true): number[] {
  const [first, last] = [points[0]?.vm ?? [], points.at(-1)?.vm ?? []];
  return [...first.keys()]
    .filter((bus) => first[bus] > 0 && isWanted(bus))
    .sort((a, b) => last[a] - first[a] - (last[b] - first[b]))
    .slice(0, most);
}

export function busCurves({ network }: Study, { points }: PvCurve, buses: number[]): BusCurves {
  return {
    loading: points.map(({ loading }) => loading),
    buses: buses.map((bus) => ({ bus: network.buses[bus].id, vm: points.map(({ vm }) => vm[bus]) })),
  };
}
