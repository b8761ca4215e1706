import { type PointSettings, settingsInState } from '@var/model';
import { findCollapse, type TupleFlow } from '@var/powerflow';
import type { Engine } from '../engine.js';
import { type SetAside, setAsideTest } from './exceptions.js';
import { LINEAR } from './settings.js';

/** A state whose power flow the search follows. */
export interface Watch {
  state: number;
  /** Above 0 while it has no solution of its own. */
  relief: number;
  /** Keeps the bus that leads a collapse on the safe side of a voltage. */
  collapse?: { bus: number; side: 'min' | 'max'; vm: number };
}

/** Stands for the limit of a watched state's `collapse`. */
export const COLLAPSE = -1;

/** A scaled excess of one limit in one state. */
export interface Excess {
  state: number;
  limit: number;
  excess: number;
}

/** An operating point at given sizes and settings. `watches` begin with normal operation. */
interface AtPoint {
  point: number;
  sizes: Float64Array;
  settings: PointSettings;
}

export interface ScanRequest extends AtPoint {
  normal: Watch;
  /** With the limits to report whether or not they are near. Normal operation is reported only if it is listed. */
  watches: (Watch & { limits?: number[] })[];
  exceptions: SetAside[];
}

export interface Scan {
  /** Those without a solution, unless that is set aside. */
  diverged: number[];
  /** Those that exceed a limit. */
  violated: number[];
  /** Near or exceeded: all of normal operation and of collapses, and each other limit in its worst contingencies. */
  near: Excess[];
  asked: Excess[];
  /** For each state, the bus that it moves most. */
  moved: { state: number; bus: number; vm: number; change: number }[];
  /** By bus, if normal operation is listed and has a solution. */
  normalVm?: Float64Array;
}

export interface SlopesRequest extends AtPoint {
  normal: Watch;
  watches: (Watch & { limits: number[] })[];
}

/** The scaled `slopes` of the power flow; `afterOutage` where those of a corrective move differ. */
export interface Slopes extends Excess {
  slopes: Float32Array;
  afterOutage?: Float32Array;
  /** Whether it limits a voltage, and not a power or a current. */
  isVoltage: boolean;
}

export interface CollapseRequest extends AtPoint {
  state: number;
}

const scalesByFlow = new WeakMap<TupleFlow, Float64Array>();

/** By limit: the scaled excess for each p.u.; 0 for a limit that is not enforced. */
export function excessScales(flow: TupleFlow): Float64Array {
  const VOLTAGE_TOLERANCE = 1e-4;
  const scales =
    scalesByFlow.get(flow) ??
    Float64Array.from(flow.limits, ({ enforced, tolerance }) =>
      enforced ? VOLTAGE_TOLERANCE / tolerance : 0,
    );
  scalesByFlow.set(flow, scales);
  return scales;
}

function solveNormal(flow: TupleFlow, { point, sizes, settings }: AtPoint, relief: number): boolean {
  flow.stayAtPoint(point, sizes);
  return flow.solve(0, settings.normal, relief);
}

function excessOf(flow: TupleFlow, { collapse }: Watch, limit: number): number {
  if (limit !== COLLAPSE) return flow.excess[limit] * excessScales(flow)[limit];
  return collapse ? (collapse.side === 'min' ? -1 : 1) * (flow.vm[collapse.bus] - collapse.vm) : -Infinity;
}

/** Power flows of some states of a point. */
export function scan({ flow }: Engine, request: ScanRequest): Scan {
  const result: Scan = { diverged: [], violated: [], near: [], asked: [], moved: [] };
  if (!solveNormal(flow, request, request.normal.relief)) return { ...result, diverged: [0] };
  const isSetAside = setAsideTest(request.exceptions);
  const scales = excessScales(flow);
  const { excess, limits, vm } = flow;
  const [normalVm, normalExcess] = [vm.slice(), excess.slice()];
  const found: Excess[] = [];

  for (const watch of request.watches) {
    const { state, relief, collapse } = watch;
    if (!flow.solve(state, settingsInState(request.settings, state), relief)) {
      if (!isSetAside(state, undefined)) result.diverged.push(state);
      continue;
    }
    if (state === 0) result.normalVm = normalVm;
    if (collapse) result.near.push({ state, limit: COLLAPSE, excess: excessOf(flow, watch, COLLAPSE) });
    for (const limit of watch.limits ?? [])
      result.asked.push({ state, limit, excess: excessOf(flow, watch, limit) });
    if (watch.limits) result.moved.push({ state, ...mostMoved(vm, state > 0 ? normalVm : undefined) });
    // The limits of a contingency that is only partly there mean nothing.
    if (state > 0 && relief > 0) continue;
    for (let limit = 0; limit < excess.length; limit++) {
      const scaled = excess[limit] * scales[limit];
      if (!(scaled > LINEAR.nearExcess) || scales[limit] === 0) continue;
      const isEcho = state > 0 && scaled < normalExcess[limit] * scales[limit] + LINEAR.echoExcess;
      if (
        (isEcho && scaled <= LINEAR.noiseExcess && !isSetAside(0, limits[limit])) ||
        isSetAside(state, limits[limit])
      )
        continue;
      found.push({ state, limit, excess: scaled });
      if (scaled > LINEAR.acceptedExcess && result.violated.at(-1) !== state) result.violated.push(state);
    }
  }
  return { ...result, near: worstByLimit([...result.near, ...found]) };
}

