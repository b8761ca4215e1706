import { distance } from 'fastest-levenshtein';
import { type Fault, InputError } from './input-error.js';
import { TEXT_SETTINGS } from './settings.js';

/** A user's text inside a message: short, on one line, without control characters. */
export function quote(text: string): string {
  return JSON.stringify(
    text.length > TEXT_SETTINGS.maxQuoteLength ? `${text.slice(0, TEXT_SETTINGS.maxQuoteLength)}…` : text,
  );
}

/** 12,345, without the cost of loading a locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 line", "2 lines". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** "a, b, c and 4 more". */
export function listed(items: readonly (string | number)[], most = 8): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${grouped(items.length - most)} more` : shown;
}

/** The known word that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, TEXT_SETTINGS.maxQuoteLength).toLowerCase();
  let [best, least]: [string | undefined, number] = [undefined, Infinity];
  for (const candidate of known) {
    const meant = candidate.slice(0, TEXT_SETTINGS.maxQuoteLength).toLowerCase();
    const edits = distance(typed, meant);
    const isPart =
      Math.min(typed.length, meant.length) >= 3 && (meant.includes(typed) || typed.includes(meant));
    const isClose = edits <= Math.max(2, meant.length / 3) && edits < meant.length;
    if ((isClose || isPart) && edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** The end of a message about an unknown word: the nearest known one, or else the choice. */
export function suggest(word: string, known: readonly string[]): string {
  const near = nearest(word, known.slice(0, 1000));
  if (near !== undefined) return `did you mean ${quote(near)}?`;
  return known.length > 0 ? `the choices are ${listed(known, 16)}` : 'there are none';
}

/** Faults of one kind in one file. A file that is wrong in every row gets the first few and a count. */
export class RowFaults {
  private readonly first: Fault[] = [];
  private count = 0;

  constructor(private readonly file: string) {}

  add(line: number | undefined, message: string): void {
    if (++this.count <= TEXT_SETTINGS.maxFaultsOfAKind) this.first.push({ file: this.file, line, message });
  }

  list(): Fault[] {
    const more = this.count - this.first.length;
    if (more === 0) return this.first;
    return [...this.first, { file: this.file, message: `and ${grouped(more)} more like these` }];
  }

  throwAny(): void {
    if (this.count > 0) throw new InputError(this.list());
  }
}

/** The line, from 1, on which the character at `offset` stands. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
