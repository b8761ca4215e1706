import { type Fault, InputError } from '@var/text';
import { GRID_SETTINGS } from '../settings.js';

/** Text from a file, short and printable enough for a message. */
export function quote(text: string): string {
  const shown = text.slice(0, GRID_SETTINGS.maxQuoteLength).replace(/\p{Cc}/gu, '?');
  return `"${shown}${text.length > GRID_SETTINGS.maxQuoteLength ? '…' : ''}"`;
}

/** What reading one file brings to light: a refusal, or one warning for each kind of approximation. */
export class Findings {
  private readonly kinds = new Map<string, { line?: number; count: number; examples: string[] }>();

  constructor(private readonly file: string | undefined) {}

  refuse(message: string, line?: number): never {
    throw new InputError({ file: this.file, line, message });
  }

  warn(message: string, line?: number): void {
    if (!this.kinds.has(message)) this.kinds.set(message, { line, count: 0, examples: [] });
  }

  /** Counts one more element that `message` is true of. The warning points at the first. */
  count(message: string, element: string | number, line?: number): void {
    const kind = this.kinds.get(message) ?? { line, count: 0, examples: [] };
    this.kinds.set(message, kind);
    if (kind.count++ < GRID_SETTINGS.examplesShown) kind.examples.push(String(element));
  }

  get warnings(): Fault[] {
    return Array.from(this.kinds, ([message, { line, count, examples }]) => {
      const list = examples.join(', ') + (count > examples.length ? ', …' : '');
      return { file: this.file, line, message: count ? `${message} (${count} in all: ${list})` : message };
    });
  }
}
