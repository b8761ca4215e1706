import { createHash } from 'node:crypto';
import { InputError, type Study } from '@var/model';

/** A part of a study's operating points. */
export interface PointChoice {
  /** In every scenario. Each entry is a label, or a list of labels and ranges in the study's order: `1-24,100`. */
  periods?: string[];
  /** So many points at random, from those periods if both are given; all, if there are no more. */
  sample?: number;
  /** The same seed draws the same points, and a larger sample holds a smaller one. Default 1. */
  seed?: number;
}

/** The chosen operating points, as rising indices. */
export function choosePoints(
  { points }: Pick<Study, 'points'>,
  { periods, sample, seed = 1 }: PointChoice,
): number[] {
  if (sample !== undefined && !(Number.isInteger(sample) && sample > 0))
    throw new RangeError(`A sample must be a whole number above 0, not ${sample}`);
  const kept = periods && periodsNamed(periods, [...new Set(points.map(({ period }) => period))]);
  const among = [...points.keys()].filter((point) => kept?.has(points[point].period) ?? true);
  if (sample === undefined) return among;
  // Each point's lot follows from its labels, so it is the same in every release and in every part of the study.
  const lotOf = (point: number) =>
    createHash('sha256')
      .update(JSON.stringify([seed, points[point].scenario, points[point].period]))
      .digest()
      .readUIntBE(0, 6);
  return among
    .map((point) => ({ point, lot: lotOf(point) }))
    .sort((a, b) => a.lot - b.lot)
    .slice(0, sample)
    .map(({ point }) => point)
    .sort((a, b) => a - b);
}

function periodsNamed(entries: string[], labels: string[]): Set<string> {
  const placeOf = new Map(labels.map((label, place) => [label, place]));
  const refusal = (item: string, cause: string) =>
    new InputError({ key: 'periods', message: `${JSON.stringify(item)} ${cause}` });

  /** Labels may have hyphens of their own, as dates do, so each is tried as the one between the ends. */
  function labelsIn(item: string): string[] {
    if (placeOf.has(item)) return [item];
    const [range, other] = [...item.matchAll(/-/g)].flatMap(({ index }) => {
      const [first, last] = [item.slice(0, index), item.slice(index + 1)].map((end) =>
        placeOf.get(end.trim()),
      );
      return first === undefined || last === undefined ? [] : [{ first, last }];
    });
    if (!range) {
      const [first, last] = [labels[0], labels.at(-1)].map((label) => JSON.stringify(label));
      throw refusal(
        item,
        `is neither a period of the study nor a range of two; they run from ${first} to ${last}`,
      );
    }
    if (other) throw refusal(item, 'can be read as more than one range; list its periods instead');
    if (range.first > range.last) throw refusal(item, "runs backwards; a range follows the study's order");
    return labels.slice(range.first, range.last + 1);
  }

  const items = entries.flatMap((entry) => (placeOf.has(entry) ? entry : entry.split(',')));
  return new Set(items.flatMap((item) => labelsIn(item.trim())));
}
