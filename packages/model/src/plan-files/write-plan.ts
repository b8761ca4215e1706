import { formatCsv, formatCsvRows } from '@var/text';
import type { PointSettings } from '../controls.js';
import { hasPlan, type Plan } from '../plan.js';
import { MODEL_SETTINGS } from '../settings.js';
import type { Study } from '../study.js';
import { PLAN_FILE, replaceResult, SETTINGS_FILE } from './result-folder.js';
import { nameControls, SETTING_COLUMNS } from './setting-names.js';

/** A plan with all that proves it. */
export interface PlanFiles {
  study: Study;
  plan: Plan;
  /** By candidate, in p.u. */
  sizes: Float64Array;
  /** By operating point, in the layout of `listControls(study)`. A result without a plan may have none. */
  settings: PointSettings[];
}

/** A value in the file's unit: 30 rather than 30.000000000000004, where both read back the same. */
function inUnit(value: number, unit: number): number {
  const round = Math.round(value * unit * 1e6) / 1e6;
  return round / unit === value ? round : value * unit;
}

/** Labels are formatted once each, since a year has millions of rows but few labels. */
async function settingsCsv({ study, sizes, settings }: PlanFiles): Promise<Iterable<string>> {
  const rows = nameControls(study, sizes).flatMap(({ kind, elements, unit, isIdle }, control) =>
    isIdle ? [] : elements.map((element) => ({ control, unit, labels: [kind, element] })),
  );
  const header = await formatCsv([SETTING_COLUMNS]);
  const points = await formatCsvRows(study.points.map(({ scenario, period }) => [scenario, period]));
  const states = await formatCsvRows(study.states.map(({ name }) => ['', name, '']));
  const controls = await formatCsvRows(rows.map(({ labels }) => labels));

  function lines(point: number, state: number, values: Float64Array, unchanged?: Float64Array): string {
    const start = points[point] + states[state];
    let text = '';
    rows.forEach(({ control, unit }, row) => {
      const value = values[control];
      if (!Number.isFinite(value))
        throw new RangeError(`The setting ${controls[row]} at ${points[point]} is ${value}`);
      if (value !== unchanged?.[control]) text += `${start}${controls[row]},${inUnit(value, unit)}\n`;
    });
    return text;
  }

  function* tuples(): Iterable<string> {
    for (const [point, { normal, moves }] of settings.entries()) {
      yield lines(point, 0, normal);
      for (const { state, values } of moves) yield lines(point, state, values, normal);
    }
  }

  function* pieces(): Iterable<string> {
    let piece = header;
    for (const text of tuples()) {
      piece += text;
      if (piece.length < MODEL_SETTINGS.csvPieceLength) continue;
      yield piece;
      piece = '';
    }
    yield piece;
  }
  return pieces();
}

/**
 * Writes plan.json, settings.csv and `extraFiles` into a folder. Whenever the process is killed, a plan.json
 * belongs with the files beside it, and `readPlanFiles` finds the earlier result or the new one.
 */
export async function writePlanFiles(
  folder: string,
  result: PlanFiles,
  extraFiles: Record<string, string | Uint8Array> = {},
): Promise<void> {
  const { plan, settings, study } = result;
  if (settings.length !== study.points.length && (settings.length > 0 || hasPlan(plan))) {
    throw new RangeError(
      `There are settings for ${settings.length} of ${study.points.length} operating points`,
    );
  }
  await replaceResult(folder, {
    ...extraFiles,
    [SETTINGS_FILE]: await settingsCsv(result),
    [PLAN_FILE]: `${JSON.stringify(plan, null, 2)}\n`,
  });
}
