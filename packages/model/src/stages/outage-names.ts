import type { Network } from '@var/grid';
import type { Fleet } from './fleet.js';
import type { Outage, StudyContent } from './source.js';

/** `1-2-1 + G3-1`: the branches, then the generators. */
export function outageName(network: Network, { branches, generators }: Omit<Outage, 'name'>): string {
  return [
    ...branches.map((branch) => network.branches[branch].id),
    ...generators.map((unit) => `G${network.generators[unit].id}`),
  ].join(' + ');
}

/** The outages with only the generators that `isLeft`, named after what they trip. Of equal ones the first stays. */
export function namedByElements(
  network: Network,
  outages: Outage[],
  isLeft: (unit: number) => boolean,
): Outage[] {
  const byElements = new Map<string, Outage>();
  for (const { branches, generators: listed } of outages) {
    const generators = listed.filter(isLeft);
    const key = `${branches.toSorted()} ${generators.toSorted()}`;
    if (branches.length + generators.length === 0 || byElements.has(key)) continue;
    byElements.set(key, { name: outageName(network, { branches, generators }), branches, generators });
  }
  return [...byElements.values()];
}

/** The outages of a study as they are called once the generators of `fleet` are all that is left. */
export function outagesWith(
  { network, outages, renamesOutages }: StudyContent,
  { indexOf }: Fleet,
): Outage[] {
  return renamesOutages ? namedByElements(network, outages, (unit) => indexOf[unit] >= 0) : outages;
}
