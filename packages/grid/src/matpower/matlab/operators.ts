import type { Brackets } from './expressions.js';
import {
  asMatrix,
  giveUp,
  type Matrix,
  mapCells,
  type Spend,
  tabulate,
  transpose,
  type Value,
} from './values.js';

type Operation = (a: number, b: number) => number;

/** JavaScript has NaN where MATLAB turns complex. */
export function real(result: number, ...inputs: number[]): number {
  return Number.isNaN(result) && !inputs.some(Number.isNaN)
    ? giveUp('the result is not a real number')
    : result;
}

const ARITHMETIC: Record<string, Operation> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '\\': (a, b) => b / a,
  '^': (a, b) => real(a ** b, a, b),
};

const LOGIC: Record<string, Operation> = {
  '==': (a, b) => +(a === b),
  '~=': (a, b) => +(a !== b),
  '!=': (a, b) => +(a !== b),
  '<': (a, b) => +(a < b),
  '<=': (a, b) => +(a <= b),
  '>': (a, b) => +(a > b),
  '>=': (a, b) => +(a >= b),
  '&': (a, b) => +(a !== 0 && b !== 0),
  '|': (a, b) => +(a !== 0 || b !== 0),
};

export function applyUnary(operator: string, matrix: Matrix, spend: Spend): Matrix {
  if (operator === "'") return transpose(matrix, spend);
  if (operator === '-' || operator === '+')
    return mapCells(matrix, spend, (cell) => (operator === '-' ? -cell : cell));
  return { ...mapCells(matrix, spend, (cell) => +(cell === 0)), isLogical: true };
}

export function applyBinary(operator: string, a: Matrix, b: Matrix, spend: Spend): Matrix {
  if (operator in LOGIC) return { ...elementwise(a, b, spend, LOGIC[operator]), isLogical: true };
  const [isScalarA, isScalarB] = [a.cells.length === 1, b.cells.length === 1];
  const isAlgebra = {
    '*': !isScalarA && !isScalarB,
    '/': !isScalarB,
    '\\': !isScalarA,
    '^': !isScalarA || !isScalarB,
  }[operator];
  if (isAlgebra) giveUp(`"${operator}" between matrices is not supported`);
  return elementwise(a, b, spend, ARITHMETIC[operator.replace('.', '')]);
}

/** A side of length 1 stretches to fit the other operand. */
export function elementwise(a: Matrix, b: Matrix, spend: Spend, operation: Operation): Matrix {
  const fit = (m: number, n: number) =>
    m === 1
      ? n
      : n === 1 || m === n
        ? m
        : giveUp(`the sizes ${a.rows}×${a.columns} and ${b.rows}×${b.columns} do not agree`);
  const at = ({ rows, columns, cells }: Matrix, row: number, column: number) =>
    cells[(row % rows) * columns + (column % columns)];
  return tabulate(fit(a.rows, b.rows), fit(a.columns, b.columns), spend, (row, column) =>
    operation(at(a, row, column), at(b, row, column)),
  );
}

export function range(first: number, step: number, last: number, spend: Spend): Matrix {
  // The margin keeps the last point of 0:0.1:0.3.
  const count = step === 0 ? 0 : Math.max(0, Math.floor((last - first) / step + 1e-10) + 1);
  if (Number.isNaN(count)) giveUp('a range has no defined length');
  return tabulate(1, count, spend, (_, index) => first + index * step);
}

/** Joins the items of `[...]`, side by side within a row and the rows beneath each other. */
export function concatenate(
  { rowEnds, rowLines: lines }: Brackets,
  items: (number | Value)[],
  spend: Spend,
): Matrix {
  const cells: number[] = [];
  const rowLines: number[] = [];
  let columns = 0;
  rowEnds.forEach((end, index) => {
    const blocks = items
      .slice(rowEnds[index - 1] ?? 0, end)
      .map((item) => (typeof item === 'number' ? item : asMatrix(item)))
      .filter((block) => typeof block === 'number' || block.cells.length > 0);
    if (blocks.length === 0) return;
    const [first] = blocks;
    const height = heightOf(first);
    if (blocks.some((block) => heightOf(block) !== height))
      giveUp('blocks side by side differ in height', lines[index]);
    const width = blocks.reduce<number>(
      (sum, block) => sum + (typeof block === 'number' ? 1 : block.columns),
      0,
    );
    columns ||= width;
    if (width !== columns)
      giveUp(`this row has ${width} values, and the rows above have ${columns}`, lines[index]);
    spend(height * width);
    for (let row = 0; row < height; row++) {
      rowLines.push((typeof first !== 'number' && height > 1 && first.rowLines?.[row]) || lines[index]);
      for (const block of blocks) {
        if (typeof block === 'number') cells.push(block);
        else
          for (let column = 0; column < block.columns; column++)
            cells.push(block.cells[row * block.columns + column]);
      }
    }
  });
  const isLogical =
    items.length > 0 && items.every((item) => typeof item !== 'number' && asMatrix(item).isLogical);
  return { kind: 'matrix', rows: rowLines.length, columns, cells, rowLines, isLogical };
}

function heightOf(block: number | Matrix): number {
  return typeof block === 'number' ? 1 : block.rows;
}
