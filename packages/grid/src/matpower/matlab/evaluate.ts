import { quote } from '../../reading/findings.js';
import type { Brackets, Expression } from './expressions.js';
import { FUNCTIONS } from './functions.js';
import { applyBinary, applyUnary, concatenate, range } from './operators.js';
import { type Subscript, select } from './subscripts.js';
import {
  asMatrix,
  asNumber,
  giveUp,
  type Matrix,
  type Spend,
  STEP_COST,
  type Struct,
  scalar,
  Unknown,
  type Value,
} from './values.js';

export interface Scope {
  variables: Struct;
  spend: Spend;
  /** The value of `end` in the subscript at hand. */
  end?: number;
}

/** The value of an expression. Throws `Unknown` where it cannot be told. */
export function evaluate(expression: Expression, scope: Scope): Value {
  const { spend } = scope;
  spend(STEP_COST);
  if (typeof expression === 'number') return scalar(expression);
  const matrix = (operand: Expression) => asMatrix(evaluate(operand, scope));
  switch (expression.kind) {
    case 'text':
      return expression;
    case 'name':
      if (expression.name === 'end' && scope.end !== undefined) return scalar(scope.end);
      return known(scope.variables.fields.get(expression.name) ?? call(expression.name, [], scope));
    case 'field': {
      const struct = evaluate(expression.of, scope);
      const field = struct.kind === 'struct' ? struct.fields.get(expression.name) : undefined;
      return known(field ?? giveUp(`there is no field ${expression.name}`));
    }
    case 'call': {
      const { of, args } = expression;
      if (typeof of !== 'number' && of.kind === 'name' && !scope.variables.fields.has(of.name))
        return call(of.name, args, scope);
      const whole = matrix(of);
      return select(whole, evaluateSubscripts(whole, args, scope), spend);
    }
    case 'unary': {
      const operand = evaluate(expression.of, scope);
      // Cell arrays are only read as lists, whichever way they lie.
      return operand.kind === 'cell' && expression.operator === "'"
        ? operand
        : applyUnary(expression.operator, asMatrix(operand), spend);
    }
    case 'binary': {
      const { operator, left, right } = expression;
      if (operator !== '&&' && operator !== '||')
        return applyBinary(operator, matrix(left), matrix(right), spend);
      const result =
        operator === '&&'
          ? holds(left, scope) && holds(right, scope)
          : holds(left, scope) || holds(right, scope);
      return { ...scalar(+result), isLogical: true };
    }
    case 'range':
      return range(
        asNumber(matrix(expression.first)),
        asNumber(matrix(expression.step)),
        asNumber(matrix(expression.last)),
        spend,
      );
    case 'matrix':
      return concatenate(expression, evaluateItems(expression, scope), spend);
    case 'cell':
      return { kind: 'cell', items: expression.items.map((item) => evaluate(item, scope)) };
    case 'all':
      return giveUp('":" stands outside a subscript');
    case 'opaque':
      return giveUp(`${expression.what} is not supported`);
  }
}

/** Whether a condition is true: not empty, and nowhere zero. */
export function holds(condition: Expression, scope: Scope): boolean {
  const { cells } = asMatrix(evaluate(condition, scope));
  scope.spend(cells.length);
  return cells.length > 0 && !cells.includes(0);
}

export function evaluateSubscripts(matrix: Matrix, args: Expression[], scope: Scope): Subscript[] {
  const ends = args.length === 1 ? [matrix.cells.length] : [matrix.rows, matrix.columns];
  return args.map((arg, side) =>
    typeof arg !== 'number' && arg.kind === 'all'
      ? 'all'
      : asMatrix(evaluate(arg, { ...scope, end: ends[side] })),
  );
}

/** A fault in a table is put down to its own row, not to the line that opens the table. */
function evaluateItems({ items, rowEnds, rowLines }: Brackets, scope: Scope): (number | Value)[] {
  scope.spend(items.length);
  let row = 0;
  try {
    return items.map((item, index) => {
      if (index === rowEnds[row]) row++;
      return typeof item === 'number' ? item : evaluate(item, scope);
    });
  } catch (error) {
    if (error instanceof Unknown) error.line ??= rowLines[row];
    throw error;
  }
}

function known(value: Value): Value {
  if (value.kind === 'unknown') throw value;
  return value;
}

function call(name: string, args: Expression[], scope: Scope): Value {
  const builtin =
    FUNCTIONS.get(name) ?? giveUp(`${quote(name)} is neither a variable nor a supported function`);
  return builtin(
    args.map((arg) => evaluate(arg, scope)),
    scope.spend,
  );
}
