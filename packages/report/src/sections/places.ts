import type { Coordinates, Network } from '@var/model';

/**
 * Where the `shown` buses lie. One without coordinates takes those of the nearest bus that has them. Nothing if
 * fewer than half have their own, or all lie at one place: a map would then say less than a diagram.
 */
export function placesOf(
  { buses }: Network,
  neighbours: number[][],
  shown: number[],
): Coordinates[] | undefined {
  const own = shown.flatMap((bus) => buses[bus].coordinates ?? []);
  const isSpread = own.some(
    ({ latitude, longitude }) => latitude !== own[0].latitude || longitude !== own[0].longitude,
  );
  if (2 * own.length < shown.length || !isSpread) return undefined;
  const places = new Map(
    buses.flatMap(({ coordinates }, bus) => (coordinates ? [[bus, coordinates] as const] : [])),
  );
  // A map is walked in the order of insertion, so this is a breadth-first search.
  for (const [bus, place] of places)
    for (const next of neighbours[bus]) if (!places.has(next)) places.set(next, place);
  const found = shown.flatMap((bus) => places.get(bus) ?? []);
  return found.length === shown.length ? found : undefined;
}
