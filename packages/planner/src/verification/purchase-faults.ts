import { busLabel, NEGLIGIBLE_SIZE, type Study } from '@var/model';
import { SETTINGS } from '../settings.js';

/** Assets below their least size or at an excluded bus, and sites beyond the cap, in sentences. */
export function purchaseFaults(
  { candidates, autoCandidates, network }: Study,
  sizes: Float64Array,
): string[] {
  const { exclude = [], maxSites = Infinity } = autoCandidates ?? {};
  const inMvar = (size: number) => Number((size * network.baseMva).toFixed(4));
  const faults: string[] = [];
  const buses = new Set<number>();
  candidates.forEach(({ bus, type, leastSize = 0 }, k) => {
    if (!(sizes[k] > NEGLIGIBLE_SIZE)) return;
    buses.add(bus);
    const asset = `The ${type} at bus ${busLabel(network.buses[bus])}`;
    if (sizes[k] < leastSize - SETTINGS.sizeTolerance)
      faults.push(`${asset} has ${inMvar(sizes[k])} Mvar, below its minMvar of ${inMvar(leastSize)}.`);
    if (exclude.includes(bus)) faults.push(`${asset} stands where candidates.auto.exclude forbids it.`);
  });
  if (buses.size > maxSites)
    faults.push(`The plan builds at ${buses.size} buses, and candidates.auto.maxSites is ${maxSites}.`);
  return faults;
}
