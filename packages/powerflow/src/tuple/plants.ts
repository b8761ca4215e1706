import type { RegulatedBus, Study } from '@var/model';
import type { Coupled } from '../equations/couplings.js';

/** The regulating units and dynamic assets that stand at one bus. */
export interface PlantSite extends RegulatedBus {
  /** The place of its set point among the settings, which is that of the bus it regulates. */
  place: number;
  /** Whether that bus is regulated from afar, by this plant or another. */
  isShared: boolean;
}

/** Plant k serves regulated bus k. Further plants of those buses follow, so without remote regulation there are none. */
export function plantsOf({ network, candidates }: Study, regulated: RegulatedBus[]): PlantSite[] {
  const byPlace = regulated.map(({ bus: target, generators, assets }, place) => {
    const unitBus = (unit: number) => network.generators[unit].bus;
    const assetBus = (asset: number) => candidates[asset].bus;
    const buses = [...new Set([...generators.map(unitBus), ...assets.map(assetBus)])];
    return buses.map((bus) => ({
      bus,
      generators: generators.filter((unit) => unitBus(unit) === bus),
      assets: assets.filter((asset) => assetBus(asset) === bus),
      place,
      isShared: buses.some((other) => other !== target),
    }));
  });
  return [...byPlace.map(([first]) => first), ...byPlace.flatMap((plants) => plants.slice(1))];
}

/** For each bus that is regulated from afar, the buses of its plants. */
export function coupledPlants(regulated: RegulatedBus[], plants: PlantSite[]): Coupled[] {
  const byPlace = new Map<number, number[]>();
  for (const { bus, place, isShared } of plants)
    if (isShared) byPlace.set(place, [...(byPlace.get(place) ?? []), bus]);
  return Array.from(byPlace, ([place, members]) => ({ target: regulated[place].bus, members }));
}
