import { ASSET_TYPES, type BankType, isDynamic } from './assets.js';
import type { Study } from './study.js';
import { regulatedBuses, setPointOf } from './voltage-control.js';

const EXISTING_CONTROLS = ['voltage', 'generator-q', 'shunt', 'tap', 'renewable-q'] as const;

export type ControlKind = (typeof EXISTING_CONTROLS)[number] | BankType;

export const CONTROL_KINDS: readonly ControlKind[] = [
  ...EXISTING_CONTROLS,
  ...ASSET_TYPES.filter((type): type is BankType => !isDynamic(type)),
];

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
  /** Its corrective range: how far it may move after a contingency; 0 in preventive mode. */
  reach: number;
}

/** The settings of one operating point. */
export interface PointSettings {
  normal: Float64Array;
  /** A whole vector of settings for each contingency after which any differs from `normal`. */
  moves: { state: number; values: Float64Array }[];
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

function voltageControls(study: Study): Control[] {
  return regulatedBuses(study).map((group) => {
    const { min, max, initial } = setPointOf(study, group);
    return { kind: 'voltage', index: group.bus, min, max, initial, reach: 0 };
  });
}
