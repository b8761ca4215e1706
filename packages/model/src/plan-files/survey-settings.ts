import { grouped, InputError, type NumberColumn, type TableFile } from '@var/text';
import { isBank } from '../assets.js';
import { LIMITS } from '../limits.js';

/** What a first reading of settings.csv finds. Its rows can be placed only once all of this is known. */
export interface SettingsSurvey {
  table: TableFile;
  values: NumberColumn;
  isEmpty: boolean;
  /** Each label once, in the order of its first row. */
  scenarios: string[];
  periods: string[];
  /** The banks that some row switches on. */
  switched: { type: string; bus: number }[];
}

export async function surveySettings(table: TableFile): Promise<SettingsSurvey> {
  const values = table.numberColumn('value');
  const [scenarios, periods] = [new Set<string>(), new Set<string>()];
  const switched = new Map<string, { type: string; bus: number }>();
  await table.scan(([scenario, period, , type, element, value], line) => {
    if (!scenarios.has(scenario)) scenarios.add(structuredClone(scenario));
    if (!periods.has(period)) periods.add(structuredClone(period));
    values.see(value);
    if (isBank({ kind: type }) && values.read(value) !== 0)
      switched.set(`${type} ${Number(element)}`, { type, bus: Number(element) });
    if (Math.max(scenarios.size, periods.size, switched.size) <= LIMITS.settingLabels) return;
    const message = `has more than the limit of ${grouped(LIMITS.settingLabels)} scenarios, periods or banks`;
    throw new InputError({ file: table.file, line, message });
  });
  return {
    table,
    values,
    isEmpty: periods.size === 0,
    scenarios: [...scenarios],
    periods: [...periods],
    switched: [...switched.values()],
  };
}
