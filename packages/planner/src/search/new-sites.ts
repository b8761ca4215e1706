import type { AssetOffer, Candidate, Study } from '@var/model';
import type { ScopfResult } from '@var/scopf';
import { worthOf } from './prices.js';

/** Adds each type at each bus, unless it is there already. */
export function withSites(candidates: Candidate[], buses: number[], types: AssetOffer[]): Candidate[] {
  const isNew = (bus: number, { type }: AssetOffer) =>
    !candidates.some((other) => other.bus === bus && other.type === type);
  const added = buses.flatMap((bus) =>
    types
      .filter((offer) => isNew(bus, offer))
      .map((offer) => ({ ...offer, bus, minSize: 0, required: false })),
  );
  return [...candidates, ...added];
}

/** Buses at which some type that is not yet a candidate has a positive gain, the highest first. */
export function rankBuses(
  study: Study,
  result: ScopfResult,
  types: AssetOffer[],
  gainOf: (worth: number, offer: AssetOffer) => number,
): number[] {
  const taken = new Set(study.candidates.map(({ bus, type }) => `${bus} ${type}`));
  const isCorrective = study.correctiveRange !== undefined;
  const gains = study.network.buses.map((_, bus) => {
    const offers = types.filter(({ type }) => !taken.has(`${bus} ${type}`));
    return Math.max(
      0,
      ...offers.map((offer) => gainOf(worthOf(result, bus, offer.type, isCorrective), offer)),
    );
  });
  return [...gains.keys()].filter((bus) => gains[bus] > 0).sort((a, b) => gains[b] - gains[a]);
}

/** The best buses of which no two are neighbours, since neighbours would cure the same trouble. */
export function spreadOut({ network }: Study, ranked: number[], count: number): number[] {
  const chosen: number[] = [];
  const near = new Set<number>();
  for (const bus of ranked) {
    if (chosen.length === count) break;
    if (near.has(bus)) continue;
    chosen.push(bus);
    for (const { from, to } of network.branches) if (from === bus || to === bus) near.add(from).add(to);
  }
  return chosen;
}
