import type { Generator, Network } from '@var/grid';
import { referenceTo } from '../element-names.js';
import type { Fleet } from './fleet.js';
import type { Outage, StudyContent } from './source.js';

/** An operator may call a unit as its transformer or its line, and no two contingencies may share a name. */
function generatorOutageName({ branches }: Network, { id, name, mrid }: Generator): string {
  if (!mrid || !name) return `G${id}`;
  return branches.some((branch) => branch.name === name) ? `generator ${name}` : name;
}

/** `1-2-1 + G3-1`: the branches, then the generators. */
export function outageName(network: Network, { branches, generators }: Omit<Outage, 'name'>): string {
  return [
    ...branches.map((branch) => referenceTo(network.branches[branch])),
    ...generators.map((unit) => generatorOutageName(network, network.generators[unit])),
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
