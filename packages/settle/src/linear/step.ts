import {
  type Control,
  isDynamic,
  listControls,
  NEGLIGIBLE_SIZE,
  type PointSettings,
  regulatedBuses,
  regulates,
  runningAt,
  type Study,
  settingsInState,
} from '@var/model';
import type { Highs } from 'highs';
import { isBank } from '../settings.js';
import { groupOf, weightOf } from './contingency-analysis.js';
import { type Entries, LinearProgram, type LinearSolution } from './linear-program.js';
import type { Slopes } from './scan.js';
import { LINEAR } from './settings.js';

/** Where each quantity stands in a vector of slopes, and what it costs. */
export class Layout {
  readonly controls: Control[];
  readonly regulated: ReturnType<typeof regulatedBuses>;
  /** By candidate: the place of a bank's setting, or of a dynamic asset's set point. */
  readonly controlOf: Int32Array;
  /** By candidate, in multiples of `costUnit`, which is the price of the cheapest. */
  readonly costs: Float64Array;
  readonly costUnit: number;

  constructor(readonly study: Study) {
    const { candidates } = study;
    this.controls = listControls(study);
    this.regulated = regulatedBuses(study);
    this.controlOf = new Int32Array(candidates.length);
    for (const [place, control] of this.controls.entries())
      if (isBank(control)) this.controlOf[control.index] = place;
    for (const [place, { assets }] of this.regulated.entries())
      for (const asset of assets) this.controlOf[asset] = place;
    const cheapest = candidates.reduce(
      (least, { unitCost }) => (unitCost > 0 ? Math.min(least, unitCost) : least),
      Infinity,
    );
    this.costUnit = cheapest < Infinity ? cheapest : 1;
    // Keeps the size of a free asset from drifting up to its cap.
    const LEAST_COST = 1e-3;
    this.costs = Float64Array.from(candidates, ({ unitCost }) =>
      Math.max(unitCost / this.costUnit, LEAST_COST),
    );
  }

  sizePlace(candidate: number): number {
    return this.controls.length + candidate;
  }

  injectionPlace(regulated: number): number {
    return this.controls.length + this.costs.length + regulated;
  }

  costOf(sizes: Float64Array): number {
    let cost = 0;
    for (let k = 0; k < sizes.length; k++) cost += this.costs[k] * sizes[k];
    return cost;
  }

  /** The step of a control, if it is a bank that has one. */
  stepOf(place: number): number | undefined {
    const control = this.controls[place];
    return isBank(control) ? this.study.candidates[control.index].step : undefined;
  }
}

/** A limit, linear in the step. `excess` is its value without a step. */
export interface Row extends Slopes {
  /** From the last LP, in the layout's costs: what easing it by one saves. */
  price: number;
}

export interface StepProblem {
  points: { point: number; settings: PointSettings; normalVm: Float64Array; rows: Row[] }[];
  sizes: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  radius: number;
  excessPrice: number;
  /** For moving one setting by its span. */
  movePrice: number;
  margin: number;
  inSteps: boolean;
  mayMove: boolean;
}

export interface Step {
  settings: PointSettings[];
  sizes: Float64Array;
  /** What the rows expect of `violationOf`. */
  violation: number;
  /** The longest move, in spans. */
  length: number;
}

/** A setting of a point, a corrective move (`state` above 0) or a size (`point` −1) that may change. */
interface Variable {
  point: number;
  state: number;
  place: number;
  /** In the LP it moves by `unit` × (up − down); −1 for a direction without room. */
  unit: number;
  span: number;
  up: number;
  down: number;
  /** By point, for the size at an empty site: whether it produces (1), absorbs (−1) or holds the present voltage (0). */
  duties?: number[];
}

/** The LP counts excesses in this unit, and leaves out entries that move one by less than `NEGLIGIBLE_ENTRY` of it. */
const EXCESS_UNIT = 0.01;
const NEGLIGIBLE_ENTRY = 2e-5;
/** Rows nearer than this are in the LP from the start; the others join when a solution breaks them. */
const FIRST_ROWS = -5e-4;
const ROWS_AT_ONCE = 150;

