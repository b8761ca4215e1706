import { type Fault, InputError } from '@var/model';
import { SETTINGS } from '../settings.js';
import { counted, formatTime, type History, hourMs } from './history.js';

export interface Row {
  timeMs: number;
  factor: number;
  line: number;
}

/** Puts rows in any order on a grid of hours, and adds a warning for everything that it mends. */
export function toHourly(rows: Row[], file: string, warnings: Fault[]): History {
  const sorted = rows.filter((row) => !Number.isNaN(row.factor)).sort((a, b) => a.timeMs - b.timeMs);
  const distinct = mergeDuplicates(sorted, file, warnings);
  if (distinct.length < 2)
    throw new InputError({ file, message: `is too short: it has ${counted(distinct.length, 'value')}` });
  checkResolution(distinct, file, warnings);

  const [first, last] = [distinct[0], distinct[distinct.length - 1]];
  if (last.timeMs - first.timeMs > SETTINGS.history.maxYears * 8766 * hourMs) {
    const ends = [first, last].map(({ timeMs, line }) => `${formatTime(timeMs)} (line ${line})`).join(' to ');
    throw new InputError({
      file,
      message: `runs from ${ends}, more than the limit of ${SETTINGS.history.maxYears} years`,
    });
  }
  const startMs = hourOf(first) * hourMs;
  const sums = new Float64Array(hourOf(last) - hourOf(first) + 1);
  const counts = new Float64Array(sums.length);
  for (const row of distinct) {
    sums[hourOf(row) - hourOf(first)] += row.factor;
    counts[hourOf(row) - hourOf(first)]++;
  }
  nameGaps(distinct, file, warnings);
  const empty = rows.filter((row) => Number.isNaN(row.factor));
  if (empty.length > 0)
    warnings.push({
      file,
      line: empty[0].line,
      message: `${counted(empty.length, 'row')} without a factor, left out`,
    });
  return { startMs, factors: sums.map((sum, hour) => sum / counts[hour]), file, warnings };
}

const hourOf = (row: Row) => Math.floor(row.timeMs / hourMs);

/** Most places that change their clocks do so in the small hours of a Sunday in spring or autumn. */
function isLikeClockChange(timeMs: number): boolean {
  const date = new Date(timeMs);
  return date.getUTCDay() === 0 && date.getUTCHours() <= 3 && [2, 3, 8, 9, 10].includes(date.getUTCMonth());
}

function mergeDuplicates(sorted: Row[], file: string, warnings: Fault[]): Row[] {
  const merged: Row[] = [];
  const [copies, conflicts, clockChanges]: Row[][] = [[], [], []];
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    const row = sorted[from];
    while (sorted[to]?.timeMs === row.timeMs) to++;
    const same = sorted.slice(from, to);
    const isAgreed = same.every(({ factor }) => factor === row.factor);
    merged.push(
      isAgreed ? row : { ...row, factor: same.reduce((sum, { factor }) => sum + factor, 0) / same.length },
    );
    if (same.length === 1) continue;
    if (same.length === 2 && isLikeClockChange(row.timeMs)) clockChanges.push(same[1]);
    else (isAgreed ? copies : conflicts).push(same[1]);
  }
  const describe = (list: Row[], what: string): Fault => ({
    file,
    line: list[0].line,
    message: `${counted(list.length, 'duplicate time')}, first ${formatTime(list[0].timeMs)}, ${what}`,
  });
  if (conflicts.length > Math.max(1, SETTINGS.history.maxConflictShare * merged.length))
    throw new InputError(
      describe(conflicts, 'with different factors; a history holds one plant, and each time needs its hour'),
    );
  if (clockChanges.length > 0)
    warnings.push(describe(clockChanges, 'as at a clock change; the factors are averaged'));
  if (conflicts.length > 0) warnings.push(describe(conflicts, 'with different factors, which are averaged'));
  if (copies.length > 0) warnings.push(describe(copies, 'with the same factor, counted once'));
  return merged;
}

function checkResolution(rows: Row[], file: string, warnings: Fault[]): void {
  const steps = Float64Array.from(rows.slice(1), (row, i) => row.timeMs - rows[i].timeMs).sort();
  const usualHours = steps[Math.floor((steps.length - 1) / 2)] / hourMs;
  if (usualHours > 1) {
    const message = `has a value every ${Number(usualHours.toFixed(2))} hours; hourly or finer values are needed`;
    throw new InputError({ file, message });
  }
  const second = rows.find((row, i) => i > 0 && hourOf(row) === hourOf(rows[i - 1]));
  if (second) {
    const step =
      usualHours < 1
        ? `a value every ${Math.round(usualHours * 60)} minutes`
        : 'several values in some hours';
    warnings.push({ file, line: second.line, message: `has ${step}; they are averaged to hours` });
  }
}

function nameGaps(rows: Row[], file: string, warnings: Fault[]): void {
  const all = rows.flatMap((row, i) => {
    const hours = i === 0 ? 0 : hourOf(row) - hourOf(rows[i - 1]) - 1;
    return hours > 0 ? [{ hours, line: row.line, fromMs: (hourOf(row) - hours) * hourMs }] : [];
  });
  const isSkipped = (gap: (typeof all)[number]) => gap.hours === 1 && isLikeClockChange(gap.fromMs);
  const [skipped, gaps] = [all.filter(isSkipped), all.filter((gap) => !isSkipped(gap))];
  if (skipped.length > 0) {
    const message = `${counted(skipped.length, 'missing hour')}, first ${formatTime(skipped[0].fromMs)}, as at a clock change; the fit skips such gaps`;
    warnings.push({ file, line: skipped[0].line, message });
  }
  if (gaps.length === 0) return;
  const longest = gaps.reduce((most, gap) => (gap.hours > most.hours ? gap : most));
  const total = gaps.reduce((sum, gap) => sum + gap.hours, 0);
  const message = `${counted(total, 'missing hour')} in ${counted(gaps.length, 'gap')}, the longest of ${counted(longest.hours, 'hour')} from ${formatTime(longest.fromMs)}; the fit skips gaps`;
  warnings.push({ file, line: longest.line, message });
}
