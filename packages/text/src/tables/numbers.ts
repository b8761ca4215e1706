import { quote } from '../wording.js';

type Mark = '.' | ',';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** 1.234 and 1,234: a decimal mark or a thousands separator. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(?:[, '’]\d{3})+(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(?:[. '’]\d{3})+(?:,\d*)?$/,
};

/** The value of a cell if `mark` is the decimal mark, or NaN. */
function valueWith(mark: Mark, cell: string): number {
  if (mark === '.' && PLAIN.test(cell)) return Number(cell);
  const text = cell.normalize('NFKC').replace('−', '-');
  const isPercent = text.endsWith('%');
  const number = isPercent ? text.slice(0, -1).trim() : text;
  const bare = GROUPED[mark].test(number) ? number.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '') : number;
  const plain = mark === '.' ? bare : bare.includes('.') ? '' : bare.replace(',', '.');
  if (!PLAIN.test(plain)) return Number.NaN;
  return isPercent ? percent(Number(plain)) : Number(plain);
}

/** 57.75 % as the number that 0.5775 is read as. */
function percent(value: number): number {
  return Number((value / 100).toPrecision(15));
}

/** The decimal marks that the cells of a column show beyond doubt. */
export class DecimalMarks {
  private readonly marks = new Set<Mark>();

  see(cell: string): void {
    const last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    const mark = cell[last] as Mark;
    if (last >= 0 && !this.marks.has(mark) && !EITHER_WAY.test(cell) && !Number.isNaN(valueWith(mark, cell)))
      this.marks.add(mark);
  }

  /** The mark, if they agree. */
  get evident(): Mark | undefined {
    return this.marks.size === 1 ? [...this.marks][0] : undefined;
  }
}

/**
 * A reader for the numbers of one column, which gives a cell's value or says what is wrong with it.
 * `small` says that no value reaches a thousand, so that 1,234 can only be a decimal.
 */
export function numberReader(
  marks: DecimalMarks,
  { delimiter, small }: { delimiter: string; small: boolean },
): (cell: string) => number | string {
  return (cell) => {
    if (EITHER_WAY.test(cell)) {
      const own = cell.includes('.') ? '.' : ',';
      const mark = small ? own : (marks.evident ?? (own === '.' && delimiter !== ';' ? own : undefined));
      if (mark) return valueWith(mark, cell);
      const [whole, decimal] = [cell.replace(own, ''), cell.replace(own, '.')];
      return `${quote(cell)} may be ${whole} or ${decimal}; write ${whole}, or ${cell}0 for the decimal`;
    }
    const withPoint = valueWith('.', cell);
    const value = Number.isNaN(withPoint) ? valueWith(',', cell) : withPoint;
    if (Number.isFinite(value)) return value;
    return cell === '' ? 'the cell is empty' : `${quote(cell)} is not a number`;
  };
}
