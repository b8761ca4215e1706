import type { AssetType, Candidate, Study } from './study.js';

export type ControlKind =
  'voltage' | 'generator-q' | 'shunt' | 'tap' | 'renewable-q' | 'capacitor' | 'reactor';

/** One thing that the operator sets. A vector of settings has a value, in p.u., for each. */
export interface Control {
  kind: ControlKind;
  /** Into the buses, generators, shunts, taps, renewables or candidates, by `kind`. */
  index: number;
  /**
   * The widest range. A bank is further bounded by its size. Where refined limits make the range of
   * a reactive power depend on the voltage, the bound here is infinite.
   */
  min: number;
  max: number;
  /** The grid file's value, which may lie outside the range. */
  initial: number;
  /** How far it may move after a contingency; 0 in preventive mode. */
  reach: number;
}

/** The settings of one operating point. */
export interface PointSettings {
  normal: Float64Array;
  /** A whole vector of settings for each contingency after which any differs from `normal`. */
  moves: { state: number; values: Float64Array }[];
}

/** Sizes at or below this, in p.u., are nothing built. */
export const NEGLIGIBLE_SIZE = 1e-6;

export function isDynamic(type: AssetType): type is Exclude<AssetType, 'capacitor' | 'reactor'> {
  return type !== 'capacitor' && type !== 'reactor';
}

/** Whether a candidate of this size holds the voltage of its bus. */
export function holdsVoltage(candidate: Candidate, size: number): boolean {
  return isDynamic(candidate.type) && (candidate.required || size > NEGLIGIBLE_SIZE);
}

/** The settings in force in one state. */
export function settingsInState(settings: PointSettings, state: number): Float64Array {
  return settings.moves.find((move) => move.state === state)?.values ?? settings.normal;
}

/**
 * The layout of a study's settings. Every bus that may hold its voltage has a setting;
 * that of an empty dynamic site has no effect.
 */
export function listControls(study: Study): Control[] {
  const { network, correctiveRange: range } = study;
  const controls = voltageControls(study);
  network.generators.forEach(({ q, qMin, qMax }, index) => {
    const { regulating, machine } = study.units[index];
    const max = machine ? Infinity : qMax;
    if (!regulating) controls.push({ kind: 'generator-q', index, min: qMin, max, initial: q, reach: 0 });
  });
  study.shunts.forEach(({ min, max, initial }, index) => {
    controls.push({ kind: 'shunt', index, min, max, initial, reach: range?.shunt ?? 0 });
  });
  study.taps.forEach(({ min, max, branches }, index) => {
    const initial = network.branches[branches[0]].ratio;
    controls.push({ kind: 'tap', index, min, max, initial, reach: range?.tap ?? 0 });
  });
  study.renewables.forEach(({ qMin, qMax, converter }, index) => {
    const [min, max] = converter ? [-Infinity, Infinity] : [qMin, qMax];
    controls.push({ kind: 'renewable-q', index, min, max, initial: 0, reach: range ? Infinity : 0 });
  });
  study.candidates.forEach(({ type, maxSize }, index) => {
    if (isDynamic(type)) return;
    controls.push({ kind: type, index, min: 0, max: maxSize, initial: 0, reach: range?.shunt ?? 0 });
  });
  return controls;
}

function voltageControls({ network, units, candidates, limits, states }: Study): Control[] {
  const initialByBus = new Map<number, number>();
  network.generators.forEach(({ bus, vmSet }, index) => {
    if (units[index].regulating && !initialByBus.has(bus)) initialByBus.set(bus, vmSet);
  });
  for (const { bus, type } of candidates) {
    if (isDynamic(type) && !initialByBus.has(bus)) initialByBus.set(bus, network.buses[bus].vm);
  }
  return [...initialByBus].map(([index, initial]) => {
    // One value serves all states, so it must lie in both bands.
    const normal = limits.normalVoltage[index];
    const after = states.length > 1 ? limits.contingencyVoltage[index] : normal;
    const [min, max] = [Math.max(normal.min, after.min), Math.min(normal.max, after.max)];
    return { kind: 'voltage', index, min, max, initial, reach: 0 };
  });
}
