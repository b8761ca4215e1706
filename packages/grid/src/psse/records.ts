import { type Findings, quote } from '../reading/findings.js';
import { numberedLines } from '../reading/text-lines.js';
import { splitFields } from './fields.js';

/** Where each named field stands in a record. */
export type Layout = Map<string, number>;

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[de][+-]?\d+)?$/i;

/** One line of data. An omitted field is `undefined`, and takes its default. */
export class RawRecord {
  readonly fields: (string | undefined)[];
  /** What follows the `/`. */
  readonly comment: string;
  private readonly startsWithQuote: boolean;
  private layout: Layout = new Map();

  constructor(
    /** The line as it stands. */
    readonly source: string,
    readonly line: number,
    private readonly findings: Findings,
  ) {
    const { fields, comment } = splitFields(source) ?? this.refuse('a quoted name is not closed');
    this.fields = fields;
    this.comment = comment;
    this.startsWithQuote = /^\s*['"]/.test(source);
  }

  /** The record `0` or `Q`. A device may be named `'0'`. */
  startsWith(mark: '0' | 'Q'): boolean {
    return !this.startsWithQuote && this.fields[0]?.toUpperCase() === mark;
  }

  as(layout: Layout): this {
    this.layout = layout;
    return this;
  }

  refuse(message: string): never {
    return this.findings.refuse(message, this.line);
  }

  /** A field that this revision lacks counts as omitted. */
  text(name: string): string | undefined {
    return this.fields[this.layout.get(name) ?? -1];
  }

  /** Without a default, the field is required. */
  number(name: string, fallback?: number): number {
    const text = this.text(name);
    if (text === undefined) return fallback ?? this.refuse(`${name} is missing, and has no default`);
    const value = NUMBER.test(text) ? Number(text.replace(/d/i, 'e')) : NaN;
    return Number.isFinite(value) ? value : this.refuse(`${name} is ${quote(text)}, and must be a number`);
  }

  /** A whole number from `min` to `max`. */
  code(name: string, fallback: number, min: number, max: number): number {
    const value = this.number(name, fallback);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    return this.refuse(`${name} is ${value}, and must be a whole number from ${min} to ${max}`);
  }

  isInService(): boolean {
    return this.code('STAT', 1, 0, 1) === 1;
  }

  /** A minus sign marks the metered end. */
  bus(name: string): number {
    return Math.abs(this.number(name));
  }
}

/** The lines of a RAW file, without those that start with `@!`. */
export class RawLines {
  private readonly lines: ReturnType<typeof numberedLines>;
  private waiting: RawRecord | undefined;
  /** The number of the last line that was looked at. */
  line = 0;
  /** The fields of each line taken so far of the record at hand. */
  taken: RawRecord['fields'][] = [];

  constructor(
    text: string,
    private readonly findings: Findings,
  ) {
    this.lines = numberedLines(text, findings);
  }

  /** The next line as it stands, for titles, which are free text. */
  nextText(): string | undefined {
    for (let next = this.lines.next(); !next.done; next = this.lines.next()) {
      this.line = next.value.line;
      if (!next.value.text.trimStart().startsWith('@!')) return next.value.text;
    }
    return undefined;
  }

  /** The first line of the next record, past blank lines and comments, without taking it. */
  peek(): RawRecord | undefined {
    while (!this.waiting) {
      const text = this.nextText()?.trim();
      if (text === undefined) break;
      if (text && !text.startsWith('/')) this.waiting = new RawRecord(text, this.line, this.findings);
    }
    return this.waiting;
  }

  next(): RawRecord | undefined {
    const record = this.peek();
    this.waiting = undefined;
    this.taken = record ? [record.fields] : [];
    return record;
  }

  /** A further line of the record at hand. It may start with 0, or be blank for all defaults. */
  continuation(layout: Layout): RawRecord {
    const text = this.nextText() ?? this.refuse('the file ends within a record');
    const record = new RawRecord(text, this.line, this.findings).as(layout);
    if (record.startsWith('0') && /\bEND OF\b/i.test(record.comment))
      record.refuse('the section ends within a record');
    this.taken.push(record.fields);
    return record;
  }

  refuse(message: string): never {
    return this.findings.refuse(message, this.line || undefined);
  }
}
