import { InputError } from '../input-error.js';
import { TEXT_SETTINGS } from '../settings.js';
import { quote } from '../wording.js';
import { timeColumns } from './split-times.js';

const DELIMITERS = [',', ';', '\t', '|'];
const TIME_NAMES = ['time', 'timestamp', 'datetime', 'date', 'date/time', 'date time', 'snapshot'];
const OTHER_NAMES = new Map([
  ['period', ['hour', ...TIME_NAMES, 'hour ending']],
  ['time', TIME_NAMES],
]);

/** A heading without case, quotes and a unit in brackets. */
export function columnName(heading: string): string {
  return heading.replaceAll('"', '').split(/[([]/, 1)[0].trim().toLowerCase();
}

/** Where the column stands among `names`, under its own name or else a usual other one; -1 if nowhere. */
export function findColumn(names: string[], column: string): number {
  const found = [column, ...(OTHER_NAMES.get(column) ?? [])].find((name) => names.includes(name));
  if (found !== undefined) return names.indexOf(found);
  return OTHER_NAMES.has(column) ? (timeColumns(names)?.date[0] ?? -1) : -1;
}

/** The header is the line near the top that, split at some delimiter, names the most of the columns. */
export function findHeader(
  text: string,
  file: string,
  required: readonly string[],
  optional: readonly string[],
  delimiters = DELIMITERS,
): { start: number; line: number; delimiter: string } {
  let best = { score: 0, start: 0, delimiter: ',', line: 0, content: '', missing: required };
  let [start, seen] = [0, 0];
  for (let line = 1; start < text.length && seen < TEXT_SETTINGS.maxTitleLines; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const content = text.slice(start, Math.min(end, start + TEXT_SETTINGS.maxRowLength)).trim();
    if (content) seen++;
    for (const delimiter of content ? delimiters : []) {
      const names = content.split(delimiter).map(columnName).filter(Boolean);
      const missing = required.filter((column) => findColumn(names, column) < 0);
      const known = [...required, ...optional].filter((column) => findColumn(names, column) >= 0).length;
      // Among lines that name equally many, the widest: "Date,2024-05-01" above a header is not one.
      const width = known > 0 ? 1 - 1 / (names.length + 1) : 0;
      const score = 1 + known + width + (missing.length === 0 ? optional.length : 0);
      if (score > best.score) best = { score, start, delimiter, line, content, missing };
    }
    start = end;
  }
  const needed = `a header with the columns ${required.join(', ')}`;
  if (best.score === 0) throw new InputError({ file, message: `is empty; it needs ${needed}` });
  if (best.missing.length === 0) return best;
  const message = `no column ${best.missing.map(quote).join(' or ')} in ${quote(best.content)}; the file needs ${needed}`;
  throw new InputError({ file, line: best.line, message });
}

/** Refuses a header, as it was parsed, that lacks a required column or has a known one twice. */
export function checkHeader(
  names: string[],
  { file, line }: { file: string; line: number },
  required: readonly string[],
  optional: readonly string[],
): void {
  for (const name of [...required, ...optional]) {
    const index = findColumn(names, name);
    const isMissing = index < 0 && required.includes(name);
    if (isMissing || (index >= 0 && names.lastIndexOf(names[index]) !== index)) {
      const message = `the header has ${isMissing ? 'no' : 'more than one'} column ${quote(name)}`;
      throw new InputError({ file, line, message });
    }
  }
}
