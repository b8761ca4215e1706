import { type Fault, InputError } from '../input-error.js';
import { quote, RowFaults } from '../wording.js';
import { DecimalMarks, numberReader } from './numbers.js';
import { type ColumnUnit, contradiction, converted, splitUnit, unitOfHeading } from './units.js';

export interface NumberOptions {
  /** The values are factors: none reaches a thousand, so 1,234 is a decimal. */
  factors?: boolean;
  /** An empty cell, or a mark such as n/a or NaN, gives NaN instead of a fault. */
  gaps?: boolean;
  /** Values are converted to it from a unit in their heading or cell, and a unit of another kind is refused. */
  unit?: ColumnUnit;
}

/** One column of a table, with all that a message about it needs. */
export interface Column {
  file: string;
  heading: string;
  headerLine: number;
  cells: string[];
  lines: number[];
  delimiter: string;
  /** A sheet stores what it shows as 56 % as 0.56. */
  isSheet: boolean;
}

const GAP = /^(?:|-|n\/?a|nan|null|none|#n\/a)$/i;
/** Percentages of which none is larger are likely factors already. */
const LARGEST_FRACTION = 1.5;

function headingUnit({ file, heading, headerLine }: Column, { factors, unit }: NumberOptions) {
  const stated = unitOfHeading(heading);
  if (!stated || !unit) return factors && stated?.measures === 'ratio' ? stated : undefined;
  const cause = contradiction(stated, unit);
  if (cause) throw new InputError({ file, line: headerLine, message: `column ${quote(heading)}: ${cause}` });
  return stated;
}

/** The values of a column. A cell's own unit wins over the heading's. */
export function readNumbers(column: Column, options: NumberOptions, warnings: Fault[]): Float64Array {
  const { file, heading, headerLine, cells, lines, delimiter } = column;
  const { factors = false, gaps = false, unit } = options;
  const [inHeading, faults, marks] = [headingUnit(column, options), new RowFaults(file), new DecimalMarks()];
  const split = (cell: string) => (unit || cell.endsWith('%') ? splitUnit(cell) : { number: cell });
  for (const cell of cells) marks.see(split(cell).number);
  const read = numberReader(marks, { delimiter, small: factors });
  const values = new Float64Array(cells.length).fill(Number.NaN);
  let [largestBare, isEnergy] = [0, false];
  cells.forEach((cell, row) => {
    const { number, unit: inCell } = split(cell);
    const [value, stated] = [
      (unit && inCell && contradiction(inCell, unit)) || read(number),
      inCell ?? inHeading,
    ];
    if (typeof value === 'string') {
      if (!(gaps && GAP.test(cell))) faults.add(lines[row], `column ${quote(heading)}: ${value}`);
      return;
    }
    values[row] = stated ? converted(value, stated) : value;
    if (!inCell) largestBare = Math.max(largestBare, value);
    isEnergy ||= stated?.measures === 'MWh';
  });
  faults.throwAny();

  const warn = (message: string) => {
    if (!warnings.some((other) => other.message === message))
      warnings.push({ file, line: headerLine, message });
  };
  if (isEnergy) warn('energies are read as the mean power of one hour; for other periods, give MW');
  const isFractional =
    inHeading?.measures === 'ratio' &&
    inHeading.exponent < 0 &&
    largestBare > 0 &&
    largestBare <= LARGEST_FRACTION;
  if (isFractional && column.isSheet) {
    warn(
      `column ${quote(heading)} stores no value above ${largestBare}, so its cells are taken to be formatted as percentages`,
    );
    return readNumbers({ ...column, heading: '' }, options, warnings);
  }
  if (isFractional)
    warn(
      `column ${quote(heading)} is read as percentages, and peaks at ${largestBare} ${inHeading.text}; if the values are factors, take the unit out of the heading`,
    );
  return values;
}
