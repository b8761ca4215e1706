import { type Findings, quote } from '../../reading/findings.js';
import { GRID_SETTINGS } from '../../settings.js';
import { COLUMN_NAMES } from '../columns.js';
import { evaluate, evaluateSubscripts, holds, type Scope } from './evaluate.js';
import type { Expression } from './expressions.js';
import type { Jump, Statement } from './statements.js';
import { remove, select, store } from './subscripts.js';
import { asMatrix, copy, giveUp, STEP_COST, type Struct, scalar, Unknown, type Value } from './values.js';

/** Commands that leave the variables alone. Any other bare name may be a script that changes them. */
const HARMLESS_COMMANDS = new Set(
  'addpath clc close disp format global hold more tic toc warning'.split(' '),
);
/** Functions that can change their caller's variables, or stop it. */
const INTRUSIVE_FUNCTIONS = new Set(
  'assignin builtin clear clearvars error eval evalc evalin feval load run source'.split(' '),
);

/** The variables that a program leaves behind, found by following its arithmetic. Nothing is executed. */
export function followProgram(body: Statement[], sourceLength: number, findings: Findings): Struct {
  const workspace = new Workspace(
    Math.min(
      GRID_SETTINGS.matlab.workAllowance + GRID_SETTINGS.matlab.workPerCharacter * sourceLength,
      GRID_SETTINGS.matlab.maxWork,
    ),
    findings,
  );
  workspace.follow(body);
  return workspace.variables;
}

class Workspace implements Scope {
  readonly variables: Struct = { kind: 'struct', fields: new Map() };
  private line = 0;

  constructor(
    private workLeft: number,
    private readonly findings: Findings,
  ) {}

  readonly spend = (cells: number): void => {
    this.workLeft -= cells;
    if (!(this.workLeft >= 0 && cells <= GRID_SETTINGS.matlab.maxWorkAtOnce))
      this.findings.refuse('this statement passes the limit on the arithmetic in a case file', this.line);
  };

  follow(body: Statement[]): Jump | undefined {
    for (const statement of body) {
      this.line = statement.line;
      this.spend(STEP_COST);
      try {
        const jump = this.step(statement);
        if (jump) return jump;
      } catch (error) {
        if (!(error instanceof Unknown)) throw error;
        this.spend(GRID_SETTINGS.matlab.givingUpWork);
        error.line ??= statement.line;
        this.forget(statement, error);
      }
    }
    return undefined;
  }

  private step(statement: Statement): Jump | undefined {
    switch (statement.kind) {
      case 'assign':
        this.assign(statement.targets, statement.value);
        return undefined;
      case 'call':
        this.call(statement);
        return undefined;
      case 'if':
        return this.follow(statement.arms.find(({ condition }) => holds(condition, this))?.body ?? []);
      case 'for': {
        const values = asMatrix(copy(evaluate(statement.values, this), this.spend));
        for (let column = 1; column <= values.columns && values.rows > 0; column++) {
          this.variables.fields.set(statement.variable, select(values, ['all', scalar(column)], this.spend));
          const jump = this.follow(statement.body);
          if (jump === 'return') return jump;
          if (jump === 'break') break;
        }
        return undefined;
      }
      case 'while':
      case 'switch':
      case 'try':
        return giveUp(`"${statement.kind}" is not supported`);
      default:
        return statement.kind;
    }
  }

  private assign(targets: Expression[], source: Expression): void {
    const callee = calleeOf(source);
    if (INTRUSIVE_FUNCTIONS.has(callee) && !this.variables.fields.has(callee))
      this.refuseCall(callee, this.line);
    const values = this.outputsOf(source, targets.length);
    if (values.length < targets.length) giveUp('there are more variables than values');
    targets.forEach((target, index) => {
      if (typeof target === 'number' || target.kind !== 'call') {
        this.put(target, values[index]);
        return;
      }
      const { struct, name } = this.placeOf(target.of);
      const matrix = asMatrix(struct.fields.get(name) ?? { kind: 'matrix', rows: 0, columns: 0, cells: [] });
      const subscripts = evaluateSubscripts(matrix, target.args, this);
      const isDeletion = typeof source !== 'number' && source.kind === 'matrix' && source.items.length === 0;
      if (!isDeletion) store(matrix, subscripts, asMatrix(values[index]), this.spend);
      struct.fields.set(name, isDeletion ? remove(matrix, subscripts, this.spend) : matrix);
    });
  }

  private outputsOf(source: Expression, count: number): Value[] {
    const callee = calleeOf(source);
    const columns = COLUMN_NAMES.get(callee);
    if (columns && callee !== 'idx_dcline') return Object.values(columns).map(scalar);
    if (columns)
      return [
        {
          kind: 'struct',
          fields: new Map(Object.entries(columns).map(([name, column]) => [name, scalar(column)])),
        },
      ];
    const value = copy(evaluate(source, this), this.spend);
    if (value.kind === 'matrix' && value.rows === 1) value.rowLines ??= [this.line];
    return callee === 'size' && count === 2 ? asMatrix(value).cells.map(scalar) : [value];
  }

