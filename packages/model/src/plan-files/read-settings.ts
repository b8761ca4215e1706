import { counted, type Fault, listed, quote } from '@var/text';
import { isBank } from '../assets.js';
import type { PointSettings } from '../controls.js';
import { MODEL_SETTINGS } from '../settings.js';
import { runningAt } from '../stages/commitment.js';
import type { Study } from '../study.js';
import { regulatingBuses } from '../voltage-control.js';
import { type NamedControl, nameControls } from './setting-names.js';
import { sortRows, type TupleRows } from './setting-rows.js';
import type { SettingsSurvey } from './survey-settings.js';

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

/** The settings of every operating point, as the file has them, whether or not they are within range. */
export async function readSettings(
  study: Study,
  sizes: Float64Array,
  survey: SettingsSurvey,
): Promise<{ settings: PointSettings[]; warnings: Fault[] }> {
  const { file } = survey.table;
  const controls = nameControls(study, sizes);
  const slots = controls.flatMap(({ kind, elements }, control) =>
    elements.map((element) => ({ control, kind, element, name: `${kind} ${element}` })),
  );
  const { rowsOf, faults, unused } = await sortRows(study, slots, survey);
  const implied = Float64Array.from(slots, ({ control }) => impliedValue(controls[control], sizes));

  /** `bySlot` holds what the rows leave unsaid, and takes what they say. */
  function toVector(bySlot: Float64Array, rows: TupleRows | undefined, where: string): Float64Array {
    const vector = new Float64Array(controls.length);
    slots.forEach(({ control, name }, slot) => {
      if (rows?.lines[slot]) bySlot[slot] = rows.values[slot] / controls[control].unit;
      if (slots[slot - 1]?.control !== control) vector[control] = bySlot[slot];
      else if (Math.abs(vector[control] - bySlot[slot]) > MODEL_SETTINGS.sameRatio) {
        faults.add(
          rows?.lines[slot] || rows?.lines[slot - 1] || undefined,
          `${where}: ${name} differs from ${slots[slot - 1].name}, but parallel transformers share one ratio`,
        );
      }
    });
    return vector;
  }

  const settings = study.points.map(({ scenario, period }, point): PointSettings => {
    const [where, bySlot] = [`scenario ${quote(scenario)}, period ${quote(period)}`, implied.slice()];
    const normalRows = rowsOf[point].get(0);
    if (!normalRows || normalRows.lines.includes(0)) {
      const isOff = offAt(study, sizes, point);
      slots.forEach(({ control }, slot) => {
        if (isOff(controls[control])) bySlot[slot] = restingValue(controls[control]);
      });
    }
    const normal = toVector(bySlot, normalRows, where);
    const missing = slots.filter((_, slot) => Number.isNaN(bySlot[slot])).map(({ name }) => name);
    if (missing.length > 0)
      faults.add(undefined, `${where} lacks ${counted(missing.length, 'setting')}: ${listed(missing, 4)}`);
    const after = [...rowsOf[point]].filter(([state]) => state > 0).sort(([a], [b]) => a - b);
    const moves = after.map(([state, rows]) => ({ state, values: toVector(bySlot.slice(), rows, where) }));
    // The vectors take the place of the rows in memory.
    rowsOf[point].clear();
    return {
      normal,
      moves: moves.filter((move) => move.values.some((value, control) => value !== normal[control])),
    };
  });
  faults.throwAny();
  const message = `rows that this study has no use for are ignored: ${listed([...unused])}`;
  return { settings, warnings: unused.size > 0 ? [{ file, message }] : [] };
}
