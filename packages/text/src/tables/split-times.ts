import { quote, RowFaults } from '../wording.js';
import { timeReadings } from './times.js';

/** A table's cells, with its headings as `columnName` gives them. */
interface Columns {
  file: string;
  header: string[];
  names: string[];
  columns: string[][];
  lines: number[];
}

const MINUTES_PER_DAY = 24 * 60;
const MS_PER_MINUTE = 60_000;
const CLOCKS = ['period', 'hour ending', 'hour', 'time'];
const TIMESTAMP = /^.{0,20}\d[-/.]\w.{0,20}:\d/;
const MIDNIGHT = /[ T]0?0:00(?::00)?$/;
/** Into how many periods markets cut a day, beside 24. */
const PERIODS_PER_DAY = [48, 96, 144, 288];

/** The places of the columns that spell a time together: the date in one or three, then the time of day, if any. */
export function timeColumns(names: string[]): { date: number[]; clock: number; minute: number } | undefined {
  const parts = ['year', 'month', 'day'].map((name) => names.indexOf(name));
  const clock = names.indexOf(CLOCKS.find((name) => names.includes(name)) ?? '\0');
  const date = parts.includes(-1)
    ? clock >= 0 && names.includes('date')
      ? [names.indexOf('date')]
      : undefined
    : parts;
  return date && { date, clock, minute: names.indexOf('minute') };
}

/** Minutes after midnight at which each row's period starts. Periods and hours that reach 24 count from 1. */
function startsOf(cells: string[], heading: string): number[] {
  const counts = cells.map((cell) =>
    /^\d{1,3}(?:[.,]0+)?$/.test(cell) ? Number.parseInt(cell, 10) : Number.NaN,
  );
  const most = counts.reduce((top, count) => Math.max(top, count || 0), 0);
  const first =
    !counts.includes(0) && (heading === 'period' || heading === 'hour ending' || most >= 24) ? 1 : 0;
  const perDay = (heading === 'period' && PERIODS_PER_DAY.find((count) => count === most + 1 - first)) || 24;
  return cells.map((cell, row) => {
    const [, hours, minutes] = /^(\d\d?):(\d\d)(?::00)?$/.exec(cell) ?? [];
    if (hours !== undefined)
      return 60 * (Number(hours) - Number(heading === 'hour ending')) + Number(minutes);
    return counts[row] - first < perDay ? ((counts[row] - first) * MINUTES_PER_DAY) / perDay : Number.NaN;
  });
}

/** Each row's time as `2024-01-31 13:00`, from the columns that `timeColumns` finds. Throws for rows that spell none. */
function joinTimes(
  { file, names, columns, lines }: Columns,
  { date, clock, minute }: NonNullable<ReturnType<typeof timeColumns>>,
): string[] {
  const dates = lines.map((_, row) =>
    date.map((column) => columns[column][row].replace(/^(\d+)[.,]0+$/, '$1')).join('-'),
  );
  const [midnights, other] = timeReadings(dates);
  const starts = clock < 0 ? undefined : startsOf(columns[clock], names[clock]);
  const faults = new RowFaults(file);
  const times = lines.map((line, row) => {
    const time =
      midnights[row] +
      ((starts?.[row] ?? 0) + (minute < 0 ? 0 : Number(columns[minute][row]))) * MS_PER_MINUTE;
    if (Number.isNaN(midnights[row]) || (date.length === 3 && !/^\d{4}-/.test(dates[row])))
      faults.add(line, `${quote(dates[row])} is not a date; if the row is a total, take it out`);
    else if (other && other[row] !== midnights[row])
      faults.add(line, `${quote(dates[row])} may have the day or the month first; write dates as 2024-01-31`);
    else if (!(Math.abs(time - midnights[row]) <= 2 * MINUTES_PER_DAY * MS_PER_MINUTE))
      faults.add(
        line,
        `${quote(columns[clock < 0 ? minute : clock][row])} is no time of the day; where the clocks change, give times with their offset`,
      );
    else return new Date(time).toISOString().slice(0, 16).replace('T', ' ');
    return '';
  });
  faults.throwAny();
  return times;
}

/** Whether one label stands beside different dates, so that it cannot name a period alone. */
function repeatsAcrossDates(labels: string[], dates: string[][]): boolean {
  const rowOf = new Map<string, number>();
  return labels.some((label, row) => {
    const first = rowOf.get(label) ?? row;
    rowOf.set(label, first);
    return dates.some((column) => column[row] !== column[first]);
  });
}

/**
 * Puts the time that several columns spell into the first of them, under the name that is `wanted`, and clears the
 * headings of the others. Periods that are unique as they stand keep their labels; their times are then given back.
 */
export function joinTimeColumns(table: Columns, wanted: readonly string[]): (() => string[]) | undefined {
  const { header, names, columns } = table;
  const name = ['period', 'time'].find((one) => wanted.includes(one));
  const places = name && timeColumns(names);
  if (!places) return undefined;
  const { date, clock, minute } = places;
  // A column with whole timestamps needs no other.
  const hasTimestamps = (column = -1) =>
    columns[column]?.some((cell) => TIMESTAMP.test(cell) && !MIDNIGHT.test(cell));
  const stamps =
    name === 'time' || clock < 0
      ? ['time', 'timestamp', 'datetime', 'date'].map((one) => names.indexOf(one))
      : [];
  if ([clock, ...stamps, ...date].some(hasTimestamps)) return undefined;
  const parts = [...date, minute].filter((column) => column >= 0);
  const isNeeded =
    name === 'time' ||
    clock < 0 ||
    repeatsAcrossDates(
      // Scenarios may be days of the past, which share their hours.
      columns[clock].map((cell, row) => `${columns[names.indexOf('scenario')]?.[row]} ${cell}`),
      parts.map((column) => columns[column]),
    );
  const given = { ...table, names: [...names] };
  const times = isNeeded ? joinTimes(given, places) : undefined;
  for (const column of times ? [...parts, clock] : parts)
    if (column >= 0) header[column] = names[column] = '';
  if (!times) return () => joinTimes(given, places);
  [header[date[0]], names[date[0]], columns[date[0]]] = [name, name, times];
}
