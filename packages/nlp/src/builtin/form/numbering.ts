import type { Problem } from '../../problem.js';
import { SETTINGS } from '../../settings.js';
import type { Sparsity } from './standard-form.js';

export const ABSENT = -1;

/** Where the parts of the standard form come from. Fixed variables and rows without bounds have no part in it. */
export interface Numbering {
  sparsity: Sparsity;
  /** The problem's variable for each of the form's, up to the slacks. */
  variables: Int32Array;
  /** The problem's row for each of the form's. */
  rows: Int32Array;
  localRows: Int32Array;
  /** The problem's entry for each of the form's, or `ABSENT`. Slopes end before the slacks. */
  sources: Record<'jacobian' | 'slopes' | 'hessian' | 'hessianDiagonal', Int32Array>;
}

export function numberProblem(problem: Problem): Numbering {
  const { lower, upper, rowLower, rowUpper } = problem;
  const isBounded = (row: number) => rowLower[row] > -Infinity || rowUpper[row] < Infinity;
  const isInequality = (row: number) => rowLower[row] < rowUpper[row];
  const isLocal = findLocals(problem, isBounded);
  const core = indicesWhere(lower.length, (j) => lower[j] < upper[j] && !isLocal[j]);
  const variables = joined(
    core,
    indicesWhere(lower.length, (j) => isLocal[j] === 1),
  );
  const variablePlace = placesOf(variables, lower.length);

  const lengths = coreLengths(problem, variablePlace, core.length);
  const isCondensed = (row: number) => isInequality(row) && lengths[row] <= SETTINGS.kkt.longestCondensedRow;
  const kept = indicesWhere(rowLower.length, (row) => isBounded(row) && !isCondensed(row));
  const rows = joined(
    kept,
    indicesWhere(rowLower.length, (row) => isBounded(row) && isCondensed(row)),
  );
  const rowStart = new Int32Array(rows.length + 1);
  for (let i = 0; i < rows.length; i++) rowStart[i + 1] = rowStart[i] + lengths[rows[i]];

  const counts = { coreCount: core.length, rowCount: rows.length, keptCount: kept.length };
  const rowPlace = placesOf(rows, rowLower.length);
  const { columns, localRows, ...first } = sortJacobian(
    problem,
    variablePlace,
    rowPlace,
    rowStart,
    core.length,
    variables.length,
  );
  const { hessianRows, hessianColumns, ...second } = splitHessian(problem, variablePlace, variables.length);
  return {
    sparsity: { ...counts, rowStart, columns, hessianRows, hessianColumns },
    variables,
    rows,
    localRows: joined(
      localRows,
      indicesWhere(rows.length, (i) => isInequality(rows[i])),
    ),
    sources: { ...first, ...second },
  };
}

function findLocals(problem: Problem, isBounded: (row: number) => boolean): Uint8Array {
  const { lower, upper, jacobianPattern, hessianPattern } = problem;
  const uses = new Int32Array(lower.length);
  for (let k = 0; k < jacobianPattern.rows.length; k++)
    if (isBounded(jacobianPattern.rows[k])) uses[jacobianPattern.columns[k]]++;
  for (let k = 0; k < hessianPattern.rows.length; k++) {
    const i = hessianPattern.rows[k];
    const j = hessianPattern.columns[k];
    if (i !== j && lower[i] < upper[i] && lower[j] < upper[j]) uses[i] = uses[j] = 0;
  }
  const isLocal = new Uint8Array(lower.length);
  for (let j = 0; j < lower.length; j++)
    if (uses[j] === 1 && lower[j] < upper[j] && (lower[j] > -Infinity || upper[j] < Infinity)) isLocal[j] = 1;
  return isLocal;
}

function coreLengths({ jacobianPattern, rowLower }: Problem, variablePlace: Int32Array, coreCount: number) {
  const { rows, columns } = jacobianPattern;
  const lengths = new Int32Array(rowLower.length);
  for (let k = 0; k < rows.length; k++) {
    const j = variablePlace[columns[k]];
    if (j !== ABSENT && j < coreCount) lengths[rows[k]]++;
  }
  return lengths;
}

function sortJacobian(
  { jacobianPattern }: Problem,
  variablePlace: Int32Array,
  rowPlace: Int32Array,
  rowStart: Int32Array,
  coreCount: number,
  variableCount: number,
) {
  const next = rowStart.slice();
  const columns = new Int32Array(rowStart[rowStart.length - 1]);
  const jacobian = new Int32Array(columns.length);
  const localRows = new Int32Array(variableCount - coreCount);
  const slopes = new Int32Array(localRows.length);
  for (let k = 0; k < jacobianPattern.rows.length; k++) {
    const i = rowPlace[jacobianPattern.rows[k]];
    const j = variablePlace[jacobianPattern.columns[k]];
    if (i === ABSENT || j === ABSENT) continue;
    if (j < coreCount) {
      columns[next[i]] = j;
      jacobian[next[i]++] = k;
    } else {
      localRows[j - coreCount] = i;
      slopes[j - coreCount] = k;
    }
  }
  return { columns, jacobian, localRows, slopes };
}

function splitHessian(
  { hessianPattern: { rows, columns } }: Problem,
  place: Int32Array,
  variableCount: number,
) {
  const hessianDiagonal = new Int32Array(variableCount).fill(ABSENT);
  const hessian = new Int32Array(rows.length);
  const hessianRows = new Int32Array(rows.length);
  const hessianColumns = new Int32Array(rows.length);
  let count = 0;
  for (let k = 0; k < rows.length; k++) {
    const i = place[rows[k]];
    const j = place[columns[k]];
    if (i === ABSENT || j === ABSENT) continue;
    if (i === j) hessianDiagonal[i] = k;
    else {
      hessianRows[count] = i;
      hessianColumns[count] = j;
      hessian[count++] = k;
    }
  }
  return {
    hessianDiagonal,
    hessian: hessian.subarray(0, count),
    hessianRows: hessianRows.subarray(0, count),
    hessianColumns: hessianColumns.subarray(0, count),
  };
}

function indicesWhere(length: number, holds: (index: number) => boolean): Int32Array {
  const indices = new Int32Array(length);
  let count = 0;
  for (let i = 0; i < length; i++) if (holds(i)) indices[count++] = i;
  return indices.subarray(0, count);
}

export function joined(first: Int32Array, second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function placesOf(members: Int32Array, length: number): Int32Array {
  const places = new Int32Array(length).fill(ABSENT);
  for (let k = 0; k < members.length; k++) places[members[k]] = k;
  return places;
}
