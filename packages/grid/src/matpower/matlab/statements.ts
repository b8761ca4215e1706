import type { Findings } from '../../reading/findings.js';
import { GRID_SETTINGS } from '../../settings.js';
import { type Expression, ExpressionParser, MAX_ROWS } from './expressions.js';
import { Tokens } from './tokens.js';

export type Statement = { line: number } & (
  | { kind: 'assign'; targets: Expression[]; value: Expression }
  /** An expression on its own, or a command with its words, such as `clear all`. */
  | { kind: 'call'; expression: Expression; words: string[] }
  | { kind: 'if'; arms: { condition: Expression; body: Statement[] }[] }
  | { kind: 'for'; variable: string; values: Expression; body: Statement[] }
  | { kind: 'while' | 'switch' | 'try'; body: Statement[] }
  | { kind: Jump }
);

export type Jump = 'return' | 'break' | 'continue';

/** The first function of a file, or its script. */
export interface Program {
  outputs: string[];
  body: Statement[];
}

const ENDS = ['end', 'endif', 'endfor', 'endwhile', 'endswitch', 'end_try_catch', 'endfunction'];
const DIVIDERS = ['else', 'elseif', 'case', 'otherwise', 'catch', 'function'];
const CLOSERS = new Set([...ENDS, ...DIVIDERS]);
const COMPOUND_ASSIGNMENTS = ['+=', '-=', '*=', '/='];

export function parseProgram(source: string, findings: Findings): Program {
  return new StatementParser(new Tokens(source, findings), findings).program();
}

class StatementParser extends ExpressionParser {
  program(): Program {
    const { tokens } = this;
    this.skipSeparators();
    const isFunction = tokens.accept('function');
    const header = isFunction ? this.simpleStatement() : undefined;
    const targets = header?.kind === 'assign' ? header.targets : [];
    const outputs = targets.flatMap((target) =>
      typeof target !== 'number' && target.kind === 'name' ? target.name : [],
    );
    const parts = [this.block()];
    let hasEnded = false;
    // Further functions are passed over. After a nested one, the first goes on.
    for (let depth = isFunction ? 1 : 0; tokens.current.kind !== 'eof'; ) {
      if (tokens.accept('function')) depth++;
      else if (depth > 0 && ENDS.some((word) => tokens.accept(word))) depth--;
      else tokens.unexpected('a statement');
      const part = this.block();
      if (depth === (isFunction ? 1 : 0) && !hasEnded) parts.push(part);
      hasEnded ||= isFunction && depth === 0;
    }
    return { outputs, body: parts.flat() };
  }

  private atSeparator(): boolean {
    return this.tokens.current.kind === 'newline' || this.tokens.at(';') || this.tokens.at(',');
  }

  private atBlockEnd(): boolean {
    const { kind, text } = this.tokens.current;
    return kind === 'eof' || (kind === 'name' && CLOSERS.has(text));
  }

  private skipSeparators(): void {
    while (this.atSeparator()) this.tokens.next();
  }

  private block(): Statement[] {
    const body: Statement[] = [];
    for (this.skipSeparators(); !this.atBlockEnd(); this.skipSeparators())
      body.push(this.nested(() => this.statement()));
    return body;
  }

  private statement(): Statement {
    const { tokens } = this;
    const { line } = tokens.current;
    for (const kind of ['return', 'break', 'continue'] as const)
      if (tokens.accept(kind)) return { kind, line };
    for (const kind of ['if', 'for', 'while', 'switch', 'try'] as const) {
      if (!tokens.accept(kind)) continue;
      const statement =
        kind === 'if'
          ? this.conditional(line)
          : kind === 'for'
            ? this.loop(line)
            : { kind, line, body: this.allParts() };
      if (!ENDS.some((word) => tokens.accept(word)))
        this.findings.refuse(`this "${kind}" has no "end"`, line);
      return statement;
    }
    return this.simpleStatement();
  }

  private conditional(line: number): Statement {
    const arms = [];
    do arms.push({ condition: this.expression(), body: this.block() });
    while (this.tokens.accept('elseif'));
    if (this.tokens.accept('else')) arms.push({ condition: 1, body: this.block() });
    return { kind: 'if', line, arms };
  }

  private loop(line: number): Statement {
    const { tokens } = this;
    const isEnclosed = tokens.accept('(');
    const variable = tokens.expectName();
    tokens.expect('=');
    const values = this.expression();
    if (isEnclosed) tokens.expect(')');
    return { kind: 'for', line, variable, values, body: this.block() };
  }

  /** Of a block that is never followed, all that matters is what it could change. */
  private allParts(): Statement[] {
    const { tokens } = this;
    const parts: Statement[][] = [];
    do {
      if (!this.atSeparator()) parts.push([this.statement()].filter(({ kind }) => kind !== 'call'));
      parts.push(this.block());
    } while (['case', 'otherwise', 'catch'].some((word) => tokens.accept(word)));
    return parts.flat();
  }

  private simpleStatement(): Statement {
    const { tokens } = this;
    const { line } = tokens.current;
    const left = this.expression();
    const isList = typeof left !== 'number' && left.kind === 'matrix';
    // Too many buses are refused without reading the rest of them.
    const isBusTable = typeof left !== 'number' && 'name' in left && left.name === 'bus';
    this.maxRows = isBusTable ? { count: GRID_SETTINGS.maxBuses, of: 'buses' } : MAX_ROWS;
    const compound = COMPOUND_ASSIGNMENTS.find((operator) => tokens.accept(operator));
    let statement: Statement;
    if (compound) {
      const value: Expression = { kind: 'binary', operator: compound[0], left, right: this.expression() };
      statement = { kind: 'assign', line, targets: [left], value };
    } else if (tokens.accept('=')) {
      statement = { kind: 'assign', line, targets: isList ? left.items : [left], value: this.expression() };
    } else {
      const words: string[] = [];
      const isCommand = typeof left !== 'number' && left.kind === 'name';
      while (isCommand && !this.atSeparator() && !this.atBlockEnd() && !tokens.at('='))
        words.push(this.nested(() => tokens.next().text));
      statement = { kind: 'call', line, expression: left, words };
    }
    if (!this.atSeparator() && !this.atBlockEnd()) tokens.unexpected('the end of the statement');
    return statement;
  }
}
