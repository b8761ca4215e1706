import { isDynamic } from './assets.js';
import type { Candidate, Study, VoltageBand } from './study.js';

/** Sizes at or below this, in p.u., are nothing built. */
export const NEGLIGIBLE_SIZE = 1e-6;

/** Whether a candidate of this size holds the voltage of its bus. */
export function holdsVoltage(candidate: Candidate, size: number): boolean {
  return isDynamic(candidate.type) && (candidate.required || size > NEGLIGIBLE_SIZE);
}

/** A bus whose voltage may be held, with all that could do so: what stands there, and what regulates it from afar. */
export interface RegulatedBus {
  bus: number;
  /** Its regulating units, and its dynamic candidates. */
  generators: number[];
  assets: number[];
}

/** Those with units first, in the order of their first unit; then the sites of dynamic candidates. An asset beside units regulates what they do. */
export function regulatedBuses({ network, units, candidates }: Study): RegulatedBus[] {
  const byBus = new Map<number, RegulatedBus>();
  const at = (bus: number) => {
    if (!byBus.has(bus)) byBus.set(bus, { bus, generators: [], assets: [] });
    return byBus.get(bus) as RegulatedBus;
  };
  const targetOf = new Map<number, number>();
  network.generators.forEach(({ bus, regulatedBus = bus }, unit) => {
    if (!units[unit].regulating) return;
    at(regulatedBus).generators.push(unit);
    targetOf.set(bus, regulatedBus);
  });
  candidates.forEach(({ bus, type }, candidate) => {
    if (isDynamic(type)) at(targetOf.get(bus) ?? bus).assets.push(candidate);
  });
  return [...byBus.values()];
}

/**
 * Whether a bus regulates its voltage: a unit runs there, or a dynamic asset stands there. Without `running`,
 * every unit runs. At a reactive limit such a bus may still release its voltage.
 */
export function regulates(
  { candidates }: Study,
  { generators, assets }: RegulatedBus,
  sizes: Float64Array,
  running?: Uint8Array,
): boolean {
  for (const unit of generators) if (!running || running[unit]) return true;
  for (const asset of assets) if (holdsVoltage(candidates[asset], sizes[asset])) return true;
  return false;
}

/** The buses that regulate their voltage, by index. */
export function regulatingBuses(study: Study, sizes: Float64Array, running?: Uint8Array): Set<number> {
  const active = regulatedBuses(study).filter((group) => regulates(study, group, sizes, running));
  return new Set(active.map(({ bus }) => bus));
}

/** Whether voltage limits apply at a bus. */
export function isMonitored({ limits }: Pick<Study, 'limits'>, bus: number): boolean {
  return limits.monitored?.[bus] ?? true;
}

/** The grid file's set point of a bus, and the range in which a study may move it. */
export function setPointOf(
  study: Study,
  { bus, generators }: RegulatedBus,
): VoltageBand & { initial: number } {
  const { network, limits, states, setPointRange } = study;
  const { vm, vmMin, vmMax } = network.buses[bus];
  const initial = generators.length > 0 ? network.generators[generators[0]].vmSet : vm;
  // One value serves all states, so it must lie in both bands.
  const normal = limits.normalVoltage[bus];
  const after = states.length > 1 ? limits.contingencyVoltage[bus] : normal;
  const isFileBandUsable = vmMin <= vmMax && vmMax > 0;
  const [min, max] =
    isMonitored(study, bus) || !isFileBandUsable
      ? [Math.max(normal.min, after.min), Math.min(normal.max, after.max)]
      : [vmMin, vmMax];
  // A bus that is not monitored may have no band at all, and then keeps to the grid file's set point.
  if (!isMonitored(study, bus) && !(min <= max && max > 0))
    return { min: initial - (setPointRange ?? 0), max: initial + (setPointRange ?? 0), initial };
  if (setPointRange === undefined || generators.length === 0) return { min, max, initial };
  const inBand = (value: number) => Math.min(Math.max(value, min), max);
  return { min: inBand(initial - setPointRange), max: inBand(initial + setPointRange), initial };
}
