import { InputError, quote, RowFaults, type Table, unitOfHeading } from '@var/text';
import { MODEL_SETTINGS } from '../settings.js';
import { readStudyTable, warnOfOtherColumns } from './checks.js';
import { numberLabels } from './labels.js';
import type { Reading } from './reading.js';
import { checkSummaryRows, isSum, warnOfSumRow } from './summary-rows.js';

export interface Profile {
  file: string;
  /** Absent where one series serves all scenarios. */
  scenarios?: string[];
  periods: string[];
  /** By the places of the labels; nothing where the file has no such row. */
  factor(scenario: number, period: number): number | undefined;
}

export function labelColumn(reading: Reading, table: Table, name: 'period' | 'scenario') {
  const [cells, faults] = [table.text(name), new RowFaults(table.file)];
  for (const [row, cell] of cells.entries())
    if (cell === '') faults.add(table.lines[row], `the ${name} is empty`);
  faults.throwAny();
  checkSummaryRows(reading, table, name, cells);
  return numberLabels(cells);
}

/** With `isScaled`, the study's own scale makes factors of the values, whatever their unit. */
function factorColumn(
  table: Table,
  column: string | number,
  largest: number,
  isScaled = false,
): Float64Array {
  const { file, lines } = table;
  if (lines.length === 0) throw new InputError({ file, message: 'has a header but no rows' });
  const factors = table.numbers(column, { factors: true, ...(!isScaled && { unit: 'ratio' }) });
  const top = factors.reduce((best, factor, row) => (factor > factors[best] ? row : best), 0);
  if (factors[top] > largest) {
    const unit =
      factors[top] <= 100 * MODEL_SETTINGS.largestPlantFactor
        ? 'percentages; divide them by 100'
        : 'MW; divide them by the full value';
    const message = `a factor of ${factors[top]} is too large, since 1 is the full value: these look like ${unit}`;
    throw new InputError({ file, line: lines[top], message });
  }
  const faults = new RowFaults(file);
  for (const [row, factor] of factors.entries())
    if (factor < 0) faults.add(lines[row], `the factor ${factor} is negative`);
  faults.throwAny();
  return factors;
}

/** The row of each key, which must be the only one. */
function rowsByKey(table: Table, keys: number[], describe: (row: number) => string): Map<number, number> {
  const [rowOf, faults] = [new Map<number, number>(), new RowFaults(table.file)];
  keys.forEach((key, row) => {
    const first = rowOf.get(key);
    if (first === undefined) rowOf.set(key, row);
    else
      faults.add(
        table.lines[row],
        `duplicate row: ${describe(row)} is already on line ${table.lines[first]}`,
      );
  });
  faults.throwAny();
  return rowOf;
}

/** The periods of a table that has one row for each. */
export function periodsOfRows(reading: Reading, table: Table): string[] {
  const { labels, places } = labelColumn(reading, table, 'period');
  rowsByKey(table, places, (row) => `period ${quote(labels[places[row]])}`);
  return labels;
}

/** A table with one row for each period, and the factors of each scenario in a column. */
function byColumns(
  reading: Reading,
  table: Table,
  columns: (string | number)[],
  { largest = MODEL_SETTINGS.largestPlantFactor, isScaled = false } = {},
): Profile {
  // The labels come first, since a row of totals would otherwise be blamed for its size.
  const periods = periodsOfRows(reading, table);
  const factors = columns.map((column) => factorColumn(table, column, largest, isScaled));
  warnOfSumRow(reading, table, factors);
  return { file: table.file, periods, factor: (scenario, period) => factors[scenario][period] };
}

/** Words without a digit are remarks; a column that is empty, or all errors, is a scenario that was lost. */
export const isRemarks = (cells: string[]) =>
  cells.some((cell) => /^\p{L}{2}/u.test(cell)) && !cells.some((cell) => /\d|^nan?$/i.test(cell));

