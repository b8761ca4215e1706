import { InputError } from '../input-error.js';
import { TEXT_SETTINGS } from '../settings.js';
import { grouped, lineAt } from '../wording.js';

async function parseBlock(text: string, delimiter: string): Promise<string[][] | undefined> {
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

/**
 * Visits the rows of CSV text from offset `start`, each with its line. Blocks are parsed apart, since
 * fast-csv would scan all that follows an unclosed quote again with every chunk.
 */
export async function forEachRow(
  { text, start, delimiter, file }: { text: string; start: number; delimiter: string; file: string },
  visit: (cells: string[], line: number) => void,
): Promise<void> {
  let line = lineAt(text, start);
  for (let from = start; from < text.length; ) {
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
}
