import type { MonitoredBus } from '@var/grid';
import {
  listed,
  quote,
  readTable,
  type Table,
  type TableColumns,
  unitOfHeading,
  withoutPasteMarks,
} from '@var/text';
import type { Elements } from './elements.js';
import type { KeyPath } from './key-path.js';
import type { Reading } from './reading.js';
import type { StudyDocument } from './schema.js';

/** What each part of a study is read from, once its grid is there. */
export interface Context {
  reading: Reading;
  document: StudyDocument;
  elements: Elements;
  /** For the limits, once it is read. */
  monitoring?: Monitoring;
}

/** By bus: what `limits.monitor.file` asks of it, if it names the bus. */
export type Monitoring = (MonitoredBus | undefined)[];

/** A name or a label as printable text, in the form that a table gives it back. */
export function labelOf(value: string | number): string {
  return withoutPasteMarks(String(value))
    .replace(/[\t\n]/g, ' ')
    .replace(/\p{Cc}/gu, '\uFFFD')
    .trim()
    .normalize();
}

/** Checks that the item's value of `low` is not above that of `high`. */
export function checkOrder<Key extends string>(
  reading: Reading,
  path: KeyPath,
  item: Partial<Record<Key, number>>,
  [low, high]: [Key, Key],
): void {
  if (Number(item[low]) > Number(item[high]))
    reading.fail(path, `${low} (${item[low]}) is above ${high} (${item[high]})`);
}

/** A test for each item of a list in turn, which reports one that was there before. */
export function uniqueness(reading: Reading): (what: string, path: KeyPath) => boolean {
  const seen = new Set<string>();
  return (what, path) => {
    if (!seen.has(what)) return Boolean(seen.add(what));
    reading.fail(path, `${what} is listed twice`);
    return false;
  };
}

/** Reads a table and keeps its warnings. */
export async function readStudyTable(
  reading: Reading,
  content: Uint8Array,
  file: string,
  columns: TableColumns,
): Promise<Table> {
  const table = await readTable(content, file, columns);
  const passOn = () => reading.warnings.push(...table.warnings.splice(0));
  passOn();
  const { timesOfRows } = table;
  if (timesOfRows)
    reading.periodTimes.set(file, () => {
      const times = timesOfRows();
      return new Map(table.text('period').map((label, row) => [label, times[row]]));
    });
  return {
    ...table,
    numbers(column, options) {
      const values = table.numbers(column, options);
      passOn();
      return values;
    },
  };
}

/** A column that we do not use may be a misspelt one that we would. */
export function warnOfOtherColumns(reading: Reading, table: Table, known: readonly string[]): void {
  const used = known.map((name) => table.indexOf(name));
  const others = table.header.filter((heading, index) => heading && !used.includes(index));
  if (others.length === 0) return;
  const message = `columns that are not used: ${listed(others.map(quote))}; the known ones are ${known.join(', ')}`;
  reading.warnings.push({ file: table.file, message });
}

/** A heading without the unit in brackets at its end. Other brackets may be part of a name. */
export function withoutUnit(heading: string): string {
  const at = Math.max(heading.lastIndexOf('('), heading.lastIndexOf('['));
  return at > 0 && unitOfHeading(heading.slice(at)) ? heading.slice(0, at).trim() : heading;
}