/**
 * One step of sequential linear programming:
 *
 *   minimise   cost + price × Σ excess + a trifle × Σ |move|
 *   subject to eᵢ + gᵢ·d ≤ excess of its limit,   |d| ≤ radius × span,   ranges, sizes and corrective ranges.
 *
 * Empty sites and corrective moves start outside the LP. Its prices say which of them are worth a column.
 */
export function solveStep(highs: Highs, layout: Layout, problem: StepProblem): Step | undefined {
  const program = new LinearProgram(highs);
  try {
    return new StepProgram(program, layout, problem).solve();
  } finally {
    program.dispose();
  }
}

class StepProgram {
  private readonly variables: Variable[] = [];
  private readonly byKey = new Map<string, Variable>();
  private readonly included: { point: number; row: Row; index: number }[] = [];
  private waiting: { point: number; row: Row }[];
  private readonly slacks = new Map<string, number[]>();
  private readonly wholeColumns: number[] = [];
  private readonly running: Uint8Array[];
  /** By point and place: the largest slope of any voltage. */
  private readonly steepest: Float32Array[];
  /** The objective is divided by this, so that the solver's tolerances are relative. */
  private readonly scale: number;

  constructor(
    private readonly program: LinearProgram,
    private readonly layout: Layout,
    private readonly problem: StepProblem,
  ) {
    const { points } = problem;
    this.scale = problem.movePrice / 1e-3;
    this.waiting = points.flatMap(({ rows }, point) => rows.map((row) => ({ point, row })));
    this.running = points.map(({ point }) => runningAt(layout.study, point));
    this.steepest = points.map(({ rows }) => {
      const steepest = new Float32Array(layout.injectionPlace(layout.regulated.length));
      for (const { slopes } of rows.filter(({ isVoltage }) => isVoltage))
        for (let k = 0; k < slopes.length; k++)
          if (Math.abs(slopes[k]) > steepest[k]) steepest[k] = Math.abs(slopes[k]);
      return steepest;
    });
  }

  solve(): Step | undefined {
    const { program, problem } = this;
    this.addFirstColumns();
    this.addRows(({ row }) => row.price > 0 || row.excess + problem.margin > FIRST_ROWS);
    let solution = program.solve();
    for (let rounds = 0; solution; solution = program.solve()) {
      this.notePrices(solution);
      if (this.addBrokenRows(solution)) continue;
      if (rounds++ === LINEAR.pricing.rounds || !this.addPricedColumns()) break;
    }
    const relaxed = solution;
    if (
      relaxed &&
      this.wholeColumns.some(
        (column) => Math.abs(relaxed.values[column] - Math.round(relaxed.values[column])) > 1e-7,
      )
    ) {
      program.makeWhole(this.wholeColumns, LINEAR.mipNodes);
      do solution = program.solve();
      while (solution && this.addBrokenRows(solution));
    }
    return solution && this.read(solution);
  }

  private addFirstColumns(): void {
    const { layout, problem } = this;
    problem.sizes.forEach((size, candidate) => {
      if (size > 0) this.addCandidate(candidate);
    });
    problem.points.forEach(({ settings }, point) => {
      layout.controls.forEach((control, place) => {
        if (!isBank(control) && problem.points[point].rows.some(({ slopes }) => slopes[place] !== 0)) this.addSetting(point, 0, place);
      });
      for (const { state, values } of settings.moves)
        for (let place = 0; place < values.length; place++)
          if (values[place] !== settings.normal[place]) this.addSetting(point, state, place);
    });
  }

