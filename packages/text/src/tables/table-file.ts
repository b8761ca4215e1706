import { withoutPasteMarks } from '../encodings/decode.js';
import { decodeInPieces } from '../encodings/decode-pieces.js';
import { withOpenFile } from '../files/read-bytes.js';
import { TEXT_SETTINGS } from '../settings.js';
import { quote, RowFaults } from '../wording.js';
import { cellText, tooManyCells, widthOf } from './cells.js';
import { type CsvText, forEachRow } from './csv-rows.js';
import { checkHeader, columnName, findColumn, findHeader } from './header.js';
import { DecimalMarks, numberReader } from './numbers.js';

/** A table that stays in its file. */
export interface TableFile {
  file: string;
  /**
   * Reads the file once, and visits each row that is not empty with its trimmed cells, in the order of the
   * columns asked for. `cells` is used again for the next row. A cell that is kept keeps its piece of the file
   * in memory, so keep a copy (`structuredClone`).
   */
  scan(visit: (cells: readonly string[], line: number) => void): Promise<void>;
  numberColumn(name: string): NumberColumn;
}

/** Reads the numbers of one column. Whether 1,234 is a decimal depends on all its cells, so `see` them first. */
export interface NumberColumn {
  see(cell: string): void;
  /** The value of a cell, or a message that says what is wrong with it. */
  read(cell: string): number | string;
}

type Pieces = () => AsyncGenerator<string>;

/** The text in which the header is looked for. */
async function topOf(pieces: Pieces): Promise<string> {
  let top = '';
  for await (const piece of pieces()) {
    top += piece;
    if (top.length > 2 * TEXT_SETTINGS.maxRowLength) break;
  }
  return top;
}

async function forEachRowIn(
  pieces: Pieces,
  from: Omit<CsvText, 'text'>,
  visit: (cells: string[], line: number) => void,
): Promise<void> {
  let rest = { ...from, text: '' };
  for await (const piece of pieces()) {
    rest.text += piece;
    const { start, line } = await forEachRow(rest, visit, { moreFollows: true });
    if (start > rest.start) rest = { ...rest, text: rest.text.slice(start), start: 0, line };
  }
  await forEachRow(rest, visit);
}

/**
 * Lends `work` a CSV file of any size, with these columns, named in lower case. It may take every form that
 * `readTable` knows, and gives the same faults.
 */
export function withTableFile<T>(
  path: string,
  columns: readonly string[],
  work: (table: TableFile) => Promise<T>,
): Promise<T> {
  const file = path;
  return withOpenFile(path, async (readAt) => {
    const decoded = await decodeInPieces(readAt, file);
    const pieces = async function* () {
      for await (const piece of decoded()) yield withoutPasteMarks(piece).normalize();
    };
    const { start, line: headerLine, delimiter } = findHeader(await topOf(pieces), file, columns, []);
    let header: string[] = [];

    async function scan(visit: Parameters<TableFile['scan']>[0]): Promise<void> {
      const [cells, faults] = [columns.map(() => ''), new RowFaults(file)];
      let places: number[] | undefined;
      await forEachRowIn(pieces, { start, line: headerLine, delimiter, file }, (row, line) => {
        const width = widthOf(row);
        if (width === 0) return;
        if (!places) {
          header = row.slice(0, width).map(cellText);
          const names = header.map(columnName);
          checkHeader(names, { file, line }, columns, []);
          places = columns.map((name) => findColumn(names, name));
        } else if (width > header.length) faults.add(line, tooManyCells(width, header, delimiter));
        else {
          for (let k = 0; k < places.length; k++) cells[k] = cellText(row[places[k]] ?? '');
          visit(cells, line);
        }
      });
      faults.throwAny();
    }

    function numberColumn(name: string): NumberColumn {
      const marks = new DecimalMarks();
      const read = numberReader(marks, { delimiter, small: false });
      const heading = () => header[findColumn(header.map(columnName), name)] ?? name;
      return {
        see: (cell) => marks.see(cell),
        read(cell) {
          const value = read(cell);
          return typeof value === 'number' ? value : `column ${quote(heading())}: ${value}`;
        },
      };
    }
    return work({ file, scan, numberColumn });
  });
}
