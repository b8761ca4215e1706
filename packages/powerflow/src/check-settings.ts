import {
  type Control,
  isBank,
  listControls,
  type PointSettings,
  referenceTo,
  regulatingBuses,
  type Study,
  stepOf,
} from '@var/model';
import { SETTING_TOLERANCE, TOLERANCES } from './limits/limit.js';
import { busOfControl } from './tuple/bus-of-control.js';

/** A setting that the operator cannot make. */
export interface SettingFault {
  /** Its place among the study's controls, and its element as `settings.csv` names it. */
  control: number;
  element: string;
  state: number;
  /** What it breaks; `reach` is the corrective range. */
  rule: 'range' | 'size' | 'step' | 'reach';
  /** In p.u., as is `allowed`. */
  value: number;
  allowed: { min: number; max: number; step?: number };
  /** The same as a sentence, in the units of `settings.csv`. */
  message: string;
}

/** The grid file's values with nothing built. They may lie outside the ranges of the controls. */
export function initialSettings(study: Study): Float64Array {
  return Float64Array.from(listControls(study), ({ initial }) => initial);
}

/** Lists each setting of a point that is outside its range, its bank's size, its steps or its corrective range. */
export function checkSettings(study: Study, sizes: Float64Array, settings: PointSettings): SettingFault[] {
  const { normal, moves } = settings;
  const faults: SettingFault[] = [];
  const held = regulatingBuses(study, sizes);
  listControls(study).forEach((control, place) => {
    if (control.kind === 'voltage' && !held.has(control.index)) return;
    const report = (state: number, value: number, breach: Breach | undefined) => {
      if (!breach) return;
      const fault = { control: place, element: elementOf(study, control), state, value, ...breach };
      faults.push({ ...fault, message: sentence(study, control, fault) });
    };
    report(0, normal[place], outOfRange(study, sizes, control, normal[place]));
    for (const { state, values } of moves) {
      const value = values[place];
      if (value === normal[place]) continue;
      report(
        state,
        value,
        outOfRange(study, sizes, control, value) ?? outOfCorrectiveRange(control, value, normal[place]),
      );
    }
  });
  return faults;
}

type Breach = Pick<SettingFault, 'rule' | 'allowed'>;

function outOfRange(study: Study, sizes: Float64Array, control: Control, value: number): Breach | undefined {
  const { index, min } = control;
  const max = isBank(control) ? sizes[index] : control.max;
  const tolerance = toleranceOf(control);
  if (!(Number.isFinite(value) && value >= min - tolerance && value <= max + tolerance))
    return { rule: isBank(control) && value > max ? 'size' : 'range', allowed: { min, max } };
  const step = stepOf(study, control);
  if (step && Math.abs((value - min) / step - Math.round((value - min) / step)) >= SETTING_TOLERANCE)
    return { rule: 'step', allowed: { min, max, step } };
  return undefined;
}

/** The range of a voltage or a reactive power is a limit, and has that limit's tolerance. */
function toleranceOf({ kind }: Control): number {
  if (kind === 'voltage') return TOLERANCES.voltage;
  return kind === 'generator-q' || kind === 'renewable-q' ? TOLERANCES.reactive : SETTING_TOLERANCE;
}

function outOfCorrectiveRange({ reach }: Control, value: number, normal: number): Breach | undefined {
  if (reach > 0 && Math.abs(value - normal) <= reach + SETTING_TOLERANCE) return undefined;
  return { rule: 'reach', allowed: { min: normal - reach, max: normal + reach } };
}

function elementOf(study: Study, control: Control): string {
  const { buses, generators, branches } = study.network;
  if (control.kind === 'generator-q') return referenceTo(generators[control.index]);
  if (control.kind === 'renewable-q') return study.renewables[control.index].name;
  if (control.kind === 'tap') return referenceTo(branches[study.taps[control.index].branches[0]]);
  return referenceTo(buses[busOfControl(study, control)]);
}

function sentence(study: Study, { kind }: Control, fault: Omit<SettingFault, 'message'>): string {
  const { min, max, step = 0 } = fault.allowed;
  const scale = kind === 'voltage' || kind === 'tap' ? 1 : study.network.baseMva;
  const unit = kind === 'tap' ? '' : kind === 'voltage' ? ' p.u.' : ' Mvar';
  const figure = (value: number) => String(Number((value * scale).toPrecision(8)));
  const range = `${figure(min)} to ${figure(max)}${unit}`;
  const reasons = {
    range: `outside its range of ${range}`,
    size: `above the bank's size of ${figure(max)}${unit}`,
    step: `not ${kind === 'tap' ? `${figure(min)} plus ` : ''}a multiple of its step of ${figure(step)}${unit}`,
    reach:
      min === max ? `but must stay at ${figure(min)}${unit}` : `outside its corrective range of ${range}`,
  };
  const when = fault.state > 0 ? ` after ${study.states[fault.state].name}` : '';
  const text = `The ${kind} setting of ${fault.element}${when} is ${figure(fault.value)}${unit}, ${reasons[fault.rule]}`;
  return text.endsWith('.') ? text : `${text}.`;
}
