import type { Findings } from '../../reading/findings.js';
import { GRID_SETTINGS } from '../../settings.js';
import type { Tokens } from './tokens.js';

/** Plain numbers stay plain, since a case is mostly millions of them. */
export type Expression =
  | number
  | { kind: 'text'; text: string }
  | { kind: 'name'; name: string }
  | { kind: 'field'; of: Expression; name: string }
  /** A subscript or a function call: only the variables tell which. */
  | { kind: 'call'; of: Expression; args: Expression[] }
  /** The `:` of a subscript. */
  | { kind: 'all' }
  | { kind: 'unary'; operator: string; of: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'range'; first: Expression; step: Expression; last: Expression }
  | Brackets
  /** Valid, but beyond what we follow; `of` is what it would change if assigned to. */
  | { kind: 'opaque'; what: string; of?: Expression };

export interface Brackets {
  kind: 'matrix' | 'cell';
  items: Expression[];
  /** For each row, where it ends in `items` and its line. */
  rowEnds: number[];
  rowLines: number[];
}

export const MAX_ROWS: { count: number; of: string } = { count: GRID_SETTINGS.maxElements, of: 'rows' };

const RANGE_LEVEL = 6;
const LEVELS = new Map(
  ['||', '&&', '|', '&', '== ~= != < <= > >=', ':', '+ -', '* / \\ .* ./ .\\'].flatMap((operators, index) =>
    operators.split(' ').map((operator) => [operator, index + 1] as const),
  ),
);
const PREFIXES = new Set(['-', '+', '~', '!']);

/** Parses expressions with MATLAB's precedence, and keeps the tree's depth and size within bounds. */
export class ExpressionParser {
  protected maxRows = MAX_ROWS;
  private depth = 0;
  private nodes = 0;
  private items = 0;

  constructor(
    protected readonly tokens: Tokens,
    protected readonly findings: Findings,
  ) {}

  /** In brackets a blank can end an element. */
  protected expression(inBrackets = false, minLevel = 1): Expression {
    const { tokens, depth } = this;
    let left = this.prefixed(inBrackets, () => this.power(inBrackets));
    for (;;) {
      const { kind, text: operator, blankBefore, blankAfter } = tokens.current;
      const level = kind === 'symbol' ? (LEVELS.get(operator) ?? 0) : 0;
      if (level < minLevel || (inBrackets && blankBefore && !blankAfter && PREFIXES.has(operator))) break;
      tokens.next();
      this.descend();
      const right = this.expression(inBrackets, level + 1);
      if (level !== RANGE_LEVEL) left = { kind: 'binary', operator, left, right };
      else if (!tokens.accept(':')) left = { kind: 'range', first: left, step: 1, last: right };
      else left = { kind: 'range', first: left, step: right, last: this.expression(inBrackets, level + 1) };
    }
    this.depth = depth;
    return left;
  }

  protected nested<T>(parse: () => T): T {
    const { depth } = this;
    this.descend();
    const result = parse();
    this.depth = depth;
    return result;
  }

  /** One level down the tree. The enclosing expression restores the depth. */
  private descend(): void {
    if (++this.depth > GRID_SETTINGS.matlab.maxDepth)
      this.refuse(`the code is nested more than ${GRID_SETTINGS.matlab.maxDepth} deep`);
    if (++this.nodes > GRID_SETTINGS.matlab.maxNodes)
      this.refuse(`the file has more than ${GRID_SETTINGS.matlab.maxNodes} names and operations`);
  }

  private refuse(message: string): never {
    return this.findings.refuse(message, this.tokens.current.line);
  }

  private prefixed(inBrackets: boolean, operand: () => Expression): Expression {
    const { tokens } = this;
    const { kind, text: operator } = tokens.current;
    if (kind !== 'symbol' || !PREFIXES.has(operator)) return operand();
    tokens.next();
    if (operator === '~' && (tokens.at(',') || tokens.at(']'))) return { kind: 'name', name: '~' };
    // A signed number is a plain number too, and does not count as an operation.
    const of =
      tokens.current.kind === 'number' ? operand() : this.nested(() => this.prefixed(inBrackets, operand));
    if (typeof of === 'number' && (operator === '-' || operator === '+')) return operator === '-' ? -of : of;
    this.descend();
    return { kind: 'unary', operator, of };
  }