function mostMoved(vm: Float64Array, normalVm: Float64Array | undefined) {
  let [bus, change] = [0, 0];
  for (let other = 0; other < vm.length; other++) {
    const moved = vm[other] - (normalVm ? normalVm[other] : 1);
    if (vm[other] > 0 && Math.abs(moved) > Math.abs(change)) {
      bus = other;
      change = moved;
    }
  }
  return { bus, vm: vm[bus], change };
}

/** Of the contingencies, keeps the worst few for each limit. The worst comes first, and the split into tasks has no effect. */
export function worstByLimit(
  excesses: Excess[],
  mostExceeded: number = LINEAR.statesPerLimit.exceeded,
): Excess[] {
  const counts = new Map<number, number>();
  return excesses
    .sort((a, b) => b.excess - a.excess || a.state - b.state || a.limit - b.limit)
    .filter(({ state, limit, excess }) => {
      if (state === 0 || limit === COLLAPSE) return true;
      counts.set(limit, (counts.get(limit) ?? 0) + 1);
      return (
        (counts.get(limit) as number) <=
        (excess > LINEAR.noiseExcess ? mostExceeded : LINEAR.statesPerLimit.near)
      );
    });
}

/** One adjoint solve for each limit. A limit that does not apply has no row. */
export function slopes({ flow, study }: Engine, request: SlopesRequest): Slopes[] {
  if (!solveNormal(flow, request, request.normal.relief)) return [];
  const [exact, scales] = [new Float64Array(flow.slopeCount), excessScales(flow)];
  const scaled = (scale: number) => {
    const out = new Float32Array(exact.length);
    for (let k = 0; k < out.length; k++) out[k] = scale * exact[k];
    return out;
  };
  return request.watches.flatMap((watch) => {
    const { state, relief, collapse } = watch;
    if (!flow.solve(state, settingsInState(request.settings, state), relief)) return [];
    return watch.limits.flatMap((limit): Slopes[] => {
      const isVoltage = limit === COLLAPSE || scales[limit] === 1;
      const found = { state, limit, excess: excessOf(flow, watch, limit), isVoltage };
      if (!Number.isFinite(found.excess)) return [];
      if (limit === COLLAPSE && collapse) {
        flow.voltageSlopes(collapse.bus, exact);
        return [{ ...found, slopes: scaled(collapse.side === 'min' ? -1 : 1) }];
      }
      flow.slopes(limit, exact);
      const row = { ...found, slopes: scaled(scales[limit]) };
      if (!study.correctiveRange || flow.limits[limit].kind !== 'deviation') return [row];
      flow.slopes(limit, exact, { afterOutage: true });
      return [{ ...row, afterOutage: scaled(scales[limit]) }];
    });
  });
}

/**
 * How to watch a state that diverged: as it is, if it now has a solution; else with the least relief that gives
 * it one, and its weakest bus to be pushed back. Null if no relief does.
 */
export function watchCollapse({ flow }: Engine, request: CollapseRequest): Watch | null {
  const { state, settings } = request;
  const values = settingsInState(settings, state);
  const hasNormal = solveNormal(flow, request, 0);
  if (state === 0 ? hasNormal : hasNormal && flow.solve(state, values)) return { state, relief: 0 };
  const found = state === 0 || hasNormal ? findCollapse(flow, state, values) : undefined;
  if (!found) return null;
  const { relief, bus, side } = found;
  const vm = flow.vm[bus] + (side === 'min' ? 1 : -1) * LINEAR.collapse.push;
  return { state, relief, collapse: { bus, side, vm } };
}
