import { InputError, quote, RowFaults, type Table } from '@var/text';
import { MODEL_SETTINGS } from '../settings.js';
import { readStudyTable, warnOfOtherColumns } from './checks.js';
import { numberLabels } from './labels.js';
import type { Reading } from './reading.js';

export interface Profile {
  file: string;
  /** Absent where one series serves all scenarios. */
  scenarios?: string[];
  periods: string[];
  /** By the places of the labels; nothing where the file has no such row. */
  factor(scenario: number, period: number): number | undefined;
}

function labelColumn(table: Table, name: string) {
  const [cells, faults] = [table.text(name), new RowFaults(table.file)];
  for (const [row, cell] of cells.entries())
    if (cell === '') faults.add(table.lines[row], `the ${name} is empty`);
  faults.throwAny();
  return numberLabels(cells);
}

function factorColumn(table: Table, column: string | number, largest: number): Float64Array {
  const { file, lines } = table;
  if (lines.length === 0) throw new InputError({ file, message: 'has a header but no rows' });
  const factors = table.numbers(column, { factors: true });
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
export function periodsOfRows(table: Table): string[] {
  const { labels, places } = labelColumn(table, 'period');
  rowsByKey(table, places, (row) => `period ${quote(labels[places[row]])}`);
  return labels;
}

/** A table with one row for each period, and the factors of each scenario in a column. */
function byColumns(table: Table, columns: (string | number)[], largest: number): Profile {
  const factors = columns.map((column) => factorColumn(table, column, largest));
  return {
    file: table.file,
    periods: periodsOfRows(table),
    factor: (scenario, period) => factors[scenario][period],
  };
}

/** Words without a digit are remarks; a column that is empty, or all errors, is a scenario that was lost. */
const isRemarks = (cells: string[]) =>
  cells.some((cell) => /^\p{L}{2}/u.test(cell)) && !cells.some((cell) => /\d|^nan?$/i.test(cell));

function wideProfile(reading: Reading, table: Table): Profile {
  const named = [...table.header.keys()].filter(
    (column) => table.header[column] && column !== table.indexOf('period'),
  );
  const columns = named.filter((column) => {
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
  return { ...byColumns(table, columns, MODEL_SETTINGS.largestPlantFactor), scenarios };
}

function longProfile(table: Table): Profile {
  const factors = factorColumn(table, 'factor', MODEL_SETTINGS.largestPlantFactor);
  const [scenarios, periods] = [labelColumn(table, 'scenario'), labelColumn(table, 'period')];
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
  return table.indexOf('scenario') < 0
    ? byColumns(table, ['factor'], MODEL_SETTINGS.largestPlantFactor)
    : longProfile(table);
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
  return byColumns(table, ['factor'], MODEL_SETTINGS.largestLoadFactor / Math.min(1, scale));
}
