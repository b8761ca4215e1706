import { mapSettings, type PointSettings, settingsInState, topOf, withinRange } from '@var/model';
import type { TupleFlow } from '@var/powerflow';
import { SETTINGS } from '../settings.js';
import { type LeastDistanceProblem, solveLeastDistance } from './least-distance.js';
import { type Reading, violationScales } from './reading.js';

/** Which settings may change. */
export interface Freedom {
  sizes: Float64Array;
  /** Controls that keep their values, in every state. */
  frozen?: ReadonlySet<number>;
  /** Only corrective moves may change. */
  keepNormal?: boolean;
}

export interface Step {
  settings: PointSettings;
  /** The highest scaled violation that the linear model expects. */
  scaledViolation: number;
  /** The largest change, in spans. */
  length: number;
  /** The limits that hold the step back. */
  binding: LimitInState[];
}

export interface LimitInState {
  state: number;
  limit: number;
}

/** One setting that may change. `span` is the change, in p.u., that counts as 1. */
interface Column {
  state: number;
  control: number;
  span: number;
}

/**
 * The limits of a point, linear in a change d of its settings. A step solves
 *
 *   minimise |d|² + w²·(1 + s)²   subject to   sᵢ + gᵢ·d ≤ s,   |d| ≤ radius,   ranges and corrective ranges,
 *
 * where sᵢ is the scaled violation of limit i. So it seeks an s of −1, makes do with less where that is far, and
 * exists even when no secure settings do.
 */
export class LinearModel {
  private readonly columns: Column[] = [];
  /** For each state with its own settings, the column of each control, or −1. */
  private readonly columnOf = new Map<number, Int32Array>();
  private readonly rows: (LeastDistanceProblem['rows'][number] & LimitInState)[] = [];
  private readonly known = new Set<number>();

  constructor(
    private readonly flow: TupleFlow,
    private readonly freedom: Freedom,
    private readonly settings: PointSettings,
  ) {
    for (const state of [0, ...settings.moves.map((move) => move.state)]) {
      const places = Int32Array.from(flow.controls, (control, index) => {
        if (state > 0 && control.reach === 0) return this.columnOf.get(0)?.[index] ?? -1;
        const span = Math.min(topOf(control, freedom.sizes) - control.min, SETTINGS.adjust.widestSpan);
        if (!(span > 0) || freedom.frozen?.has(index) || (state === 0 && freedom.keepNormal)) return -1;
        return this.columns.push({ state, control: index, span }) - 1;
      });
      this.columnOf.set(state, places);
    }
  }

  /** Adds the limits that it lacks, and returns how many those were. The flow must be at this point. */
  include(limits: LimitInState[]): number {
    const { flow, columns } = this;
    const scales = violationScales(flow);
    const gradient = new Float64Array(flow.controls.length);
    const before = this.rows.length;
    let [solved, converged] = [-1, false];
    for (const { state, limit } of limits.toSorted((a, b) => a.state - b.state)) {
      const key = state * scales.length + limit;
      if (this.known.has(key)) continue;
      this.known.add(key);
      if (solved < 0) flow.solve(0, this.settings.normal);
      if (state !== solved) converged = flow.solve(state, settingsInState(this.settings, state));
      solved = state;
      if (!converged) continue;
      flow.gradient(limit, gradient);
      const places = this.columnOf.get(state) ?? (this.columnOf.get(0) as Int32Array);
      const normal = new Float64Array(columns.length + 1);
      for (let control = 0; control < places.length; control++) {
        if (places[control] >= 0)
          normal[places[control]] = gradient[control] * scales[limit] * columns[places[control]].span;
      }
      // The last variable is w·(1 + s).
      normal[columns.length] = -1 / SETTINGS.adjust.marginWeight;
      this.rows.push({ state, limit, normal, bound: -1 - flow.excess[limit] * scales[limit] });
    }
    return this.rows.length - before;
  }

  step(radius: number): Step | undefined {
    const { columns, flow, settings, freedom } = this;
    const lower = new Float64Array(columns.length + 1).fill(-Infinity);
    const upper = new Float64Array(columns.length + 1).fill(Infinity);
    columns.forEach(({ state, control, span }, k) => {
      const value = settingsInState(settings, state)[control];
      lower[k] = Math.max(-radius, (flow.controls[control].min - value) / span);
      upper[k] = Math.min(radius, (topOf(flow.controls[control], freedom.sizes) - value) / span);
    });
    const solution = solveLeastDistance({
      lower,
      upper,
      rows: [...this.rows, ...this.correctiveRangeRows()],
    });
    if (!solution) return undefined;

    const moved = mapSettings(settings, (values) => values.slice());
    columns.forEach(({ state, control, span }, k) => {
      settingsInState(moved, state)[control] += solution.x[k] * span;
    });
    return {
      settings: withinRange(flow.controls, freedom.sizes, moved),
      scaledViolation: solution.x[columns.length] / SETTINGS.adjust.marginWeight - 1,
      length: columns.reduce((longest, _, k) => Math.max(longest, Math.abs(solution.x[k])), 0),
      binding: solution.activeRows.filter((row) => row < this.rows.length).map((row) => this.rows[row]),
    };
  }

  /** (25): |move − normal| ≤ the corrective range. */
  private correctiveRangeRows(): LeastDistanceProblem['rows'] {
    return this.columns.flatMap(({ state, control, span }, k) => {
      const { reach } = this.flow.controls[control];
      if (state === 0 || reach === Infinity) return [];
      const gap = settingsInState(this.settings, state)[control] - this.settings.normal[control];
      const base = this.columnOf.get(0)?.[control] ?? -1;
      return [1, -1].map((sign) => {
        const normal = new Float64Array(this.columns.length + 1);
        normal[k] = sign;
        if (base >= 0) normal[base] = -sign;
        return { normal, bound: (reach - sign * gap) / span };
      });
    });
  }
}

/** Each limit whose scaled violation is above `threshold`, in the state in which it is highest. */
export function limitsAbove(reading: Reading, threshold: number): LimitInState[] {
  const limits: LimitInState[] = [];
  for (let limit = 0; limit < reading.violationByLimit.length; limit++) {
    if (reading.violationByLimit[limit] > threshold)
      limits.push({ state: reading.stateByLimit[limit], limit });
  }
  return limits;
}
