import type { Network } from '@var/model';

export function neighboursOf({ buses, branches }: Network): number[][] {
  const neighbours = buses.map((): number[] => []);
  for (const { from, to } of branches) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  return neighbours;
}

/**
 * At most `most` buses around those in `focus`, the first of which matter most. Each is joined to those
 * before it by a shortest path while there is room; the nearest neighbours fill what is left.
 */
export function neighbourhood(neighbours: number[][], focus: number[], most: number): number[] {
  const chosen = new Set<number>();
  for (const bus of new Set(focus)) {
    if (chosen.size === most) break;
    const path = pathTo(chosen, bus, neighbours);
    for (const step of chosen.size + path.length <= most ? path : [bus]) chosen.add(step);
  }
  // A set is walked in the order of insertion, so this is a breadth-first search.
  for (const bus of chosen) for (const next of neighbours[bus]) if (chosen.size < most) chosen.add(next);
  return [...chosen];
}

/** The buses from `start` up to the nearest of `targets`; `start` alone if none can be reached. */
function pathTo(targets: Set<number>, start: number, neighbours: number[][]): number[] {
  const previous = new Map([[start, -1]]);
  for (const bus of targets.size > 0 ? previous.keys() : []) {
    if (targets.has(bus)) {
      const path = [];
      for (let step = previous.get(bus) ?? -1; step >= 0; step = previous.get(step) ?? -1) path.unshift(step);
      return path;
    }
    for (const next of neighbours[bus]) if (!previous.has(next)) previous.set(next, bus);
  }
  return [start];
}
