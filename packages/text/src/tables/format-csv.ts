export type CsvRow = readonly (string | number)[];

const FORMULA_START = /^'*[=+\-@\t\r]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** A spreadsheet takes a cell that starts with an apostrophe as text. */
function guard(cell: string | number): string {
  if (typeof cell === 'number') return String(cell);
  return FORMULA_START.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
}

export function unguard(cell: string): string {
  return cell[0] === "'" && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}

/** Each row as CSV, without a line end, for a writer that repeats the same labels many times. */
export async function formatCsvRows(rows: readonly CsvRow[]): Promise<string[]> {
  if (rows.length === 0) return [];
  const { writeToString } = await import('fast-csv');
  // fast-csv drops zero bytes from cells, so one can only be the end of a row.
  const guarded = rows.map((row) => row.map(guard));
  return (await writeToString(guarded, { rowDelimiter: '\0' })).split('\0');
}

/**
 * CSV text of the rows, the header among them. Numbers keep their full precision. Text that a spreadsheet
 * would run as a formula gets a leading apostrophe, which `readTable` takes off again.
 */
export async function formatCsv(rows: readonly CsvRow[]): Promise<string> {
  return (await formatCsvRows(rows)).map((row) => `${row}\n`).join('');
}