  /** A candidate's size where that is free, and a bank's setting at every point. */
  private addCandidate(candidate: number, duties?: number[]): void {
    const { layout, problem } = this;
    const { sizes, lower, upper, points, radius } = problem;
    const [place, size] = [layout.sizePlace(candidate), sizes[candidate]];
    const isAsset = isDynamic(layout.study.candidates[candidate].type);
    if (lower[candidate] < upper[candidate]) {
      const slopePlaces = duties ? [place, layout.injectionPlace(layout.controlOf[candidate])] : [place];
      const steepest = Math.max(...this.steepest.flatMap((slopes) => slopePlaces.map((at) => slopes[at])));
      const span = Math.min(LINEAR.span.reactive, LINEAR.span.excess / steepest);
      // A bank's size follows from its settings, which have a trust region of their own.
      const [reach, movePrice] = isAsset ? [radius * span, problem.movePrice] : [Infinity, 0];
      const room = {
        up: Math.min(reach, upper[candidate] - size),
        down: Math.min(reach, size - lower[candidate]),
      };
      const variable = { point: -1, state: 0, place, unit: span, span: isAsset ? span : Infinity, duties };
      this.addVariable(variable, room, layout.costs[candidate] * span, movePrice);
    }
    if (!isAsset) for (const point of points.keys()) this.addSetting(point, 0, layout.controlOf[candidate]);
  }

  private addSetting(point: number, state: number, place: number): void {
    const { layout, problem } = this;
    const control = layout.controls[place];
    const { settings } = problem.points[point];
    const value = settingsInState(settings, state)[place];
    const { voltage, tap, reactive, excess } = LINEAR.span;
    const widest = control.kind === 'voltage' ? voltage : control.kind === 'tap' ? tap : reactive;
    const span = widest === reactive ? Math.min(widest, excess / this.steepest[point][place]) : widest;
    const step = problem.inSteps ? layout.stepOf(place) : undefined;
    // A whole step may be longer than the span, and is on offer until the trust region has shrunk well below it.
    const reach =
      step && problem.radius >= LINEAR.radius.later / 2
        ? Math.max(step, problem.radius * span)
        : problem.radius * span;
    const top = isBank(control) ? problem.upper[control.index] : control.max;
    const offset = value - settings.normal[place];
    const room =
      state === 0
        ? { up: Math.min(reach, top - value), down: Math.min(reach, value - control.min) }
        : { up: Math.min(reach, control.reach - offset), down: Math.min(reach, control.reach + offset) };
    if (step)
      for (const side of ['up', 'down'] as const) room[side] = step * Math.floor(room[side] / step + 1e-6);
    const unit = step ?? span;
    const movePrice =
      problem.movePrice * (state > 0 ? LINEAR.correctiveWeight : 1) * Math.min(1, unit / span);
    const variable = this.addVariable(
      { point, state, place, unit, span: Math.max(span, unit) },
      room,
      0,
      movePrice,
    );
    if (step) this.wholeColumns.push(...[variable.up, variable.down].filter((column) => column >= 0));

    const size = isBank(control) ? this.byKey.get(keyOf(-1, 0, layout.sizePlace(control.index))) : undefined;
    if (state === 0 && !size) return;
    const parts = state > 0 ? [variable, this.byKey.get(keyOf(point, 0, place))] : [variable];
    const ceiling = size ? problem.sizes[control.index] : top;
    if (ceiling < Infinity)
      this.addLink([...parts.map((part) => ({ part, sign: 1 })), { part: size, sign: -1 }], ceiling - value);
    if (state > 0 && control.min > -Infinity)
      this.addLink(
        parts.map((part) => ({ part, sign: -1 })),
        value - control.min,
      );
  }