  private power(inBrackets: boolean): Expression {
    const { tokens } = this;
    let left = this.postfixed(inBrackets);
    for (;;) {
      if (tokens.at("'") || tokens.at(".'")) {
        tokens.next();
        left = { kind: 'unary', operator: "'", of: left };
      } else if (tokens.at('^') || tokens.at('.^')) {
        const operator = tokens.next().text;
        left = {
          kind: 'binary',
          operator,
          left,
          right: this.prefixed(inBrackets, () => this.postfixed(inBrackets)),
        };
      } else return left;
      this.descend();
    }
  }

  private postfixed(inBrackets: boolean): Expression {
    const { tokens } = this;
    let of = this.primary();
    while (typeof of !== 'number' && !(inBrackets && tokens.current.blankBefore)) {
      if (!(tokens.at('(') || tokens.at('{') || tokens.at('.'))) break;
      this.descend();
      if (tokens.accept('(')) of = { kind: 'call', of, args: this.subscripts(')') };
      else if (tokens.accept('{')) {
        this.subscripts('}');
        of = { kind: 'opaque', what: 'a subscript in braces', of };
      } else of = this.field(of);
    }
    return of;
  }

  private field(of: Expression): Expression {
    this.tokens.expect('.');
    if (!this.tokens.accept('(')) return { kind: 'field', of, name: this.tokens.expectName() };
    this.subscripts(')');
    return { kind: 'opaque', what: 'a computed field name', of };
  }

  private subscripts(close: string): Expression[] {
    const { tokens } = this;
    const args: Expression[] = [];
    if (tokens.accept(close)) return args;
    do args.push(this.nested(() => (tokens.accept(':') ? { kind: 'all' } : this.expression())));
    while (tokens.accept(','));
    tokens.expect(close);
    return args;
  }

  private primary(): Expression {
    const { tokens } = this;
    const { kind, text } = tokens.current;
    if (kind === 'number') {
      tokens.next();
      const value = Number(text);
      return Number.isNaN(value) ? Number(text.replace(/d/i, 'e')) : value;
    }
    this.descend();
    if (kind === 'name') return { kind, name: tokens.next().text };
    if (kind === 'text') return { kind, text: tokens.next().text };
    if (tokens.at('[')) return this.brackets('matrix', ']');
    if (tokens.at('{')) return this.brackets('cell', '}');
    if (tokens.accept('@')) {
      if (tokens.accept('(')) this.subscripts(')');
      this.expression(true);
      return { kind: 'opaque', what: 'a function handle' };
    }
    if (!tokens.accept('(')) tokens.unexpected('a value');
    const inner = this.expression();
    tokens.expect(')');
    return inner;
  }

  private brackets(kind: Brackets['kind'], close: string): Brackets {
    const { tokens } = this;
    const open = tokens.next();
    const { items, rowEnds, rowLines }: Omit<Brackets, 'kind'> = { items: [], rowEnds: [], rowLines: [] };
    for (let isSeparated = true; ; ) {
      const token = tokens.current;
      if (token.kind === 'eof' || tokens.at('='))
        this.findings.refuse(`the "${open.text}" of this line is not closed`, open.line);
      if (token.kind === 'newline' || tokens.at(';') || tokens.at(close)) {
        if (rowEnds.length < rowLines.length) rowEnds.push(items.length);
        if (tokens.next().text === close) return { kind, items, rowEnds, rowLines };
        isSeparated = true;
      } else if (!isSeparated && tokens.accept(',')) isSeparated = true;
      else {
        if (!isSeparated && !token.blankBefore) tokens.unexpected(`a blank, a comma or "${close}"`);
        if (rowEnds.length === rowLines.length && rowLines.push(token.line) > this.maxRows.count)
          this.refuse(`a table has more than the limit of ${this.maxRows.count} ${this.maxRows.of}`);
        if (++this.items > GRID_SETTINGS.matlab.maxItems)
          this.refuse(`the file has more than the limit of ${GRID_SETTINGS.matlab.maxItems} values`);
        items.push(this.expression(true));
        isSeparated = false;
      }
    }
  }
}
