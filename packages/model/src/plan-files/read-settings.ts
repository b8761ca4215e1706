import { branchKey, generatorKey } from '@var/grid';
import { counted, type Fault, listed, quote, RowFaults, suggest, type Table } from '@var/text';
import { isBank } from '../assets.js';
import { CONTROL_KINDS, type PointSettings } from '../controls.js';
import { MODEL_SETTINGS } from '../settings.js';
import { runningAt } from '../stages/commitment.js';
import type { Study } from '../study.js';
import { matchLabels, numberLabels } from '../study-files/labels.js';
import { regulatingBuses } from '../voltage-control.js';
import { type NamedControl, nameControls } from './setting-names.js';

const KINDS: string[] = [...CONTROL_KINDS];

/** One row that an operating point may have. */
interface Slot {
  control: number;
  name: string;
}

function slotKey(kind: string, element: string): string {
  const id = kind === 'tap' ? branchKey(element) : kind === 'renewable-q' ? element : generatorKey(element);
  return `${kind} ${id}`;
}

/** For each row, the place of its label among `known`, or -1. */
function placesAmong(known: string[], cells: string[]): number[] {
  const { labels, places } = numberLabels(cells);
  const matches = matchLabels(labels, known);
  return places.map((place) => matches[place]);
}

/** Gives the operating point of each row, or -1. */
function pointFinder({ points }: Study, table: Table): (row: number) => number {
  const [scenarios, periods] = (['scenario', 'period'] as const).map((key) => {
    const own = numberLabels(points.map((point) => point[key]));
    return { ...own, ofRow: placesAmong(own.labels, table.text(key)) };
  });
  const keyOf = (scenario: number, period: number) =>
    period < 0 ? -1 : scenario * periods.labels.length + period;
  const pointOf = new Map(
    points.map((_, point) => [keyOf(scenarios.places[point], periods.places[point]), point]),
  );
  return (row) => pointOf.get(keyOf(scenarios.ofRow[row], periods.ofRow[row])) ?? -1;
}

/** Gives the state of each row, or -1. A single branch's outage may be named in either direction. */
function stateFinder({ states }: Study, table: Table): (row: number) => number {
  const byName = new Map(states.map(({ name }, state) => [name, state]));
  const byBranch = new Map(states.map(({ name }, state) => [branchKey(name), state]));
  const { labels, places } = numberLabels(table.text('contingency'));
  const found = labels.map((label) => byName.get(label) ?? byBranch.get(branchKey(label)) ?? -1);
  return (row) => found[places[row]];
}

/** Gives the slot of each row, or -1. */
function slotFinder(controls: NamedControl[], table: Table): (row: number) => number {
  const keys = controls.flatMap(({ kind, elements }) => elements.map((element) => slotKey(kind, element)));
  const slotOf = new Map(keys.map((key, slot) => [key, slot]));
  const [kinds, elements] = [table.text('control'), table.text('element')];
  const { labels, places } = numberLabels(kinds.map((kind, row) => `${kind}\0${elements[row]}`));
  const found = labels.map((label) => {
    const [kind, element] = label.split('\0');
    return slotOf.get(slotKey(kind.toLowerCase(), element)) ?? -1;
  });
  return (row) => found[places[row]];
}

const restingValue = ({ min, max, initial }: NamedControl) => Math.min(Math.max(initial, min), max);

/** Tells the controls that have no effect at an operating point, since their units are off. */
function offAt(study: Study, sizes: Float64Array, point: number): (control: NamedControl) => boolean {
  if (!study.commitment && !study.offAtZero) return () => false;
  const running = runningAt(study, point);
  const held = regulatingBuses(study, sizes, running);
  return ({ kind, index }) =>
    kind === 'voltage' ? !held.has(index) : kind === 'generator-q' && !running[index];
}

/** The value of a control that needs no row, since it has no effect or no choice. */
function impliedValue(control: NamedControl, sizes: Float64Array): number {
  const { index, isIdle, min, max } = control;
  if (isIdle) return restingValue(control);
  const isEmptyBank = isBank(control) && sizes[index] < 1e-9;
  return isEmptyBank || (min === 0 && max === 0) ? 0 : Number.NaN;
}