  private addVariable(
    given: Omit<Variable, 'up' | 'down'>,
    room: { up: number; down: number },
    cost: number,
    movePrice: number,
  ): Variable {
    const variable = { ...given, up: -1, down: -1 };
    const entries: Entries = { indices: [], values: [] };
    for (const { point, row, index } of this.included) {
      const entry = (slopeOf(this.layout, variable, point, row) * variable.unit) / EXCESS_UNIT;
      if (Math.abs(entry) < NEGLIGIBLE_ENTRY) continue;
      entries.indices.push(index);
      entries.values.push(entry);
    }
    for (const [side, sign] of [
      ['up', 1],
      ['down', -1],
    ] as const) {
      if (!(room[side] > 1e-12)) continue;
      const signed = { indices: entries.indices, values: entries.values.map((value) => sign * value) };
      variable[side] = this.program.addColumn(
        (sign * cost + movePrice) / this.scale,
        0,
        room[side] / variable.unit,
        signed,
      );
    }
    this.variables.push(variable);
    this.byKey.set(keyOf(variable.point, variable.state, variable.place), variable);
    return variable;
  }

  /** Σ sign × move ≤ room. */
  private addLink(terms: { part: Variable | undefined; sign: number }[], room: number): void {
    const entries: Entries = { indices: [], values: [] };
    for (const { part, sign } of terms) if (part) push(entries, part, sign * part.unit);
    this.program.addRow(entries, Math.max(0, room));
  }

  private addRows(isDue: (waiting: { point: number; row: Row }) => boolean): boolean {
    const due = new Set(this.waiting.filter(isDue));
    this.waiting = this.waiting.filter((one) => !due.has(one));
    for (const { point, row } of due) {
      const entries: Entries = { indices: [], values: [] };
      for (const variable of this.variables) {
        const entry = (slopeOf(this.layout, variable, point, row) * variable.unit) / EXCESS_UNIT;
        if (Math.abs(entry) >= NEGLIGIBLE_ENTRY) push(entries, variable, entry);
      }
      for (const slack of this.slacksOf(point, row)) {
        entries.indices.push(slack);
        entries.values.push(-1);
      }
      const index = this.program.addRow(entries, -(row.excess + this.problem.margin) / EXCESS_UNIT);
      this.included.push({ point, row, index });
    }
    return due.size > 0;
  }

  /** The excess of a row's limit and, at a lower price, the use of its margin. */
  private slacksOf(point: number, row: Row): number[] {
    const { program, problem } = this;
    const key = `${point} ${groupOf(row)}`;
    const price = (problem.excessPrice * EXCESS_UNIT) / this.scale;
    const slacks = this.slacks.get(key) ?? [
      program.addColumn(weightOf(row) * price, 0, Infinity),
      ...(problem.margin > 0
        ? [program.addColumn(LINEAR.marginPriceShare * price, 0, problem.margin / EXCESS_UNIT)]
        : []),
    ];
    this.slacks.set(key, slacks);
    return slacks;
  }

  private addBrokenRows(solution: LinearSolution): boolean {
    const moves = this.movesOf(solution);
    const broken = this.waiting
      .map((one) => ({ one, excess: this.excessAfter(one.point, one.row, moves) + this.problem.margin }))
      .filter(({ excess }) => excess > LINEAR.noiseExcess / 4)
      .sort((a, b) => b.excess - a.excess);
    const due = new Set(broken.slice(0, ROWS_AT_ONCE).map(({ one }) => one));
    return this.addRows((one) => due.has(one));
  }

  private notePrices({ prices }: LinearSolution): void {
    for (const { row } of this.waiting) row.price = 0;
    for (const { row, index } of this.included) row.price = (prices[index] * this.scale) / EXCESS_UNIT;
  }

  /** Adds the empty sites and the corrective moves that promise most. */
  private addPricedColumns(): boolean {
    const offers = [...this.siteOffers(), ...(this.problem.mayMove ? this.moveOffers() : [])];
    for (const { add } of offers.sort((a, b) => b.gain - a.gain).slice(0, LINEAR.pricing.columns)) add();
    return offers.length > 0;
  }

