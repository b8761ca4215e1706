import type { OutputOptions } from '../options.js';
import { messages } from './messages.js';
import { writeOutput } from './streams.js';

/** Lines that belong together. An empty one is left out. */
export type Paragraph = string[];

/** Prints a command's result: `data` for programs, or its summary for people. */
export function printResult(
  { json, quiet }: OutputOptions,
  data: unknown,
  summarise: () => Paragraph[],
): void {
  messages.endProgress();
  if (json) writeOutput(`${JSON.stringify(data, null, 2)}\n`);
  else if (!quiet) {
    const paragraphs = summarise().filter((lines) => lines.length > 0);
    const joined = (lines: Paragraph) => lines.map((line) => `${line.replaceAll('\n', ' ')}\n`).join('');
    writeOutput(paragraphs.map(joined).join('\n'));
  }
}
