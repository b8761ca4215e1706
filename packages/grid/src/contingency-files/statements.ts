import { type Fault, InputError } from '@var/text';
import { type Findings, quote } from '../reading/findings.js';
import { numberedLines, plainLines } from '../reading/text-lines.js';
import { GRID_SETTINGS } from '../settings.js';

/** One line of a PSS/E contingency, subsystem or monitored-element file. */
export interface Statement {
  /** Without their quotes. */
  words: string[];
  isQuoted: boolean[];
  /** The first word, in capitals. */
  keyword: string;
  line: number;
}

/** A quoted text, a comment or a word. */
const WORDS = /'[^']*'|"[^"]*"|\/.*|[^\s,/]+/g;
const QUOTED = /^(['"])(.*)\1$/;

/** They say how the lines below name elements, which each name shows by itself. */
export const NAMING_DIRECTIVES = new Set(['BUSNAMES', 'BUSNUMBERS', 'BRANCHNAMES', 'ECHO']);

/** A number as these files write it. */
export const NUMBER = '[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[+-]?\\d+)?';

/** The lines that are neither empty nor comments. */
export function* statementsOf(text: string, findings: Findings): Generator<Statement, undefined> {
  for (const { text: content, line } of numberedLines(plainLines(text), findings)) {
    if (/^\s*(@!|[#!])/.test(content)) continue;
    const tokens = (content.match(WORDS) ?? []).filter((word) => !word.startsWith('/'));
    const words = tokens.map((word) => word.replace(QUOTED, '$2').trim());
    const keyword = words[0]?.toUpperCase();
    if (keyword !== undefined && keyword !== 'COM')
      yield { words, isQuoted: tokens.map((word) => QUOTED.test(word)), keyword, line };
  }
}

export function refuseStatement({ words, line }: Statement, cause: string, findings: Findings): never {
  return findings.refuse(`${quote(words.join(' '))} ${cause}`, line);
}

/** Runs a step, and keeps what it refuses, so that a file's faults are reported together. */
export function collecting<T>(faults: Fault[], step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const fault of error.faults) faults.push(fault);
  }
}

export function throwFaults(faults: Fault[]): void {
  if (faults.length === 0) return;
  const listed = faults
    .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
    .slice(0, GRID_SETTINGS.maxListedFaults);
  const more = faults.length - listed.length;
  throw new InputError(
    more > 0 ? [...listed, { file: faults[0].file, message: `and ${more} more` }] : listed,
  );
}
