import type { Study } from '@var/model';

/**
 * For a site, those of `offered` at other buses, by the number of branches between. Each bus comes once: with the
 * same type of asset if it offers that, or else with its cheapest.
 */
export function nearbySites({ network, candidates }: Study, site: number, offered: number[]): number[] {
  const neighbours = network.buses.map((): number[] => []);
  for (const { from, to } of network.branches) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const reached = new Set([candidates[site].bus]);
  for (const bus of reached) for (const next of neighbours[bus]) reached.add(next);
  const rank = (k: number) => (candidates[k].type === candidates[site].type ? -1 : candidates[k].unitCost);
  const bestAt = new Map(offered.toSorted((a, b) => rank(b) - rank(a)).map((k) => [candidates[k].bus, k]));
  return [...reached].slice(1).flatMap((bus) => bestAt.get(bus) ?? []);
}
