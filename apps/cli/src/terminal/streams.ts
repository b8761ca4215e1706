import { unwritable } from '@var/model';

/** Control characters other than the line feed, and those that reverse the direction of text. */
const UNSAFE = /[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would obey. JSON keeps its meaning, since the spelling is JSON's own. */
export function defuse(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function writeOutput(text: string): void {
  process.stdout.write(defuse(text));
}

export function writeError(text: string): void {
  process.stderr.write(defuse(text));
}

/** A reader that has seen enough, such as `head`, is no fault and does not change the exit status. */
export function ignoreClosedPipes(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw unwritable(error, 'standard output');
  });
  // There is nowhere left to report that standard error fails.
  process.stderr.on('error', () => {});
}