  private *siteOffers(): Iterable<{ gain: number; add: () => void }> {
    const { layout, problem } = this;
    const { study } = layout;
    if (problem.upper.every((size, candidate) => size === problem.sizes[candidate])) return;
    const worths = problem.points.map(({ rows }) => worthsOf(rows, layout));
    const afterOutages = problem.mayMove
      ? problem.points.flatMap(({ rows }) =>
          [...rowsByState(rows).values()].map((own) => worthsOf(own, layout)),
        )
      : [];
    for (const [candidate, { type }] of study.candidates.entries()) {
      if (
        problem.sizes[candidate] > 0 ||
        problem.upper[candidate] === 0 ||
        this.byKey.has(keyOf(-1, 0, layout.sizePlace(candidate)))
      )
        continue;
      const [place, control] = [layout.sizePlace(candidate), layout.controlOf[candidate]];
      const duties: number[] = [];
      let worth = 0;
      for (const [point, byPlace] of worths.entries()) {
        if (!isDynamic(type)) worth += Math.max(0, byPlace[control]);
        else if (regulates(study, layout.regulated[control], problem.sizes, this.running[point]))
          worth += byPlace[place];
        else {
          const producing = byPlace[layout.injectionPlace(control)];
          duties[point] = Math.abs(producing) > 1.01 * byPlace[place] ? Math.sign(producing) : 0;
          worth += duties[point] === 0 ? byPlace[place] : Math.abs(producing);
        }
      }
      if (!isDynamic(type))
        worth = Math.max(
          worth,
          afterOutages.reduce((sum, byPlace) => sum + Math.max(0, byPlace[control]), 0),
        );
      const span = Math.min(
        LINEAR.span.reactive,
        LINEAR.span.excess / this.steepest[0][isDynamic(type) ? layout.injectionPlace(control) : control],
      );
      const gain = worth - 1.001 * layout.costs[candidate] - problem.movePrice / span;
      if (gain > 0)
        yield {
          gain: gain / layout.costs[candidate],
          add: () => this.addCandidate(candidate, isDynamic(type) ? duties : undefined),
        };
    }
  }

  private *moveOffers(): Iterable<{ gain: number; add: () => void }> {
    const { layout, problem } = this;
    for (const [point, { rows, settings }] of problem.points.entries()) {
      for (const [state, own] of rowsByState(rows)) {
        const [worths, values] = [worthsOf(own, layout, true), settingsInState(settings, state)];
        for (const [place, control] of layout.controls.entries()) {
          if (control.reach === 0 || this.byKey.has(keyOf(point, state, place))) continue;
          if (isBank(control) && !this.byKey.has(keyOf(point, 0, place))) continue;
          const span = Math.min(
            control.kind === 'tap' ? LINEAR.span.tap : LINEAR.span.reactive,
            LINEAR.span.excess / this.steepest[point][place],
          );
          const hasRoom =
            control.min < control.max &&
            (worths[place] > 0 || values[place] > control.min || settings.normal[place] < control.max);
          const gain = Math.abs(worths[place]) - (LINEAR.correctiveWeight * problem.movePrice) / span;
          if (hasRoom && gain > 0) yield { gain, add: () => this.addSetting(point, state, place) };
        }
      }
    }
  }

  private movesOf({ values }: LinearSolution): { variable: Variable; move: number }[] {
    const whole = new Set(this.wholeColumns);
    const countOf = (column: number) => {
      const count = values[column] ?? 0;
      return whole.has(column) && Math.abs(count - Math.round(count)) < 1e-5 ? Math.round(count) : count;
    };
    return this.variables
      .map((variable) => ({
        variable,
        move: variable.unit * (countOf(variable.up) - countOf(variable.down)),
      }))
      .filter(({ move }) => Math.abs(move) > 1e-11);
  }

  private excessAfter(point: number, row: Row, moves: { variable: Variable; move: number }[]): number {
    let { excess } = row;
    for (const { variable, move } of moves) excess += slopeOf(this.layout, variable, point, row) * move;
    return excess;
  }

