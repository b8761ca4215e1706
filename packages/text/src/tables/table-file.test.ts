import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, it, vi } from 'vitest';
import { formatFault, InputError, readTable, withTableFile } from '../index.js';

// Pieces so small that a short file has a seam in every kind of place.
vi.mock('../settings.js', async (original) => {
  const { TEXT_SETTINGS } = await original<typeof import('../settings.js')>();
  return {
    TEXT_SETTINGS: {
      ...TEXT_SETTINGS,
      pieceBytes: 41,
      codePageSampleBytes: 40,
      csvBlockLength: 50,
      maxRowLength: 120,
    },
  };
});

const COLUMNS = ['item', 'price'];
const rows = (row: (n: number) => string, end = '\n') =>
  Array.from({ length: 90 }, (_, n) => row(n) + end).join('');
const PLAIN = `item,price\n${rows((n) => `tea ${n},${n}.5`)}`;
const bytes = (...parts: (string | number[])[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));

function saved(content: string | Buffer): string {
  const path = join(scratchFolder(), 'menu.csv');
  writeFileSync(path, content);
  return path;
}

function scanned(path: string) {
  return withTableFile(path, COLUMNS, async (table) => {
    const [prices, found, faults] = [table.numberColumn('price'), [], []];
    await table.scan(([, price]) => prices.see(price));
    await table.scan(([item, cell], line) => {
      const price = prices.read(cell);
      if (typeof price === 'string') faults.push({ file: table.file, line, message: price });
      found.push([line, item, price]);
    });
    if (faults.length > 0) throw new InputError(faults);
    return found;
  });
}

const refusal = (step: Promise<unknown>) =>
  step.then(
    () => 'accepted',
    (error) => error.faults.map(formatFault).join('\n'),
  );

async function whole(content: string | Buffer, path: string) {
  const table = await readTable(content, path, { required: COLUMNS });
  const [items, prices] = [table.text('item'), table.numbers('price')];
  return table.lines.map((line, row) => [line, items[row], prices[row]]);
}

it.each([
  ['plain text', PLAIN],
  ['no last line end', PLAIN.trim()],
  ['Windows line ends', PLAIN.replaceAll('\n', '\r\n')],
  ['old Mac line ends', PLAIN.replaceAll('\n', '\r')],
  [
    'titles, and other columns',
    `\uFEFF${'Our menu\n\n'.repeat(9)}Price (EUR);note;Item\n${rows((n) => `${n},5;; '=${n}`)}`,
  ],
  ['empty and short rows', `price\titem\n${rows((n) => `${n}\n\t\t`)}`],
  ['quoted line ends', `item,price\n${rows((n) => `"a,\n""${n}""",${n}`)}`],
  ['a decimal mark that only the last row shows', `item;price\n${rows(() => 'tea;1,234')}cake;2,5`],
  ['letters of several bytes', `item,price\n${rows((n) => `茶é\u0065\u0301\u00A0${n},1`)}`],
  ['UTF-16', Buffer.from(`\uFEFFitem,price\r\n${rows((n) => `🍰é${n},1`, '\r\n')}`, 'utf16le')],
  [
    'UTF-8 long before another code page',
    bytes(
      'item,price\n',
      'thé,1\n'.repeat(5),
      rows(() => 'tea,1'),
      [0xd7, 0xe0, 0xe9],
      ',1\n',
    ),
  ],
  ['a code page that shows late', bytes(PLAIN, [0xd7, 0xe0, 0xe9, 0xed, 0xe8, 0xea], ',1\n')],
  [
    'UTF-8 with one late Western letter',
    bytes(
      PLAIN,
      rows(() => 'thé,1'),
      'caf',
      [0xe9],
      ',1\n',
    ),
  ],
])('reads %s as readTable does', async (_, content) => {
  const path = saved(content);
  const found = await scanned(path);
  expect(found.length).toBeGreaterThanOrEqual(90);
  expect(found).toEqual(await whole(content, path));
});

it.each([
  ['menu.csv: is empty', ''],
  ['menu.csv:1: no column "price"', 'item,cost\n'],
  ['menu.csv:1: the header has more than one column "price"', 'item,price,price\n'],
  ['menu.csv:92: the row has 3 cells and the header 2', `${PLAIN}tea,1,5\n`],
  ['menu.csv:92: column "Price": "dear" is not a number', `${PLAIN.replace('price', 'Price')}tea,dear\n`],
  ['menu.csv:92: a quoted cell is not closed', `${PLAIN}"${PLAIN}`],
  ['a row is longer than the limit', `${PLAIN}${'x'.repeat(900)},1\n`],
  ['it holds zero bytes', `${PLAIN}\0`],
  ['is compressed with gzip', bytes([0x1f, 0x8b], PLAIN)],
])('refuses as readTable does: %s', async (fault, content) => {
  const path = saved(content);
  const message = await refusal(scanned(path));
  expect(message).toContain(fault);
  expect(message).toBe(await refusal(whole(content, path)));
});

it('refuses what is no file', async () => {
  const folder = scratchFolder();
  expect(await refusal(scanned(folder))).toBe(`${folder}: is a folder, not a file`);
  expect(await refusal(scanned(join(folder, 'absent')))).toContain('absent: no such file');
});

it('keeps to the file that it opened', async () => {
  const path = saved(PLAIN);
  let count = 0;
  await withTableFile(path, COLUMNS, (table) => {
    renameSync(saved('item,price\n'), path);
    return table.scan(() => count++);
  });
  expect(count).toBe(90);
});
