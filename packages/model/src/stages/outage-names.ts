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

/** Equal for two outages that do the same. */
export function outageKey({ branches, generators, changes }: Omit<Outage, 'name'>): string {
  return `${branches.toSorted()} ${generators.toSorted()} ${changes ? JSON.stringify(changes) : ''}`;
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
    const key = outageKey({ branches, generators });
    if (branches.length + generators.length === 0 || byElements.has(key)) continue;
    byElements.set(key, { name: outageName(network, { branches, generators }), branches, generators });
  }
  return [...byElements.values()];
}

/** The outages of a study as they are called once the generators of `fleet` are all that is left. */
export function outagesWith({ network, outages }: StudyContent, { indexOf }: Fleet): Outage[] {
  const isLeft = (unit: number) => indexOf[unit] >= 0;
  const names = new Set(outages.filter(({ isRenamed }) => !isRenamed).map(({ name }) => name));
  const keys = new Set<string>();
  return outages.flatMap((outage) => {
    if (!outage.isRenamed) return outage;
    const [renamed] = namedByElements(network, [outage], isLeft);
    if (!renamed || names.has(renamed.name) || keys.has(outageKey(renamed))) return [];
    keys.add(outageKey(renamed));
    return renamed;
  });
}
