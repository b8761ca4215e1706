import { type Findings, quote } from '../../reading/findings.js';

export interface Token {
  kind: 'number' | 'name' | 'text' | 'symbol' | 'newline' | 'eof';
  text: string;
  line: number;
  /** Blanks matter between brackets: `[1 -2]` has two elements, `[1 - 2]` and `[1-2]` have one. */
  blankBefore: boolean;
  blankAfter: boolean;
}

const NUMBER = /(?:\d+(?:\.(?![*/^'\\]|\.\.)\d*)?|\.\d+)(?:[de][+-]?\d+)?/iy;
const NAME = /[a-z]\w*/iy;
const SYMBOL = /\.[*/^'\\]|[=~!<>+\-*/]=|&&|\|\||[-+*/\\^'=<>~!&|:;,.@()[\]{}]/y;
const BLANKS = /[^\S\n]*/y;
const PATTERNS = [
  ['number', NUMBER],
  ['name', NAME],
  ['symbol', SYMBOL],
] as const;
const ENDS_A_VALUE = /[\w)\]}'.]/;

/** Cuts MATLAB or Octave source into tokens, one at a time, leaving out comments and continuations. */
export class Tokens {
  current: Token;
  private position = 0;
  private line = 1;

  constructor(
    private readonly source: string,
    private readonly findings: Findings,
  ) {
    this.current = this.scan();
  }

  next(): Token {
    const token = this.current;
    this.current = this.scan();
    return token;
  }

  /** Whether the current token is this symbol or word. */
  at(text: string): boolean {
    return this.current.text === text && this.current.kind !== 'text';
  }

  accept(text: string): boolean {
    const isThere = this.at(text);
    if (isThere) this.next();
    return isThere;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.unexpected(`"${text}"`);
  }

  expectName(): string {
    return this.current.kind === 'name' ? this.next().text : this.unexpected('a name');
  }

  unexpected(wanted: string): never {
    const { kind, text, line } = this.current;
    const found =
      kind === 'eof' ? 'the end of the file' : kind === 'newline' ? 'the end of the line' : quote(text);
    return this.findings.refuse(`expected ${wanted} but found ${found}`, line);
  }

  private scan(): Token {
    const blankBefore = this.skipBlanksAndComments();
    const { source, line, position } = this;
    const [kind, text] = this.scanText(!blankBefore && ENDS_A_VALUE.test(source[position - 1] ?? ''));
    const after = source[this.position];
    return { kind, text, line, blankBefore, blankAfter: after === ' ' || after === '\t' };
  }

  private scanText(followsValue: boolean): [Token['kind'], string] {
    const { source, position } = this;
    const first = source[position];
    if (position >= source.length) return ['eof', ''];
    if (first === '\n') {
      this.startNextLine();
      return ['newline', first];
    }
    if (first === '"' || (first === "'" && !followsValue)) return ['text', this.scanQuoted(first)];
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = position;
      if (!pattern.test(source)) continue;
      this.position = pattern.lastIndex;
      return [kind, source.slice(position, this.position)];
    }
    return this.findings.refuse(`the character ${quote(first)} has no meaning in a MATPOWER case`, this.line);
  }

  /** A doubled quote stands for itself. */
  private scanQuoted(mark: string): string {
    const { source } = this;
    const start = this.position + 1;
    for (let end = start; end < source.length && source[end] !== '\n'; end++) {
      if (source[end] !== mark || source[++end] === mark) continue;
      this.position = end;
      return source.slice(start, end - 1).replaceAll(mark + mark, mark);
    }
    return this.findings.refuse('a quoted text is not closed', this.line);
  }

  private skipBlanksAndComments(): boolean {
    const { source, position: start } = this;
    for (;;) {
      BLANKS.lastIndex = this.position;
      BLANKS.test(source);
      this.position = BLANKS.lastIndex;
      const first = source[this.position];
      if (first === '%' || first === '#') this.skipComment();
      else if (first === '.' && source.startsWith('...', this.position)) this.startNextLine();
      else return this.position > start;
    }
  }

  /** `%{` and `%}`, each alone on its line, enclose a block, and blocks nest. */
  private skipComment(): void {
    const { source, line } = this;
    let depth = 0;
    for (;;) {
      const content = source.slice(source.lastIndexOf('\n', this.position - 1) + 1, this.lineEnd()).trim();
      if (content === '%{' || content === '#{') depth++;
      else if (content === '%}' || content === '#}') depth--;
      this.position = this.lineEnd();
      if (depth <= 0) return;
      if (this.position === source.length)
        this.findings.refuse('the comment that %{ opens is not closed', line);
      this.startNextLine();
    }
  }

  private lineEnd(): number {
    const end = this.source.indexOf('\n', this.position);
    return end < 0 ? this.source.length : end;
  }

  private startNextLine(): void {
    this.position = Math.min(this.lineEnd() + 1, this.source.length);
    this.line++;
  }
}
