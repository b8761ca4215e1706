import { isBank } from './assets.js';
import type { Control } from './controls.js';
import { referenceTo } from './element-names.js';
import { branchLabel, busLabel } from './plan.js';
import type { Study } from './study.js';

const PERIODS_PER_DAY = 24;
/** In Mvar, or of a ratio: a smaller difference is no move. */
const LEAST_MOVE = 1e-6;

/** Whether a control is switched by a mechanism that wears: a shunt, a bank or a tap. */
export function isDevice(control: Control): boolean {
  return control.kind === 'shunt' || control.kind === 'tap' || isBank(control);
}

/** A device with steps stands at its control's `min` plus a multiple of this. */
export function stepOf({ shunts, taps, candidates }: Study, control: Control): number | undefined {
  if (control.kind === 'shunt') return shunts[control.index].step;
  if (control.kind === 'tap') return taps[control.index].step;
  return isBank(control) ? candidates[control.index].step : undefined;
}

/** "shunt at bus 4", "tap of 36-8-1" */
export function deviceName({ network, shunts, taps, candidates }: Study, { kind, index }: Control): string {
  if (kind === 'tap')
    return `tap of ${branchLabel(network, referenceTo(network.branches[taps[index].branches[0]]))}`;
  return `${kind} at bus ${busLabel(network.buses[(kind === 'shunt' ? shunts : candidates)[index].bus])}`;
}

export function hasMoved({ network }: Study, { kind }: Control, before: number, now: number): boolean {
  return Math.abs(now - before) * (kind === 'tap' ? 1 : network.baseMva) > LEAST_MOVE;
}

/** The operating points of each scenario, in the order of their periods. */
export function pointsByScenario({ points }: Study): number[][] {
  const byScenario = new Map<string, number[]>(points.map(({ scenario }) => [scenario, []]));
  for (const [point, { scenario }] of points.entries()) byScenario.get(scenario)?.push(point);
  return [...byScenario.values()];
}

/** The day, from 0, to which a move into a scenario's period at this place counts. */
export function dayOf(place: number): number {
  return Math.floor(place / PERIODS_PER_DAY);
}
