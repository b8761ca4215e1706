import { GRID_SETTINGS } from '../settings.js';
import type { Findings } from './findings.js';

/** Text with `\n` for every line end, and without a byte-order mark or DOS's end-of-file mark. */
export function plainLines(text: string): string {
  const start = text.startsWith('\uFEFF') ? 1 : 0;
  const mark = text.lastIndexOf('\x1a');
  const end = mark >= 0 && text.slice(mark + 1).trim() === '' ? mark : text.length;
  return text.slice(start, end).replace(/\r\r?\n|\r/g, '\n');
}

/** The lines of a text with their numbers, one at a time. */
export function* numberedLines(
  text: string,
  findings: Findings,
): Generator<{ text: string; line: number }, undefined> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end - start > GRID_SETTINGS.maxLineLength)
      findings.refuse(`the line is longer than the limit of ${GRID_SETTINGS.maxLineLength} characters`, line);
    yield { text: text.slice(start, end), line };
    start = end + 1;
  }
}
