import { InputError } from '../input-error.js';
import { TEXT_SETTINGS } from '../settings.js';
import { grouped, lineAt } from '../wording.js';

async function parseBlock(text: string, delimiter: string): Promise<string[][] | undefined> {
  // Without quotes there is nothing to parse, and splitting is several times as fast.
  if (!text.includes('"')) {
    const lines = (text.endsWith('\n') ? text.slice(0, -1) : text).split('\n');
    return lines.map((line) => line.split(delimiter));
  }
  const { parse } = await import('fast-csv');
  const rows: string[][] = [];
  return new Promise((resolve) => {
    parse({ delimiter })
      .on('data', (row: string[]) => rows.push(row))
      .on('error', () => resolve(undefined))
      .on('end', () => resolve(rows))
      .end(text);
  });
}

/** The end of the first line past a block's length that does not end inside quotes. */
function blockEnd(text: string, start: number): number {
  const lineEnd = (from: number) => text.indexOf('\n', from) + 1 || text.length;
  const quotes = (from: number, to: number) => text.slice(from, to).split('"').length - 1;
  const plainEnd = lineEnd(start + TEXT_SETTINGS.csvBlockLength);
  if (plainEnd - start > TEXT_SETTINGS.csvBlockLength + TEXT_SETTINGS.maxRowLength) return plainEnd;
  let [end, count] = [plainEnd, quotes(start, plainEnd)];
  while (count % 2 === 1 && end < text.length) {
    const next = lineEnd(end);
    if (next - plainEnd > TEXT_SETTINGS.csvBlockLength) return plainEnd;
    count += quotes(end, next);
    end = next;
  }
  return end;
}

/** fast-csv does not say where it failed: it is the first line that fails alone. */
async function firstBadLine(block: string, delimiter: string): Promise<number> {
  for (const [index, line] of block.split('\n').entries()) {
    if (line.includes('"') && !(await parseBlock(line, delimiter))) return index;
  }
  return 0;
}

/** CSV text, and the offset and line at which its next row starts. */
export interface CsvText {
  text: string;
  start: number;
  line: number;
  delimiter: string;
  file: string;
}

/** With this much text after its start, a block ends where it would in the whole file. */
const LOOKAHEAD = 2 * TEXT_SETTINGS.csvBlockLength + TEXT_SETTINGS.maxRowLength;

/**
 * Visits the rows of CSV text, each with its line, and gives where it stopped: before the end, if more text
 * follows. Blocks are parsed apart, since fast-csv would scan all that follows an unclosed quote again with every chunk.
 */
export async function forEachRow(
  { text, start, line, delimiter, file }: CsvText,
  visit: (cells: string[], line: number) => void,
  { moreFollows = false } = {},
): Promise<Pick<CsvText, 'start' | 'line'>> {
  let from = start;
  while (from < text.length - (moreFollows ? LOOKAHEAD : 0)) {
    const block = text.slice(from, blockEnd(text, from));
    if (block.length > TEXT_SETTINGS.csvBlockLength + TEXT_SETTINGS.maxRowLength) {
      const message = `a row is longer than the limit of ${grouped(TEXT_SETTINGS.maxRowLength)} characters`;
      throw new InputError({ file, line: line + lineAt(block, TEXT_SETTINGS.csvBlockLength) - 1, message });
    }
    const rows = await parseBlock(block, delimiter);
    if (!rows) {
      const message = 'a quoted cell is not closed, or text follows its closing quote';
      throw new InputError({ file, line: line + (await firstBadLine(block, delimiter)), message });
    }
    const hasQuotes = block.includes('"');
    for (const cells of rows) {
      visit(cells, line++);
      if (hasQuotes) for (const cell of cells) line += lineAt(cell, cell.length) - 1;
    }
    from += block.length;
  }
  return { start: from, line };
}
