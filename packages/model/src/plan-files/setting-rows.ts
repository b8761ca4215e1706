import { branchKey, generatorKey } from '@var/grid';
import { quote, RowFaults, suggest } from '@var/text';
import { isBank } from '../assets.js';
import { CONTROL_KINDS } from '../controls.js';
import { LIMITS } from '../limits.js';
import type { Study } from '../study.js';
import { matchLabels, numberLabels } from '../study-files/labels.js';
import type { SettingsSurvey } from './survey-settings.js';

const KINDS: string[] = [...CONTROL_KINDS];

/** One row that an operating point may have. */
export interface Slot {
  control: number;
  kind: string;
  element: string;
  /** As a message calls it. */
  name: string;
}

/** The rows of one tuple, by slot. Values are in the file's units, and line 0 is no row. */
export interface TupleRows {
  values: Float64Array;
  lines: Uint32Array;
}

function slotKey(kind: string, element: string): string {
  const id = kind === 'tap' ? branchKey(element) : kind === 'renewable-q' ? element : generatorKey(element);
  return `${kind} ${id}`;
}

/** Works each answer out once, since millions of rows share few labels. */
function remembered<T>(find: (label: string) => T): (label: string) => T {
  const known = new Map<string, T>();
  return (label) => {
    let found = known.get(label);
    if (found === undefined) {
      const copy = structuredClone(label);
      found = find(copy);
      if (known.size < LIMITS.settingLabels) known.set(copy, found);
    }
    return found;
  };
}

/** Gives the operating point of a row, or -1. */
function pointFinder({ points }: Study, survey: SettingsSurvey) {
  const [scenarios, periods] = (['scenario', 'period'] as const).map((key) => {
    const [own, written] = [numberLabels(points.map((point) => point[key])), survey[`${key}s`]];
    const matches = matchLabels(written, own.labels);
    return { ...own, placeOf: new Map(written.map((label, index) => [label, matches[index]])) };
  });
  const keyOf = (scenario = -1, period = -1) => (period < 0 ? -1 : scenario * periods.labels.length + period);
  const pointOf = new Map(
    points.map((_, point) => [keyOf(scenarios.places[point], periods.places[point]), point]),
  );
  return (scenario: string, period: string) =>
    pointOf.get(keyOf(scenarios.placeOf.get(scenario), periods.placeOf.get(period))) ?? -1;
}

/** Gives the state of a row, or -1. A single branch's outage may be named in either direction. */
function stateFinder({ states }: Study): (contingency: string) => number {
  const byName = new Map(states.map(({ name }, state) => [name, state]));
  const byBranch = new Map(states.map(({ name }, state) => [branchKey(name), state]));
  return remembered((label) => byName.get(label) ?? byBranch.get(branchKey(label)) ?? -1);
}

/** Gives the slot of a row, or -1. */
function slotFinder(slots: Slot[]): (kind: string, element: string) => number {
  const slotOf = new Map(slots.map(({ kind, element }, slot) => [slotKey(kind, element), slot]));
  // Two names may differ in no more than the spelling that ids are forgiven.
  const asWritten = new Map(slots.map(({ name }, slot) => [name, slot]));
  const finders = new Map(
    KINDS.map((kind) => [
      kind,
      remembered(
        (element) => asWritten.get(`${kind} ${element}`) ?? slotOf.get(slotKey(kind, element)) ?? -1,
      ),
    ]),
  );
  return (kind, element) => finders.get(kind)?.(element) ?? -1;
}

/** The rows of each point, by state. Those for what the study lacks are left out, so a part can be verified. */
export async function sortRows(study: Study, slots: Slot[], survey: SettingsSurvey) {
  const { file } = survey.table;
  const [pointAt, stateAt, slotAt] = [pointFinder(study, survey), stateFinder(study), slotFinder(slots)];
  const [notNumbers, faults, unused] = [new RowFaults(file), new RowFaults(file), new Set<string>()];
  const ignore = (what: string) => {
    if (!unused.has(what) && unused.size < LIMITS.settingLabels) unused.add(structuredClone(what));
  };
  const rowsOf = study.points.map(() => new Map<number, TupleRows>());
  await survey.table.scan(([scenario, period, contingency, control, element, cell], line) => {
    const [kind, value] = [control.toLowerCase(), survey.values.read(cell)];
    const [point, state, slot] = [pointAt(scenario, period), stateAt(contingency), slotAt(kind, element)];
    if (typeof value === 'string') notNumbers.add(line, value);
    else if (slot < 0) {
      if (!KINDS.includes(kind)) faults.add(line, `unknown control ${quote(kind)}; ${suggest(kind, KINDS)}`);
      else if (!isBank({ kind })) ignore(`${kind} ${quote(element)}`);
      else if (value !== 0) faults.add(line, `the study has no candidate ${kind} at bus ${quote(element)}`);
    } else if (point < 0) ignore('other operating points');
    else if (state < 0) ignore(`contingency ${quote(contingency)}`);
    else {
      let rows = rowsOf[point].get(state);
      if (!rows) {
        rows = { values: new Float64Array(slots.length), lines: new Uint32Array(slots.length) };
        rowsOf[point].set(state, rows);
      }
      const first = rows.lines[slot];
      if (first > 0) faults.add(line, `duplicate row: ${slots[slot].name} is already set on line ${first}`);
      else [rows.values[slot], rows.lines[slot]] = [value, line];
    }
  });
  notNumbers.throwAny();
  return { rowsOf, faults, unused };
}
