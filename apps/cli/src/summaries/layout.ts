import type { Paragraph } from '../terminal/result.js';
import { defuse } from '../terminal/streams.js';
import { decimal } from './numbers.js';

/** A heading and how to fill its cells. Numbers stand on the right. */
export type Column<Row> = [heading: string, cell: (row: Row) => string, align?: 'right'];

const INDENT = '  ';

/** The first `most` rows in columns, under a title; nothing at all without rows. */
export function table<Row>(title: string, rows: Row[], columns: Column<Row>[], most = Infinity): Paragraph {
  if (rows.length === 0) return [];
  const cells = [
    columns.map(([heading]) => heading),
    ...rows.slice(0, most).map((row) => columns.map(([, cell]) => defuse(cell(row)))),
  ];
  const widths = columns.map((_, k) => cells.reduce((width, row) => Math.max(width, row[k].length), 0));
  const pad = (text: string, k: number) =>
    columns[k][2] ? text.padStart(widths[k]) : text.padEnd(widths[k]);
  const lines = cells.map((row) => INDENT + row.map(pad).join('  ').trimEnd());
  return [title, ...lines, ...remainder(rows.length - most)];
}

/** The first `most` items under a title, each on its own lines; nothing at all without items. */
export function list<Item>(
  title: string,
  items: Item[],
  lines: (item: Item, index: number) => string[],
  most = Infinity,
): Paragraph {
  if (items.length === 0) return [];
  const shown = items.slice(0, most).flatMap(lines);
  return [title, ...shown.map((line) => INDENT + line), ...remainder(items.length - most)];
}

/** "a, b, c and 4 more". */
export function inline(items: string[], most = 6): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${decimal(items.length - most)} more` : shown;
}

function remainder(hidden: number): string[] {
  return hidden > 0 ? [`${INDENT}and ${decimal(hidden)} more (--json has all)`] : [];
}
