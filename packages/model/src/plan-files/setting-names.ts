import { type Control, type ControlKind, listControls } from '../controls.js';
import { referenceTo } from '../element-names.js';
import type { Study } from '../study.js';
import { regulatingBuses } from '../voltage-control.js';

export const SETTING_COLUMNS = ['scenario', 'period', 'contingency', 'control', 'element', 'value'] as const;

/** A control as settings.csv has it. */
export interface NamedControl extends Control {
  /** One row each: parallel transformers share a control. */
  elements: string[];
  /** The file's value for 1 p.u. */
  unit: number;
  /** The voltage of a dynamic site where nothing is built. */
  isIdle: boolean;
}

function elementsOf(
  { network, shunts, taps, renewables, candidates }: Study,
  kind: ControlKind,
  index: number,
): string[] {
  const busId = (bus: number) => [referenceTo(network.buses[bus])];
  if (kind === 'voltage') return busId(index);
  if (kind === 'generator-q') return [referenceTo(network.generators[index])];
  if (kind === 'shunt') return busId(shunts[index].bus);
  if (kind === 'tap') return taps[index].branches.map((branch) => referenceTo(network.branches[branch]));
  return kind === 'renewable-q' ? [renewables[index].name] : busId(candidates[index].bus);
}

export function nameControls(study: Study, sizes: Float64Array): NamedControl[] {
  const { network } = study;
  const held = regulatingBuses(study, sizes);
  return listControls(study).map((control) => ({
    ...control,
    elements: elementsOf(study, control.kind, control.index),
    unit: control.kind === 'voltage' || control.kind === 'tap' ? 1 : network.baseMva,
    isIdle: control.kind === 'voltage' && !held.has(control.index),
  }));
}
