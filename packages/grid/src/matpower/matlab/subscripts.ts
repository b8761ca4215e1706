import { giveUp, type Matrix, rowVector, type Spend, tabulate, transpose } from './values.js';

export type Subscript = Matrix | 'all';

/** The cells in MATLAB's order, down the columns. */
export function byColumn(matrix: Matrix, spend: Spend): number[] {
  return transpose(matrix, spend).cells;
}

/** The positions that a subscript selects along a side, from 0. */
function positions(subscript: Subscript, length: number, mayGrow: boolean, spend: Spend): number[] {
  if (subscript === 'all') return tabulate(1, length, spend, (_, index) => index).cells;
  const cells = byColumn(subscript, spend);
  const selected = subscript.isLogical
    ? cells.flatMap((cell, index) => (cell ? index : []))
    : cells.map((cell) => cell - 1);
  for (const position of selected) {
    if (!Number.isInteger(position) || position < 0 || (position >= length && !mayGrow))
      giveUp(`the subscript ${position + 1} is not a whole number from 1 to ${length}`);
  }
  return selected;
}

/** Where the element at a single subscript lies among the cells. */
function cellIndex({ rows, columns }: Matrix, position: number): number {
  return (position % rows) * columns + Math.floor(position / rows);
}

function checkCount(subscripts: Subscript[]): void {
  if (subscripts.length !== 1 && subscripts.length !== 2) giveUp('only one or two subscripts are supported');
}

export function select(matrix: Matrix, subscripts: Subscript[], spend: Spend): Matrix {
  checkCount(subscripts);
  const { cells, isLogical } = matrix;
  const [first, second] = subscripts;
  if (second) {
    const rows = positions(first, matrix.rows, false, spend);
    const columns = positions(second, matrix.columns, false, spend);
    const part = tabulate(
      rows.length,
      columns.length,
      spend,
      (row, column) => cells[rows[row] * matrix.columns + columns[column]],
    );
    return {
      ...part,
      isLogical,
      rowLines: matrix.rowLines && rows.map((row) => matrix.rowLines?.[row] ?? 0),
    };
  }
  const picked = positions(first, cells.length, false, spend).map(
    (position) => cells[cellIndex(matrix, position)],
  );
  const rows = rowsOfSelection(matrix, first, picked.length);
  return {
    ...tabulate(rows, rows ? picked.length / rows : 1, spend, (row, column) => picked[column * rows + row]),
    isLogical,
  };
}

/** With one subscript, part of a vector lies as the vector does; anything else has the subscript's shape. */
function rowsOfSelection(matrix: Matrix, subscript: Subscript, count: number): number {
  if (subscript === 'all') return count;
  const isVector = ({ rows, columns }: Matrix) => (rows === 1) !== (columns === 1);
  if (isVector(matrix) && (isVector(subscript) || subscript.isLogical)) return matrix.rows === 1 ? 1 : count;
  return subscript.isLogical && subscript.rows !== 1 ? count : subscript.rows;
}

/** `matrix(subscripts) = value`, in place. The matrix grows with zeros as needed. */
export function store(matrix: Matrix, subscripts: Subscript[], value: Matrix, spend: Spend): void {
  checkCount(subscripts);
  const [first, second] = subscripts;
  const isScalar = value.cells.length === 1;
  const misfit = (count: string | number) =>
    giveUp(`${value.rows}×${value.columns} values do not fit ${count} places`);
  matrix.isLogical &&= value.isLogical;
  if (!second) {
    const places = positions(first, matrix.cells.length, matrix.rows <= 1 || matrix.columns === 1, spend);
    if (!isScalar && places.length !== value.cells.length) misfit(places.length);
    if (extent(places) > matrix.cells.length)
      grow(matrix, matrix.rows <= 1 ? 1 : extent(places), matrix.rows <= 1 ? extent(places) : 1, spend);
    const values = byColumn(value, spend);
    places.forEach((place, index) => {
      matrix.cells[cellIndex(matrix, place)] = values[isScalar ? 0 : index];
    });
    return;
  }
  const isNew = matrix.rows + matrix.columns === 0;
  const rows = positions(first, isNew ? value.rows : matrix.rows, true, spend);
  const columns = positions(second, isNew ? value.columns : matrix.columns, true, spend);
  const sides = (...lengths: number[]) => lengths.filter((length) => length !== 1).join();
  if (!isScalar && sides(rows.length, columns.length) !== sides(value.rows, value.columns))
    misfit(`${rows.length}×${columns.length}`);
  spend(rows.length * columns.length);
  grow(matrix, Math.max(matrix.rows, extent(rows)), Math.max(matrix.columns, extent(columns)), spend);
  let next = 0;
  for (const row of rows)
    for (const column of columns)
      matrix.cells[row * matrix.columns + column] = value.cells[isScalar ? 0 : next++];
}

function extent(selected: number[]): number {
  return selected.reduce((length, position) => Math.max(length, position + 1), 0);
}

function grow(matrix: Matrix, rows: number, columns: number, spend: Spend): void {
  const { cells, columns: width } = matrix;
  if (columns === width) {
    spend((rows - matrix.rows) * Math.max(columns, 1));
    while (cells.length < rows * columns) cells.push(0);
  } else {
    matrix.cells = tabulate(rows, columns, spend, (row, column) =>
      column < width ? (cells[row * width + column] ?? 0) : 0,
    ).cells;
  }
  matrix.rows = rows;
  matrix.columns = columns;
}

/** What `matrix(subscripts) = []` leaves. */
export function remove(matrix: Matrix, subscripts: Subscript[], spend: Spend): Matrix {
  const others = (subscript: Subscript, length: number) => {
    const gone = new Set(positions(subscript, length, false, spend));
    return rowVector(
      positions('all', length, false, spend).flatMap((position) => (gone.has(position) ? [] : position + 1)),
    );
  };
  checkCount(subscripts);
  const [first, second] = subscripts;
  if (!second && (matrix.rows === 1 || matrix.columns === 1))
    return select(matrix, [others(first, matrix.cells.length)], spend);
  if (second === 'all') return select(matrix, [others(first, matrix.rows), 'all'], spend);
  if (second && first === 'all') return select(matrix, ['all', others(second, matrix.columns)], spend);
  return giveUp('only whole rows or columns can be deleted');
}
