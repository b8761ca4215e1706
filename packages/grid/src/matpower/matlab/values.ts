import { GRID_SETTINGS } from '../../settings.js';

/** Numbers row by row. */
export interface Matrix {
  kind: 'matrix';
  rows: number;
  columns: number;
  cells: number[];
  /** Whether it selects by mask, not by position, as a subscript. */
  isLogical?: boolean;
  /** The line that each row was written on, where known. */
  rowLines?: number[];
}

export interface Struct {
  kind: 'struct';
  fields: Map<string, Value>;
}

/**
 * A value that we could not follow. It is thrown out of an expression and stored in the variable, so it
 * becomes an error only if the case depends on it.
 */
export class Unknown {
  readonly kind = 'unknown';

  constructor(
    readonly reason: string,
    public line?: number,
  ) {}
}

export type Value =
  Matrix | Struct | Unknown | { kind: 'text'; text: string } | { kind: 'cell'; items: Value[] };

/** Accounts for work before it is done, in cells, and throws when there is too much. */
export type Spend = (cells: number) => void;

/** What handling one value or one node of the tree costs, in cells. */
export const STEP_COST = GRID_SETTINGS.matlab.stepWork;

export function giveUp(reason: string, line?: number): never {
  throw new Unknown(reason, line);
}

export function scalar(value: number): Matrix {
  return { kind: 'matrix', rows: 1, columns: 1, cells: [value] };
}

export function rowVector(cells: number[]): Matrix {
  return { kind: 'matrix', rows: 1, columns: cells.length, cells };
}

export function tabulate(
  rows: number,
  columns: number,
  spend: Spend,
  cell: (row: number, column: number) => number,
): Matrix {
  // An empty matrix still has a side that later steps walk along.
  spend(Math.max(rows, 1) * Math.max(columns, 1));
  const cells: number[] = [];
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++) cells.push(cell(row, column));
  return { kind: 'matrix', rows, columns, cells };
}

export function mapCells(
  { rows, columns, cells }: Matrix,
  spend: Spend,
  map: (cell: number) => number,
): Matrix {
  return tabulate(rows, columns, spend, (row, column) => map(cells[row * columns + column]));
}

export function transpose({ rows, columns, cells, isLogical }: Matrix, spend: Spend): Matrix {
  return { ...tabulate(columns, rows, spend, (column, row) => cells[row * columns + column]), isLogical };
}

export function asMatrix(value: Value): Matrix {
  if (value.kind === 'unknown') throw value;
  return value.kind === 'matrix' ? value : giveUp(`a ${value.kind} stands where numbers are needed`);
}

export function asNumber(value: Value): number {
  const { cells } = asMatrix(value);
  return cells.length === 1 ? cells[0] : giveUp(`${cells.length} numbers stand where one is needed`);
}

/** Assignment copies, so that a later change in place reaches one variable only. */
export function copy(value: Value, spend: Spend, depth = 0): Value {
  spend(STEP_COST);
  if (depth > GRID_SETTINGS.matlab.maxStructDepth)
    giveUp(`structs are nested more than ${GRID_SETTINGS.matlab.maxStructDepth} deep`);
  if (value.kind === 'struct')
    return {
      kind: 'struct',
      fields: new Map(Array.from(value.fields, ([name, field]) => [name, copy(field, spend, depth + 1)])),
    };
  if (value.kind !== 'matrix') return value;
  spend(value.cells.length);
  return { ...value, cells: value.cells.slice() };
}
