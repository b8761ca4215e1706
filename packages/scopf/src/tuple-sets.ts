import { type Capability, generatorCapability } from '@var/capability';
import { isDynamic, regulatingBuses, type Study } from '@var/model';
import type { Size } from './sizes.js';

/** The elements in service in one state, by their index in the study. */
export interface TupleSets {
  buses: number[];
  /** The buses that fix an angle, and those that hold their voltage. */
  referenceBuses: Set<number>;
  heldBuses: Set<number>;
  branches: number[];
  /** The controlled tap of each branch that has one. */
  tapOf: Map<number, number>;
  generators: UnitInService[];
  pools: Pool[];
  plants: number[];
  shunts: number[];
  /** The banks, and the dynamic assets that may be built or must hold a voltage. */
  assets: Size[];
  /** By bus, the first of `assets` that holds its voltage. */
  holders: Map<number, Size>;
}

export interface UnitInService {
  unit: number;
  capability: Capability;
  isPooled: boolean;
}

/** The regulating units of a bus that have constant limits, which act as one. */
export interface Pool {
  bus: number;
  /** The unit's name, or the bus's if there are several. */
  element: string;
  qMin: number;
  qMax: number;
}

export function tupleSets(study: Study, sizes: Size[], state: number): TupleSets {
  const { network } = study;
  const { lostBuses, outBranches, outGenerators, slackGenerators } = study.states[state];
  const [lost, open, tripped] = [new Set(lostBuses), new Set(outBranches), new Set(outGenerators)];
  const isEnergised = ({ bus }: { bus: number }) => !lost.has(bus);

  const generators = indicesOf(network.generators, (_, unit) => !tripped.has(unit)).map((unit) => {
    const capability = generatorCapability(study, unit);
    return { unit, capability, isPooled: study.units[unit].regulating && capability.arcs.length === 0 };
  });
  const assets = sizes.filter(
    ({ candidate, upper, holdsVoltage }) =>
      isEnergised(candidate) && (!isDynamic(candidate.type) || upper !== 0 || holdsVoltage),
  );
  const holders = new Map<number, Size>();
  for (const size of assets) {
    if (size.holdsVoltage && !holders.has(size.candidate.bus)) holders.set(size.candidate.bus, size);
  }
  return {
    buses: indicesOf(network.buses, (_, bus) => !lost.has(bus)),
    referenceBuses: new Set(slackGenerators.map((unit) => network.generators[unit]?.bus)),
    heldBuses: regulatingBuses(
      study,
      Float64Array.from(sizes, (size) => (size.holdsVoltage ? size.upper : 0)),
      Uint8Array.from(network.generators, (_, unit) => Number(!tripped.has(unit))),
    ),
    branches: indicesOf(network.branches, (_, branch) => !open.has(branch)),
    tapOf: new Map(study.taps.flatMap(({ branches }, tap) => branches.map((branch) => [branch, tap]))),
    generators,
    pools: poolsOf(study, generators),
    plants: indicesOf(study.renewables, isEnergised),
    shunts: indicesOf(study.shunts, isEnergised),
    assets,
    holders,
  };
}

function poolsOf({ network }: Study, generators: UnitInService[]): Pool[] {
  const pools = new Map<number, Pool>();
  for (const { unit, capability, isPooled } of generators) {
    if (!isPooled) continue;
    const { id, bus } = network.generators[unit];
    const pool = pools.get(bus);
    pools.set(bus, {
      bus,
      element: pool ? String(network.buses[bus].id) : id,
      qMin: capability.qMin + (pool?.qMin ?? 0),
      qMax: capability.qMax + (pool?.qMax ?? 0),
    });
  }
  return [...pools.values()];
}

function indicesOf<Item>(items: Item[], isKept: (item: Item, index: number) => boolean): number[] {
  const indices: number[] = [];
  for (let index = 0; index < items.length; index++) if (isKept(items[index], index)) indices.push(index);
  return indices;
}
