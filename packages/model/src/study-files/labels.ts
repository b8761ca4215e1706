import { timeReadings } from '@var/text';

const NUMBER = /^-?\d{1,15}(?:[.,]\d+)?(?:e[+-]?\d+)?$/;

/** What each label spells: once, or twice where day and month may be swapped. */
function meanings(labels: readonly string[]): string[][] {
  return timeReadings(labels).map((times) =>
    labels.map((label, index) => {
      if (!Number.isNaN(times[index])) return `at ${times[index]}`;
      const text = label.normalize('NFKC').toLowerCase();
      return NUMBER.test(text) ? String(Number(text.replace(',', '.'))) : text;
    }),
  );
}

/**
 * The place in `given` of each of the distinct labels `wanted`, or -1. Labels are text, but a spreadsheet
 * respells them: where the text is not there, 12.0 stands for 12, HIGH for high, 31/01/2024 for 2024-01-31.
 */
export function matchLabels(wanted: readonly string[], given: readonly string[]): number[] {
  const placeOf = new Map(given.map((label, place) => [label, place]));
  const exact = wanted.map((label) => placeOf.get(label) ?? -1);
  const taken = new Set(exact);
  if (!taken.has(-1) || taken.size > given.length) return exact;

  const wantedMeanings = meanings(wanted);
  const matches = meanings(given).flatMap((givenMeaning) =>
    wantedMeanings.map((meaning) => {
      const free = new Map(
        givenMeaning.flatMap((key, place) => (key && !taken.has(place) ? [[key, place]] : [])),
      );
      return exact.map((place, index) => {
        const key = place < 0 ? meaning[index] : '';
        const found = free.get(key) ?? place;
        free.delete(key);
        return found;
      });
    }),
  );
  const misses = matches.map((match) => match.filter((place) => place < 0).length);
  const [best, ...rivals] = matches.filter((_, index) => misses[index] === Math.min(...misses));
  return rivals.every((rival) => rival.join() === best.join()) ? best : exact;
}

/** Numbers each distinct label in the order in which it first appears. */
export function numberLabels(cells: readonly string[]): { labels: string[]; places: number[] } {
  const placeOf = new Map<string, number>();
  const places = cells.map((cell) => {
    if (!placeOf.has(cell)) placeOf.set(cell, placeOf.size);
    return placeOf.get(cell) as number;
  });
  return { labels: [...placeOf.keys()], places };
}
