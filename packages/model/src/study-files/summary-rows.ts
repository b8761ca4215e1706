import { InputError, quote, type Table, timeReadings } from '@var/text';
import { MODEL_SETTINGS } from '../settings.js';
import type { Reading } from './reading.js';

const SUM =
  /^(?:(?:grand|sub|daily|annual|yearly)[ -]?)?(?:totals?|totale|totaal|sums?|summe|suma|somme|somma|soma|gesamt\p{L}*|σ|∑|итого|всего|сумма|合计|总计|合計|総計)(?: ?[([].*|[ :]*)$/iu;
const STATISTIC = /^(?:average|avg|mean|median|max|maximum|min|minimum|mittelwert|moyenne)\.?:?$/i;

export const isSum = (label: string) => SUM.test(label);

/** Refuses a row of totals, and warns of a word among periods that are otherwise numbers or times. */
export function checkSummaryRows(
  reading: Reading,
  table: Table,
  column: 'period' | 'scenario',
  cells: string[],
): void {
  const { file, lines } = table;
  const labels = [...new Set(cells)].filter(Boolean);
  const at = (label: string) => ({ file, line: lines[cells.indexOf(label)] });
  const total = labels.length > 1 ? labels.find(isSum) : undefined;
  if (total !== undefined)
    throw new InputError({
      ...at(total),
      message: `the row ${quote(total)} would count as a ${column}; take it out`,
    });
  if (column === 'scenario') return;
  const words = labels.filter((label) => !/\d/.test(label));
  const others = labels.filter((label) => /\d/.test(label));
  if (words.length === 0 || others.length < Math.max(2, words.length)) return;
  const [times] = timeReadings(others);
  if (!others.every((label, index) => /^\D{0,8}[\d.,:]+$/.test(label) || !Number.isNaN(times[index]))) return;
  for (const word of words.slice(0, MODEL_SETTINGS.maxSummaryRows)) {
    const cure = STATISTIC.test(word)
      ? 'it looks like a summary of them, so take it out'
      : 'if it sums them up, take it out';
    reading.warnings.push({
      ...at(word),
      message: `the row ${quote(word)} counts as a period beside the numbered ones; ${cure}`,
    });
  }
}

/** Whether `value` is the sum of at least three others, as far as a spreadsheet shows it. */
function sumsUp(value: number, others: ArrayLike<number>): boolean {
  let [sum, count] = [0, 0];
  for (let k = 0; k < others.length; k++) {
    sum += others[k];
    if (others[k] > 0) count++;
  }
  return count >= 3 && Math.abs(value - sum) <= MODEL_SETTINGS.sumTolerance * sum;
}

/** A first or last row that is the sum of the rest in every column, whatever its label. */
export function warnOfSumRow(reading: Reading, { file, lines }: Table, columns: Float64Array[]): void {
  const used = columns.filter((values) => values.some((value) => value !== 0));
  const isLast = used.every((values) => sumsUp(values[values.length - 1], values.subarray(0, -1)));
  const isFirst = used.every((values) => sumsUp(values[0], values.subarray(1)));
  if (used.length === 0 || !(isLast || isFirst)) return;
  const message =
    'this row is the sum of all the others, and counts as a period; if it is a total, take it out';
  reading.warnings.push({ file, line: lines.at(isLast ? -1 : 0), message });
}
