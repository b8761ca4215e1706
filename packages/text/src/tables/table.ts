import { decode, withoutPasteMarks } from '../encodings/decode.js';
import { type Fault, InputError } from '../input-error.js';
import { TEXT_SETTINGS } from '../settings.js';
import { grouped, lineAt, quote, RowFaults } from '../wording.js';
import { cellText, tooManyCells, widthOf } from './cells.js';
import { type CsvText, forEachRow } from './csv-rows.js';
import { checkHeader, columnName, findColumn, findHeader } from './header.js';
import { type NumberOptions, readNumbers } from './number-column.js';
import { joinTimeColumns } from './split-times.js';
import { timeReadings } from './times.js';
import { withUnitsOf } from './units.js';
import { sheetText } from './workbook.js';

/** The columns to look for, in lower case. They tell the header from the titles above it. */
export interface TableColumns {
  required: readonly string[];
  optional?: readonly string[];
}

/** A table by columns, without its empty rows. A column is asked for by its name or its place in `header`. */
export interface Table {
  file: string;
  header: string[];
  /** The line in the file of each row. */
  lines: number[];
  /** It grows as columns are read. */
  warnings: Fault[];
  /** Where date columns stand beside periods that are unique without them: the time of each row. Throws like `times`. */
  timesOfRows?: () => string[];
  /** The place of a column in `header`, or -1. */
  indexOf(name: string): number;
  /** Trimmed cells; empty ones for a column that is not there. */
  text(column: string | number): string[];
  /** Throws an `InputError` that names the cells that are not numbers. */
  numbers(column: string | number, options?: NumberOptions): Float64Array;
  /** Milliseconds since 1970; a time without an offset is taken as UTC. Throws like `numbers`. */
  times(column: string | number): Float64Array;
}

interface Cells {
  header: string[];
  headerLine: number;
  columns: string[][];
  lines: number[];
}

/** In a sheet no separator can have slipped, so cells to the right of the header are only notes. */
async function readCells(source: CsvText, isSheet: boolean): Promise<Cells> {
  const { text, file, delimiter } = source;
  const table: Cells = { header: [], headerLine: 0, columns: [], lines: [] };
  const faults = new RowFaults(file);
  await forEachRow(source, (row, line) => {
    const width = widthOf(row);
    if (width === 0) return;
    const withUnits = table.headerLine > 0 && table.lines.length === 0 && withUnitsOf(row, table.header);
    if (withUnits) table.header = withUnits;
    else if (table.headerLine === 0) {
      table.header = row.slice(0, width).map(cellText);
      table.columns = table.header.map(() => []);
      table.headerLine = line;
      if ((lineAt(text, text.length - 1) - line) * width > TEXT_SETTINGS.maxTableCells) {
        throw new InputError({
          file,
          message: `has more than the limit of ${grouped(TEXT_SETTINGS.maxTableCells)} cells`,
        });
      }
    } else if (isSheet && widthOf(row.slice(0, table.header.length)) === 0) {
      return;
    } else if (width > table.header.length && !isSheet) {
      faults.add(line, tooManyCells(width, table.header, delimiter));
    } else {
      table.lines.push(line);
      table.columns.forEach((column, index) => {
        const [cell, above] = [index < width ? cellText(row[index]) : '', column.at(-1)];
        // A label that repeats is stored once.
        column.push(cell === above ? above : cell);
      });
    }
  });
  faults.throwAny();
  return table;
}

function hasHeader(text: string, required: readonly string[]): boolean {
  try {
    return Boolean(findHeader(text, '', required, [], ['\t']));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * Reads CSV as people save it: in any usual encoding, with commas, semicolons, tabs or bars, titles above
 * the header, empty rows, and headings in any case and order. An .xlsx workbook is read alike; `fileName` may end in
 * `#Sheet`. A `period` or `time` that is spelt in several columns becomes one, and the others lose their headings.
 */
export async function readTable(
  content: string | Uint8Array,
  fileName: string,
  { required, optional = [] }: TableColumns,
): Promise<Table> {
  const file = fileName;
  const sheet = await sheetText(content, file, (text) => hasHeader(text, required));
  const decoded = decode(sheet ?? content, file);
  const isSheet = sheet !== undefined;
  const source = withoutPasteMarks(decoded.text).normalize();
  const { start, line, delimiter } = findHeader(
    source,
    file,
    required,
    optional,
    isSheet ? ['\t'] : undefined,
  );
  const { header, headerLine, columns, lines } = await readCells(
    {
      text: source,
      start,
      line,
      delimiter,
      file,
    },
    isSheet,
  );
  const names = header.map(columnName);
  const indexOf = (name: string) => findColumn(names, name);
  checkHeader(names, { file, line: headerLine }, required, optional);
  const timesOfRows = joinTimeColumns({ file, header, names, columns, lines }, [...required, ...optional]);

  const place = (column: string | number) => (typeof column === 'number' ? column : indexOf(column));
  const heading = (column: string | number) => header[place(column)] ?? String(column);
  const text = (column: string | number) => columns[place(column)] ?? lines.map(() => '');

  const { warnings } = decoded;

  function numbers(column: string | number, options: NumberOptions = {}): Float64Array {
    const cells = text(column);
    return readNumbers(
      { file, heading: heading(column), headerLine, cells, lines, delimiter, isSheet },
      options,
      warnings,
    );
  }

  function times(column: string | number): Float64Array {
    const [cells, faults] = [text(column), new RowFaults(file)];
    const [reading, other] = timeReadings(cells);
    const fail = (row: number, cause: string) =>
      faults.add(lines[row], `${quote(cells[row])} ${cause}; write times as 2024-01-31T13:00`);
    reading.forEach((time, row) => {
      if (Number.isNaN(time)) fail(row, 'is not a date');
    });
    faults.throwAny();
    if (other)
      fail(
        reading.findIndex((time, row) => time !== other[row]),
        'may have the day or the month first',
      );
    faults.throwAny();
    return reading;
  }

  return {
    file,
    header,
    lines,
    warnings,
    indexOf,
    text,
    numbers,
    times,
    ...(timesOfRows && { timesOfRows }),
  };
}