function wideProfile(reading: Reading, table: Table): Profile {
  const named = [...table.header.keys()].filter(
    (column) => table.header[column] && column !== table.indexOf('period'),
  );
  const columns = named.filter((column) => {
    if (named.length > 1 && isSum(table.header[column])) {
      const message = `the column ${quote(table.header[column])} would count as a scenario; take it out`;
      throw new InputError({ file: table.file, message });
    }
    if (!isRemarks(table.text(column))) return true;
    reading.warnings.push({
      file: table.file,
      message: `column ${quote(table.header[column])} has no numbers and is not used`,
    });
    return false;
  });
  const scenarios = columns.map((column) => table.header[column].replace(/\s?[([]%[)\]]$/, ''));
  const fail = (message: string) => new InputError({ file: table.file, message });
  if (columns.length === 0 || table.indexOf('scenario') >= 0) {
    throw fail(
      'no column "factor"; a profile has scenario,period,factor, or period and a column for each scenario',
    );
  }
  const { places } = numberLabels(scenarios);
  const repeated = places.findIndex((place, column) => place !== column);
  if (repeated >= 0) throw fail(`two columns are headed ${quote(scenarios[repeated])}`);
  return { ...byColumns(reading, table, columns), scenarios };
}

function longProfile(reading: Reading, table: Table): Profile {
  const [scenarios, periods] = [
    labelColumn(reading, table, 'scenario'),
    labelColumn(reading, table, 'period'),
  ];
  const factors = factorColumn(table, 'factor', MODEL_SETTINGS.largestPlantFactor);
  const keyOf = (scenario: number, period: number) => scenario * periods.labels.length + period;
  const rowOf = rowsByKey(
    table,
    scenarios.places.map((scenario, row) => keyOf(scenario, periods.places[row])),
    (row) => `scenario ${quote(table.text('scenario')[row])}, period ${quote(table.text('period')[row])}`,
  );
  const factor = (scenario: number, period: number) => factors[rowOf.get(keyOf(scenario, period)) ?? -1];
  return { file: table.file, scenarios: scenarios.labels, periods: periods.labels, factor };
}

export async function parsePlantProfile(
  reading: Reading,
  content: Uint8Array,
  file: string,
): Promise<Profile> {
  const table = await readStudyTable(reading, content, file, {
    required: ['period'],
    optional: ['scenario', 'factor'],
  });
  if (table.indexOf('factor') < 0) return wideProfile(reading, table);
  warnOfOtherColumns(reading, table, ['scenario', 'period', 'factor']);
  return table.indexOf('scenario') < 0 ? byColumns(reading, table, ['factor']) : longProfile(reading, table);
}

/** A small `scale` may turn a profile in percent or MW into factors. */
export async function parseLoadProfile(
  reading: Reading,
  content: Uint8Array,
  file: string,
  scale: number,
): Promise<Profile> {
  const table = await readStudyTable(reading, content, file, { required: ['period', 'factor'] });
  if (new Set(table.text('scenario')).size > 1) {
    throw new InputError({
      file,
      message: 'has several scenarios, but the load has one factor for each period',
    });
  }
  warnOfOtherColumns(reading, table, ['period', 'factor']);
  const { largestLoadFactor, leastPeakLoadFactor } = MODEL_SETTINGS;
  const unit = unitOfHeading(table.header[table.indexOf('factor')]);
  const isScaled = unit !== undefined && unit.measures !== 'ratio' && scale * largestLoadFactor < 1;
  const profile = byColumns(reading, table, ['factor'], {
    largest: largestLoadFactor / Math.min(1, scale),
    isScaled,
  });
  const peak =
    scale * profile.periods.reduce((top, _, period) => Math.max(top, profile.factor(0, period) ?? 0), 0);
  const isOdd = peak > largestLoadFactor || (peak > 0 && peak < leastPeakLoadFactor);
  if (isScaled || isOdd) {
    const advice = isScaled
      ? `the values in ${unit.text} are multiplied by it as they are`
      : 'one of the two may be a percentage';
    const message = `with a load.scale of ${scale}, the load peaks at ${Number(peak.toPrecision(3))} times the grid file's; ${advice}`;
    reading.warnings.push({ file, message });
  }
  return profile;
}
