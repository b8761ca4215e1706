import { type Fault, InputError, type Table } from '@var/model';
import { SETTINGS } from '../settings.js';
import { counted } from './history.js';

/** The factor of each row, in [0, 1], or NaN for an empty cell. */
export function readFactors(table: Table, warnings: Fault[]): Float64Array {
  const { file, lines } = table;
  const values = table.numbers('factor', { factors: true, gaps: true, unit: 'ratio' });
  const rowsPast = (margin: number) =>
    [...values.keys()].filter((row) => values[row] < -margin || values[row] > 1 + margin);

  const wrong = rowsPast(SETTINGS.history.meterTolerance);
  if (wrong.length > 0) {
    const high = wrong.filter((row) => values[row] > 1);
    const largest = high.reduce((most, row) => Math.max(most, values[row]), 0);
    let cure = 'correct it, or leave the cell empty for a missing value';
    if (high.length > 0.1 * values.filter((value) => value > 0).length) {
      cure =
        largest <= 100 * (1 + SETTINGS.history.meterTolerance)
          ? 'they look like percentages or MW: divide by 100, or by the capacity'
          : 'they look like MW or kW: divide by the capacity';
    }
    const message = `the factor ${values[wrong[0]]} is not between 0 and 1 (${counted(wrong.length, 'row')} in all); ${cure}`;
    throw new InputError({ file, line: lines[wrong[0]], message });
  }
  const near = rowsPast(0);
  if (near.length > 0) {
    const message = `${counted(near.length, 'factor')} slightly outside 0 to 1, set to the nearer limit`;
    warnings.push({ file, line: lines[near[0]], message });
  }
  return values.map((value) => Math.min(1, Math.max(0, value)));
}