  private read(solution: LinearSolution): Step {
    const { layout, problem } = this;
    const moves = this.movesOf(solution);
    const sizes = problem.sizes.slice();
    const normals = problem.points.map(({ settings }) => settings.normal.slice());
    const offsets = problem.points.map(
      ({ settings }) =>
        new Map(
          settings.moves.map(({ state, values }) => [
            state,
            values.map((value, k) => value - settings.normal[k]),
          ]),
        ),
    );
    for (const { variable, move } of moves) {
      const { point, state, place, duties } = variable;
      if (point >= 0 && state === 0) normals[point][place] += move;
      else if (point >= 0) {
        if (!offsets[point].has(state)) offsets[point].set(state, new Float64Array(layout.controls.length));
        (offsets[point].get(state) as Float64Array)[place] += move;
      } else {
        const candidate = place - layout.controls.length;
        const size = sizes[candidate] + move;
        sizes[candidate] =
          size > 2 * NEGLIGIBLE_SIZE
            ? Math.min(Math.max(size, problem.lower[candidate]), problem.upper[candidate])
            : problem.lower[candidate];
        duties?.forEach((duty, at) => {
          const { min, max, index } = layout.controls[layout.controlOf[candidate]];
          normals[at][layout.controlOf[candidate]] =
            duty === 0 ? problem.points[at].normalVm[index] : duty > 0 ? max : min;
        });
      }
    }
    const settings = normals.map((normal, point) => ({
      normal,
      moves: [...offsets[point]]
        .filter(([, offset]) => offset.some((value) => Math.abs(value) > 1e-9))
        .sort(([a], [b]) => a - b)
        .map(([state, offset]) => ({
          state,
          values: normal.map((value, k) => (Math.abs(offset[k]) > 1e-9 ? value + offset[k] : value)),
        })),
    }));

    const worst = new Map<string, number>();
    for (const { point, row } of this.included) {
      const key = `${point} ${groupOf(row)}`;
      const excess = weightOf(row) * (this.excessAfter(point, row, moves) - LINEAR.noiseExcess);
      worst.set(key, Math.max(worst.get(key) ?? 0, excess));
    }
    return {
      settings,
      sizes,
      violation: [...worst.values()].reduce((sum, excess) => sum + excess, 0),
      length: moves.reduce(
        (longest, { variable, move }) => Math.max(longest, Math.abs(move) / variable.span),
        0,
      ),
    };
  }
}

function keyOf(point: number, state: number, place: number): string {
  return `${point} ${state} ${place}`;
}

function push({ indices, values }: Entries, { up, down }: Variable, entry: number): void {
  if (up >= 0) [indices.push(up), values.push(entry)];
  if (down >= 0) [indices.push(down), values.push(-entry)];
}

function slopeOf(layout: Layout, variable: Variable, point: number, row: Row): number {
  const { place } = variable;
  if (variable.point < 0) {
    const duty = variable.duties?.[point];
    return duty
      ? duty * row.slopes[layout.injectionPlace(layout.controlOf[place - layout.controls.length])]
      : row.slopes[place];
  }
  if (variable.point !== point) return 0;
  if (variable.state === 0) return row.slopes[place];
  return variable.state === row.state ? (row.afterOutage ?? row.slopes)[place] : 0;
}

/** By place: what one more p.u. saves, at the prices of the rows. */
export function worthsOf(rows: Row[], layout: Layout, isAfterOutage = false): Float64Array {
  const worths = new Float64Array(layout.injectionPlace(layout.regulated.length));
  for (const row of rows) {
    if (row.price === 0) continue;
    const slopes = (isAfterOutage && row.afterOutage) || row.slopes;
    for (let k = 0; k < worths.length; k++) worths[k] -= row.price * slopes[k];
  }
  return worths;
}

/** The rows that have a price, by contingency. */
function rowsByState(rows: Row[]): Map<number, Row[]> {
  const byState = new Map<number, Row[]>();
  for (const row of rows)
    if (row.price > 0 && row.state > 0) byState.set(row.state, [...(byState.get(row.state) ?? []), row]);
  return byState;
}
