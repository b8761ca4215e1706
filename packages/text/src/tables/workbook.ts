import { InputError } from '../input-error.js';
import { TEXT_SETTINGS } from '../settings.js';
import { listed, quote, suggest } from '../wording.js';

/** A sheet as tab-separated text, with a line for each row. */
interface Sheet {
  name: string;
  text: string;
}

const MS_PER_MINUTE = 60_000;
/** A spreadsheet counts a time of day, or a duration, from here. */
const DAY_ZERO_MS = Date.UTC(1899, 11, 30);

/** The file and the sheet of a reference such as `book.xlsx#Load`. Any other reference is a file alone. */
export function splitSheet(reference: string): { path: string; sheet?: string } {
  const [, path, sheet] = /^(.*?\.xls[xm])#(.+)$/i.exec(reference) ?? [];
  return path === undefined ? { path: reference } : { path, sheet };
}

function timeText(date: Date): string {
  const ms = Math.round(date.getTime() / 1000) * 1000;
  if (!(Math.abs(ms) < Date.UTC(9999, 0))) return '#DATE';
  if (ms >= Date.UTC(1900, 2))
    return new Date(ms)
      .toISOString()
      .replace('T', ' ')
      .replace(/(?::00)?\.000Z$/, '');
  const minutes = Math.round((ms - DAY_ZERO_MS) / MS_PER_MINUTE);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

function cellText(cell: unknown): string {
  // A spreadsheet shows 15 digits, and its 0.1 + 0.2 is 0.3.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  if (cell instanceof Date) return timeText(cell);
  const text = String(cell ?? '').replace(/[\t\r\n\0]+/g, ' ');
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Nothing for an archive that is no workbook. */
async function parseSheets(content: Uint8Array): Promise<Sheet[] | undefined> {
  const { unzipSync } = await import('fflate');
  let [isWorkbook, bytes] = [false, 0];
  unzipSync(content, {
    filter({ name, originalSize }) {
      isWorkbook ||= name === 'xl/workbook.xml';
      if (/\.(?:xml|rels)$/.test(name)) bytes += originalSize;
      return false;
    },
  });
  if (!isWorkbook) return undefined;
  const { maxWorkbookBytes } = TEXT_SETTINGS;
  if (bytes > maxWorkbookBytes)
    throw new InputError({
      message: `unpacks to more than the limit of ${maxWorkbookBytes / 2 ** 20} MiB; save the sheet as CSV`,
    });
  const { default: readWorkbook } = await import('read-excel-file/universal');
  const sheets = await readWorkbook(new Uint8Array(content).buffer);
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    text: data.map((row) => row.map(cellText).join('\t')).join('\n'),
  }));
}

/** Several tables of a study may be sheets of one workbook. */
const parsed = new WeakMap<Uint8Array, Promise<Sheet[] | undefined>>();

async function sheetsOf(content: Uint8Array, file: string): Promise<Sheet[] | undefined> {
  if (!parsed.has(content)) parsed.set(content, parseSheets(content));
  try {
    return await parsed.get(content);
  } catch (error) {
    if (error instanceof InputError) throw new InputError({ file, message: error.message });
    if (!/\.xls[xm](?:#|$)/i.test(file)) return undefined;
    throw new InputError({ file, message: 'is a damaged workbook, or was cut short; save it again' });
  }
}

/**
 * The text of the sheet that `file` names after a `#`; nothing if the content is no workbook. Without a name,
 * it is the only sheet that has any cell, or else the only one that `fits`. A formula gives its stored value.
 */
export async function sheetText(
  content: string | Uint8Array,
  file: string,
  fits: (text: string) => boolean,
): Promise<string | undefined> {
  const isZip = typeof content !== 'string' && content[0] === 0x50 && content[1] === 0x4b && content[2] === 3;
  const sheets = isZip ? await sheetsOf(content, file) : undefined;
  if (!sheets) return undefined;
  const { sheet: wanted } = splitSheet(file);
  if (wanted !== undefined) {
    const spelled = (name: string) => name.trim().normalize().toLowerCase();
    const named = sheets.find(({ name }) => spelled(name) === spelled(wanted));
    if (named) return named.text;
    throw new InputError({
      file,
      message: `has no sheet ${quote(wanted)}; ${suggest(
        wanted,
        sheets.map(({ name }) => name),
      )}`,
    });
  }
  const filled = sheets.filter(({ text }) => text.trim() !== '');
  const fitting = filled.length > 1 ? filled.filter(({ text }) => fits(text)) : filled;
  if (fitting.length === 1 || filled.length === 0) return fitting[0]?.text ?? '';
  const names = (fitting.length > 0 ? fitting : filled).map(({ name }) => name);
  throw new InputError({
    file,
    message: `has the sheets ${listed(names.map(quote))}; name one after the file, as in #${names[0]}`,
  });
}
