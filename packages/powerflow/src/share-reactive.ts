import { SETTINGS } from './settings.js';

const { noSpan } = SETTINGS.sharing;

/** A source of reactive power, with its range and its output. */
interface Sharer {
  min: number;
  max: number;
  q: number;
  isOut?: boolean;
}

/**
 * Divides the reactive power of a bus among its sources as MATPOWER does: each stands at the same
 * fraction of its range, so that all reach their limits together. A source that is out has a range of 0.
 */
export function shareReactive(total: number, sources: Sharer[]): void {
  if (sources.length === 1) {
    sources[0].q = sources[0].isOut ? 0 : total;
    return;
  }
  // Stands in for an infinite limit: large enough never to be reached.
  let unlimited = Math.abs(total);
  for (const { min, max } of sources)
    unlimited += (min > -Infinity ? Math.abs(min) : 0) + (max < Infinity ? Math.abs(max) : 0);
  let rest = total;
  let span = 0;
  let running = 0;
  for (const source of sources) {
    source.q = Math.max(source.min, -unlimited);
    rest -= source.q;
    span += Math.min(source.max, unlimited) - source.q;
    if (!source.isOut) running++;
  }
  for (const source of sources) {
    if (source.isOut) continue;
    source.q +=
      rest * (Math.abs(span) > noSpan ? (Math.min(source.max, unlimited) - source.q) / span : 1 / running);
  }
}