/** The row of each slot, by tuple. Rows for what the study lacks are left out, so a part can be verified. */
function sortRows(study: Study, table: Table, values: Float64Array, controls: NamedControl[], slots: Slot[]) {
  const [pointAt, stateAt, slotAt] = [
    pointFinder(study, table),
    stateFinder(study, table),
    slotFinder(controls, table),
  ];
  const [kinds, elements, contingencies] = ['control', 'element', 'contingency'].map((name) =>
    table.text(name),
  );
  const [faults, unused] = [new RowFaults(table.file), new Set<string>()];
  const rowsOf = study.points.map(() => new Map<number, Map<number, number>>());
  table.lines.forEach((line, row) => {
    const [point, state, slot] = [pointAt(row), stateAt(row), slotAt(row)];
    if (slot < 0) {
      const kind = kinds[row].toLowerCase();
      if (!KINDS.includes(kind)) faults.add(line, `unknown control ${quote(kind)}; ${suggest(kind, KINDS)}`);
      else if (!isBank({ kind })) unused.add(`${kind} ${quote(elements[row])}`);
      else if (values[row] !== 0)
        faults.add(line, `the study has no candidate ${kind} at bus ${quote(elements[row])}`);
    } else if (point < 0) unused.add('other operating points');
    else if (state < 0) unused.add(`contingency ${quote(contingencies[row])}`);
    else {
      const rows = rowsOf[point].get(state) ?? new Map<number, number>();
      const first = rows.get(slot);
      if (first === undefined) rowsOf[point].set(state, rows.set(slot, row));
      else
        faults.add(line, `duplicate row: ${slots[slot].name} is already set on line ${table.lines[first]}`);
    }
  });
  return { rowsOf, faults, unused };
}

/** The settings of every operating point, as the table has them, whether or not they are within range. */
export function readSettings(
  study: Study,
  sizes: Float64Array,
  table: Table,
): { settings: PointSettings[]; warnings: Fault[] } {
  const { file, lines } = table;
  const controls = nameControls(study, sizes);
  const slots = controls.flatMap(({ kind, elements }, control) =>
    elements.map((element) => ({ control, name: `${kind} ${element}` })),
  );
  const values = table.numbers('value');
  const { rowsOf, faults, unused } = sortRows(study, table, values, controls, slots);
  const implied = Float64Array.from(slots, ({ control }) => impliedValue(controls[control], sizes));

  /** `bySlot` holds what the rows leave unsaid, and takes what they say. */
  function toVector(
    bySlot: Float64Array,
    rows: Map<number, number> | undefined,
    where: string,
  ): Float64Array {
    for (const [slot, row] of rows ?? []) bySlot[slot] = values[row] / controls[slots[slot].control].unit;
    const vector = new Float64Array(controls.length);
    slots.forEach(({ control, name }, slot) => {
      if (slots[slot - 1]?.control !== control) vector[control] = bySlot[slot];
      else if (Math.abs(vector[control] - bySlot[slot]) > MODEL_SETTINGS.sameRatio) {
        const row = rows?.get(slot) ?? rows?.get(slot - 1) ?? -1;
        faults.add(
          lines[row],
          `${where}: ${name} differs from ${slots[slot - 1].name}, but parallel transformers share one ratio`,
        );
      }
    });
    return vector;
  }

  const settings = study.points.map(({ scenario, period }, point): PointSettings => {
    const [where, bySlot] = [`scenario ${quote(scenario)}, period ${quote(period)}`, implied.slice()];
    const isOff = offAt(study, sizes, point);
    slots.forEach(({ control }, slot) => {
      if (isOff(controls[control])) bySlot[slot] = restingValue(controls[control]);
    });
    const normal = toVector(bySlot, rowsOf[point].get(0), where);
    const missing = slots.filter((_, slot) => Number.isNaN(bySlot[slot])).map(({ name }) => name);
    if (missing.length > 0)
      faults.add(undefined, `${where} lacks ${counted(missing.length, 'setting')}: ${listed(missing, 4)}`);
    const after = [...rowsOf[point]].filter(([state]) => state > 0).sort(([a], [b]) => a - b);
    const moves = after.map(([state, rows]) => ({ state, values: toVector(bySlot.slice(), rows, where) }));
    return {
      normal,
      moves: moves.filter((move) => move.values.some((value, control) => value !== normal[control])),
    };
  });
  faults.throwAny();
  const message = `rows that this study has no use for are ignored: ${listed([...unused])}`;
  return { settings, warnings: unused.size > 0 ? [{ file, message }] : [] };
}
