import { elementwise, real } from './operators.js';
import { byColumn } from './subscripts.js';
import {
  asMatrix,
  asNumber,
  giveUp,
  type Matrix,
  mapCells,
  rowVector,
  type Spend,
  scalar,
  tabulate,
  transpose,
  type Value,
} from './values.js';

type Builtin = (args: Value[], spend: Spend) => Value;

const DEGREE = Math.PI / 180;

const CONSTANTS = {
  pi: Math.PI,
  Inf: Infinity,
  inf: Infinity,
  NaN: NaN,
  nan: NaN,
  eps: Number.EPSILON,
  nargin: 0,
};

const OF_EACH_CELL: Record<string, (x: number) => number> = {
  abs: Math.abs,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: Math.log,
  log10: Math.log10,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  floor: Math.floor,
  ceil: Math.ceil,
  fix: Math.trunc,
  sign: Math.sign,
  round: (x) => Math.sign(x) * Math.round(Math.abs(x)),
  sind: (x) => Math.sin(x * DEGREE),
  cosd: (x) => Math.cos(x * DEGREE),
  tand: (x) => Math.tan(x * DEGREE),
  acosd: (x) => Math.acos(x) / DEGREE,
  deg2rad: (x) => x * DEGREE,
  rad2deg: (x) => x / DEGREE,
};

const TESTS: Record<string, (x: number) => boolean> = {
  isinf: (x) => Math.abs(x) === Infinity,
  isnan: Number.isNaN,
  isfinite: Number.isFinite,
};

/** The arguments as matrices. Any other number of them has a meaning that we do not follow. */
function matrices(args: Value[], ...counts: number[]): Matrix[] {
  if (!counts.includes(args.length)) giveUp(`a function is not supported with ${args.length} arguments`);
  return args.map(asMatrix);
}

function logical(matrix: Matrix): Matrix {
  return { ...matrix, isLogical: true };
}

function filled(value: number, args: Value[], spend: Spend): Matrix {
  const given = matrices(args, 0, 1, 2).flatMap(({ cells }) => (cells.length <= 2 ? cells : [NaN]));
  if (given.length > 2 || !given.every((side) => Number.isInteger(side) && side >= 0))
    giveUp('a size is not one or two whole numbers');
  const [rows = 1, columns = rows] = given;
  return tabulate(rows, columns, spend, () => value);
}

/** Folds a vector into one number, or each column of a matrix. */
function fold(
  args: Value[],
  spend: Spend,
  operation: (a: number, b: number) => number,
  start: number,
): Matrix {
  const [matrix] = matrices(args, 1);
  const { rows, columns, cells } = matrix.rows === 1 ? transpose(matrix, spend) : matrix;
  if (cells.length === 0 && (Number.isNaN(start) || columns > 1))
    giveUp('a function is applied to an empty matrix');
  spend(cells.length);
  return tabulate(1, columns || 1, spend, (_, column) => {
    let result = start;
    for (let row = 0; row < rows && columns > 0; row++)
      result = operation(result, cells[row * columns + column]);
    return result;
  });
}

/** `min` and `max`, which pass over NaN. */
function extreme(pick: (a: number, b: number) => number): Builtin {
  const operation = (a: number, b: number) => (Number.isNaN(a) ? b : Number.isNaN(b) ? a : pick(a, b));
  return (args, spend) =>
    args.length === 2
      ? elementwise(asMatrix(args[0]), asMatrix(args[1]), spend, operation)
      : fold(args, spend, operation, NaN);
}

const OTHERS: Record<string, Builtin> = {
  true: (args, spend) => logical(filled(1, args, spend)),
  false: (args, spend) => logical(filled(0, args, spend)),
  zeros: (args, spend) => filled(0, args, spend),
  ones: (args, spend) => filled(1, args, spend),
  min: extreme(Math.min),
  max: extreme(Math.max),
  sum: (args, spend) => fold(args, spend, (a, b) => a + b, 0),
  any: (args, spend) => logical(fold(args, spend, (a, b) => +!!(a || b), 0)),
  all: (args, spend) => logical(fold(args, spend, (a, b) => +(a !== 0 && b !== 0), 1)),
  numel: (args) => scalar(matrices(args, 1)[0].cells.length),
  isempty: (args) => logical(scalar(+(matrices(args, 1)[0].cells.length === 0))),
  length(args) {
    const [{ rows, columns, cells }] = matrices(args, 1);
    return scalar(cells.length && Math.max(rows, columns));
  },
  size(args) {
    const [{ rows, columns }, side] = matrices(args, 1, 2);
    return side ? scalar([rows, columns][asNumber(side) - 1] ?? 1) : rowVector([rows, columns]);
  },
  find(args, spend) {
    const [matrix] = matrices(args, 1);
    const found = rowVector(byColumn(matrix, spend).flatMap((cell, index) => (cell === 0 ? [] : index + 1)));
    return matrix.rows === 1 ? found : transpose(found, spend);
  },
  ismember(args, spend) {
    const [matrix, set] = matrices(args, 2);
    const members = new Set(byColumn(set, spend));
    return logical(mapCells(matrix, spend, (cell) => +(members.has(cell) && !Number.isNaN(cell))));
  },
  repmat(args, spend) {
    const [{ rows, columns, cells }] = matrices(args, 2, 3);
    const tiles = filled(0, args.slice(1), spend);
    const tiled = tabulate(
      rows * tiles.rows,
      columns * tiles.columns,
      spend,
      (row, column) => cells[(row % rows) * columns + (column % columns)],
    );
    return { ...tiled, isLogical: asMatrix(args[0]).isLogical };
  },
  struct(args) {
    const fields = new Map<string, Value>();
    for (let index = 0; index < args.length; index += 2) {
      const [name, value] = [args[index], args[index + 1]];
      if (name.kind !== 'text' || !value) giveUp('struct needs pairs of a name and a value');
      // A cell array as a value makes an array of structs, unless it is wrapped in another.
      if (value.kind === 'cell' && value.items.length !== 1) giveUp('arrays of structs are not supported');
      fields.set(name.text, value.kind === 'cell' ? value.items[0] : value);
    }
    return { kind: 'struct', fields };
  },
  isfield([struct, name]) {
    if (struct?.kind !== 'struct' || name?.kind !== 'text') giveUp('isfield needs a struct and a name');
    const field = struct.fields.get(name.text);
    // An assignment that we could not follow may never have happened.
    if (field?.kind === 'unknown') throw field;
    return logical(scalar(field ? 1 : 0));
  },
  // DC lines always count, so switching them on changes nothing.
  toggle_dcline: ([mpc, state]) =>
    state?.kind === 'text' && state.text === 'on' ? mpc : giveUp('toggle_dcline is supported only with "on"'),
};

function table<T>(entries: Record<string, T>, toBuiltin: (entry: T) => Builtin): [string, Builtin][] {
  return Object.entries(entries).map(([name, entry]) => [name, toBuiltin(entry)]);
}

/** The functions that a case may use. All are pure arithmetic. */
export const FUNCTIONS = new Map<string, Builtin>([
  ...table(CONSTANTS, (value) => (args, spend) => filled(value, args, spend)),
  ...table(
    OF_EACH_CELL,
    (map) => (args, spend) => mapCells(matrices(args, 1)[0], spend, (x) => real(map(x), x)),
  ),
  ...table(TESTS, (test) => (args, spend) => logical(mapCells(matrices(args, 1)[0], spend, (x) => +test(x)))),
  ...Object.entries(OTHERS),
]);
