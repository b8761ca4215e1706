import { unguard } from './format-csv.js';

export const cellText = (cell: string): string => unguard(cell.trim());

/** How many cells a row has, without the empty ones at its end. */
export function widthOf(row: string[]): number {
  let width = row.length;
  while (width > 0 && row[width - 1].trim() === '') width--;
  return width;
}

export function tooManyCells(width: number, header: string[], delimiter: string): string {
  const hint = delimiter === ',' ? '; with decimal commas, separate the cells by semicolons' : '';
  return `the row has ${width} cells and the header ${header.length}${hint}`;
}
