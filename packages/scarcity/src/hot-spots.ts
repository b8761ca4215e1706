import type { Study } from '@var/model';
import type { Examination } from './examine.js';

/** A bus that lacks reactive power, or has too much. */
export interface HotSpot {
  bus: number;
  busName?: string;
  need: 'production' | 'absorption';
  /** In p.u., summed over all tuples. */
  violation: number;
}

/**
 * Buses by their total undervoltage and by their total overvoltage, the worst first. Where no voltage
 * is out of band, the shortage shows as units past their reactive limits or as collapse, and those rank.
 */
export function rankHotSpots(
  { network }: Study,
  { survey: analysis, insecure, exceeded = [] }: Pick<Examination, 'survey' | 'insecure' | 'exceeded'>,
): HotSpot[] {
  let [production, absorption] = [analysis.undervoltage, analysis.overvoltage];
  if (![...production, ...absorption].some((violation) => violation > 0)) {
    [production, absorption] = [production.slice(), absorption.slice()];
    // In an NLP, a collapse is power from nowhere, whose upper side is production.
    const limits = insecure
      .flatMap(({ result }) => result.points[0].tuples.flatMap((tuple) => tuple.limits))
      .map((limit) => (limit.kind === 'diverged' ? { ...limit, kind: 'reactive' as const } : limit));
    for (const { kind, side, bus, excess } of [...limits, ...exceeded]) {
      if (kind === 'current' || kind === 'slack') continue;
      const lacks = kind === 'reactive' ? side === 'max' : side === 'min';
      (lacks ? production : absorption)[bus] += excess;
    }
  }
  const spots = network.buses.flatMap(({ id, name }, bus): HotSpot[] => [
    { bus: id, busName: name, need: 'production', violation: production[bus] },
    { bus: id, busName: name, need: 'absorption', violation: absorption[bus] },
  ]);
  return spots.filter(({ violation }) => violation > 0).sort((a, b) => b.violation - a.violation);
}
