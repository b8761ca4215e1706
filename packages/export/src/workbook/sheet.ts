import type { Cell, SheetData } from 'write-excel-file/node';
import { SETTINGS } from '../settings.js';

const { maxRows, maxCellLength, maxColumnWidth } = SETTINGS.workbook;

/** A header, with its unit; how to fill its cells; and the format in which a number is shown. */
export type Column<Row> = [header: string, cell: (row: Row) => string | number | undefined, format?: string];

export interface Sheet {
  sheet: string;
  data: SheetData;
  columns: { width: number }[];
  stickyRowsCount: number;
}

/** A table under one row of headers. A column that is `false` is left out. */
export function sheet<Row>(name: string, rows: Row[], wanted: (Column<Row> | false)[]): Sheet {
  const columns = wanted.filter((column) => column !== false);
  const shown = rows.slice(0, maxRows - 2).map((row) => columns.map(([, cell]) => cell(row)));
  if (shown.length < rows.length) shown.push([`${rows.length - shown.length} more rows do not fit`]);
  const widthOf = (header: string, k: number) =>
    shown.reduce(
      (width, row) => Math.max(width, typeof row[k] === 'string' ? row[k].length : 0),
      header.length,
    );
  return {
    sheet: name,
    data: [
      columns.map(([header]) => ({ value: header, fontWeight: 'bold' })),
      ...shown.map((row) => row.map((value, k) => cellOf(value, columns[k][2]))),
    ],
    columns: columns.map(([header], k) => ({
      width: Math.min(Math.max(widthOf(header, k), 8) + 2, maxColumnWidth),
    })),
    stickyRowsCount: 1,
  };
}

/** Text gets the format `@`, so that "=1+1" or "3-1" stays text even when someone edits its cell. */
function cellOf(value: string | number | undefined, format?: string): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? { type: Number, value, format } : null;
  if (!value) return null;
  // A spreadsheet reads _x000D_ as a character's code, unless its underscore is written in that way.
  const text = value.slice(0, maxCellLength).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return { type: String, value: text, format: '@', wrap: text.length > maxColumnWidth, alignVertical: 'top' };
}
