import { TEXT_SETTINGS } from '../settings.js';

type DateOrder = 'day-first' | 'month-first';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
/** A spreadsheet's count of days, for the years 1982 to 2064. */
const SERIAL_DAY = /^[3-5]\d{4}(?:[.,]\d+)?$/;
const SERIAL_DAY_OF_1970 = 25_569;
const CLOCK =
  /(?:^|[T\s,_]+)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(z|utc|gmt)?\s*(?:([+-])(\d\d?):?(\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;

/** Year, month and day of a date without its clock time. */
function dateParts(date: string, order: DateOrder): number[] | undefined {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(date);
  if (compact) return compact.slice(1).map(Number);
  const words = date
    .toLowerCase()
    .replace(WEEKDAY, '')
    .replace(/(?<=\d)(?:st|nd|rd|th)\b/, '');
  const parts = words.split(/[-/.,\s年月日]+/).filter(Boolean);
  if (parts.length !== 3) return undefined;
  const named = parts.findIndex((part) => part.length >= 3 && MONTHS.some((month) => month.startsWith(part)));
  if (!parts.every((part, index) => index === named || /^(?:\d\d?|\d{4})$/.test(part))) return undefined;
  const [a, b, c] = parts.map((part, index) =>
    index === named ? MONTHS.findIndex((month) => month.startsWith(part)) + 1 : Number(part),
  );
  if (named !== 0 && parts[0].length === 4) return [a, b, c];
  if (named === 2 || parts[2].length === 1) return undefined;
  const year = parts[2].length === 4 ? c : c + (c < 70 ? 2000 : 1900);
  // Nobody writes the month first with dots.
  const isMonthFirst = named === 0 || (named < 0 && order === 'month-first' && !date.includes('.'));
  return isMonthFirst ? [year, a, b] : [year, b, a];
}

/** Milliseconds since 1970, or NaN. A time without an offset is taken as UTC, whatever the machine's zone. */
function parseTime(text: string, order: DateOrder): number {
  if (text.length > TEXT_SETTINGS.maxTimeLength) return Number.NaN;
  if (SERIAL_DAY.test(text))
    return 1000 * Math.round((Number(text.replace(',', '.')) - SERIAL_DAY_OF_1970) * 86_400);
  const spelled = text.replace(
    /^(\d{8})T?(\d\d)(\d\d)(\d\d)?(?=$|[Z+-])/,
    (_, d, h, m, s) => `${d} ${h}:${m}:${s ?? '00'}`,
  );
  const clock = CLOCK.exec(spelled);
  const date = dateParts(clock ? spelled.slice(0, clock.index) : spelled, order);
  if (!date) return Number.NaN;
  const [year, month, day] = date;
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) return Number.NaN;
  if (!clock) return midnight.getTime();
  const [, hours, minutes, seconds = '0', half, , sign, zoneHours = 0, zoneMinutes = 0] = clock;
  if (half && Number(hours) > 12) return Number.NaN;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const [minute, second] = [hour * 60 + Number(minutes), Number(seconds.replace(',', '.'))];
  if (Number(minutes) > 59 || second >= 60 || minute > 24 * 60) return Number.NaN;
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return midnight.getTime() + (minute - offset) * 60_000 + Math.round(second * 1000);
}

/** The readings of a column of times that leave the fewest unread: two where day and month may be swapped. */
export function timeReadings(cells: readonly string[]): Float64Array[] {
  const [dayFirst, monthFirst] = (['day-first', 'month-first'] as const).map((order) =>
    Float64Array.from(cells, (cell) => parseTime(cell, order)),
  );
  if (dayFirst.every((time, row) => Object.is(time, monthFirst[row]))) return [dayFirst];
  const lead = monthFirst.filter(Number.isNaN).length - dayFirst.filter(Number.isNaN).length;
  return lead === 0 ? [dayFirst, monthFirst] : [lead > 0 ? dayFirst : monthFirst];
}

/** A month's name, in the languages of most spreadsheets, beside a day or a year: 01-Feb, Jan-43, 1. Mai. */
const MONTH =
  '(?:jan|ene|gen|feb|f[eé]v|m[aä]r|mrz|apr|abr|avr|ma[iyg]|jun|jui|giu|jul|lug|aug|ago|aoû|sep|set|o[ckut]t|nov|d[eéi][cz]|[а-я]{3})\\p{L}*\\.?';
const SHORT_DATE = new RegExp(
  `^(?:\\d\\d?[-./ ]+${MONTH}|${MONTH}[-./ ]+\\d{1,4}|\\d\\d?月\\d\\d?日)$`,
  'iu',
);

/** Whether a cell is what a spreadsheet makes of a name such as 2-1. */
export function isSpreadsheetDate(cell: string): boolean {
  if (cell.length > TEXT_SETTINGS.maxTimeLength) return false;
  return SHORT_DATE.test(cell) || !Number.isNaN(timeReadings([cell])[0][0]);
}