  private put(target: Expression, value: Value): void {
    const { struct, name } = this.placeOf(target);
    struct.fields.set(name, value);
  }

  /** The struct and field that `a.b.c` names. Missing structs on the way are made. */
  private placeOf(target: Expression): { struct: Struct; name: string } {
    this.spend(STEP_COST);
    if (typeof target !== 'number' && target.kind === 'name')
      return { struct: this.variables, name: target.name };
    if (typeof target === 'number' || target.kind !== 'field')
      return giveUp('this kind of assignment is not supported');
    const parent = this.placeOf(target.of);
    let struct = parent.struct.fields.get(parent.name);
    if (struct?.kind === 'unknown') throw struct;
    if (!struct || (struct.kind === 'matrix' && struct.cells.length === 0))
      struct = { kind: 'struct', fields: new Map() };
    if (struct.kind !== 'struct') return giveUp(`${parent.name} is not a struct`);
    parent.struct.fields.set(parent.name, struct);
    return { struct, name: target.name };
  }

  private call(statement: Statement & { kind: 'call' }): void {
    const { fields } = this.variables;
    const { words } = statement;
    const name = calleeOf(statement.expression);
    const isBare = typeof statement.expression !== 'number' && statement.expression.kind === 'name';
    this.spend(words.length);
    if (name === 'define_constants') {
      this.spend(GRID_SETTINGS.matlab.givingUpWork);
      for (const [table, columns] of COLUMN_NAMES)
        if (table !== 'idx_dcline')
          for (const [key, column] of Object.entries(columns)) fields.set(key, scalar(column));
    } else if (name === 'clear' && isBare && words.every((word) => /^\w+$/.test(word))) {
      if (words.length === 0 || words[0] === 'all' || words[0] === 'variables') fields.clear();
      for (const word of words) fields.delete(word);
    } else this.checkHarmless(statement);
  }

  private checkHarmless({ expression, line }: Statement & { kind: 'call' }): void {
    const name = calleeOf(expression);
    if (!name || this.variables.fields.has(name)) return;
    const hasArguments =
      typeof expression !== 'number' && expression.kind === 'call' && expression.args.length > 0;
    if (hasArguments ? INTRUSIVE_FUNCTIONS.has(name) : !HARMLESS_COMMANDS.has(name))
      this.refuseCall(name, line);
  }

  private refuseCall(name: string, line: number): never {
    return this.findings.refuse(
      `${quote(name)} may change the case, and case files are never executed`,
      line,
    );
  }

  /** Marks as unknown all that a statement could have changed. */
  private forget(statement: Statement, cause: Unknown, inLoop = false): void {
    this.spend(STEP_COST);
    switch (statement.kind) {
      case 'assign':
        for (const target of statement.targets) this.forgetTarget(target, cause);
        break;
      case 'call':
        // A guard that stops a wrong call is no reason to refuse the case.
        if (calleeOf(statement.expression) !== 'error') this.checkHarmless(statement);
        break;
      case 'if':
        for (const { body } of statement.arms) for (const inner of body) this.forget(inner, cause, inLoop);
        break;
      case 'for':
      case 'while':
      case 'switch':
      case 'try':
        if (statement.kind === 'for') this.variables.fields.set(statement.variable, cause);
        for (const inner of statement.body)
          this.forget(inner, cause, inLoop || statement.kind === 'for' || statement.kind === 'while');
        break;
      default:
        if (statement.kind === 'return' || !inLoop)
          this.findings.refuse(
            `cannot tell whether the "${statement.kind}" of line ${statement.line} is reached: ${cause.reason}`,
            cause.line,
          );
    }
  }

  /** Forgets the narrowest variable or field that holds the target. The first cause stays. */
  private forgetTarget(target: Expression, cause: Unknown): void {
    let path: string[] = [];
    for (
      let part: Expression | undefined = target;
      typeof part === 'object';
      part = 'of' in part ? part.of : undefined
    ) {
      this.spend(STEP_COST);
      if (part.kind === 'name' || part.kind === 'field') path.unshift(part.name);
      else path = [];
    }
    if (path.length === 0) this.findings.refuse('the left side of "=" is not a variable', this.line);
    let { fields } = this.variables;
    for (const [index, name] of path.entries()) {
      const value = fields.get(name) ?? { kind: 'struct', fields: new Map() };
      if (value.kind === 'unknown') return;
      const isOnTheWay = value.kind === 'struct' && index < path.length - 1;
      fields.set(name, isOnTheWay ? value : cause);
      if (!isOnTheWay) return;
      fields = value.fields;
    }
  }
}

/** The `f` of `f` or `f(...)`; empty for anything else. */
function calleeOf(expression: Expression): string {
  const head = typeof expression !== 'number' && expression.kind === 'call' ? expression.of : expression;
  return typeof head !== 'number' && head.kind === 'name' ? head.name : '';
}
