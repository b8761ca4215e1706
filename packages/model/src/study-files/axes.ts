import { counted, listed, quote, suggest, timeReadings } from '@var/text';
import { labelOf, uniqueness } from './checks.js';
import { checkDispatchLabels } from './dispatch-rows.js';
import { matchLabels } from './labels.js';
import type { Reading } from './reading.js';
import type { StudyDocument } from './schema.js';
import type { Series } from './series.js';

const MS_PER_HOUR = 3_600_000;

type Kind = 'scenario' | 'period';
type Labelled = { file: string; scenarios?: string[]; periods: string[] };

/** The labels that the study keeps, in its order and the file's spelling. */
function keep(
  reading: Reading,
  kind: Kind,
  wanted: (string | number)[],
  source?: { file: string; labels: string[] },
): string[] {
  const isNew = uniqueness(reading);
  const labels = Array.from(wanted, labelOf);
  const matches = matchLabels(labels, source?.labels ?? []);
  return wanted.flatMap((_, index) => {
    const [label, path] = [labels[index], [`${kind}s`, index]];
    if (!isNew(`the ${kind} ${quote(label)}`, path)) return [];
    if (!source || matches[index] >= 0) return source?.labels[matches[index]] ?? label;
    const advice = /^\d+$/.test(label) ? `it has ${listed(source.labels)}` : suggest(label, source.labels);
    reading.fail(path, `${source.file} has no ${kind} ${quote(label)}; ${advice}`);
    return [];
  });
}

/** The periods from one to another, in the file's order. */
function keepRange(
  reading: Reading,
  range: { from?: string | number; to?: string | number },
  source?: { file: string; labels: string[] },
): string[] {
  const { file = 'the study', labels = ['1'] } = source ?? {};
  const [from, to] = (['from', 'to'] as const).map((end) => {
    if (range[end] === undefined) return end === 'from' ? 0 : labels.length - 1;
    const label = labelOf(range[end]);
    // A date alone stands for its whole day.
    const ofDay = end === 'to' && /^\d{4}-\d\d-\d\d$/.test(label) ? lastOfDay(label, labels) : -1;
    const place = ofDay >= 0 ? ofDay : matchLabels([label], labels)[0];
    if (place < 0)
      reading.fail(
        ['periods', end],
        `${file} has no period ${quote(label)}; it has ${labels[0]} to ${labels.at(-1)}`,
      );
    return place;
  });
  if (to >= 0 && from > to) reading.fail(['periods'], `from comes after to in ${file}`);
  return from < 0 ? [] : labels.slice(from, to + 1);
}

function lastOfDay(date: string, labels: string[]): number {
  const [[start], [times]] = [timeReadings([date])[0], timeReadings(labels)];
  return times.findLastIndex((time) => time >= start && time < start + 24 * MS_PER_HOUR);
}

/** The periods that both the leading table and a dispatch with a column for each unit have. */
function dispatchedPeriods(
  reading: Reading,
  first: Labelled,
  dispatch: Labelled,
  others: Labelled[],
): string[] {
  const matches = matchLabels(first.periods, dispatch.periods);
  const kept = first.periods.filter((_, period) => matches[period] >= 0);
  const given = first.periods.length + countLeftOver('period', first.periods, [dispatch, ...others]);
  const span = ({ file, periods }: Labelled) =>
    `${file} has ${quote(periods[0])} to ${quote(periods[periods.length - 1])}`;
  const spans = `${span(first)}, and ${span(dispatch)}`;
  if (kept.length === 0)
    reading.add([{ file: dispatch.file, message: `shares no period with the profiles: ${spans}` }]);
  else if (kept.length < given) {
    reading.covers = { ...reading.covers, periods: { studied: kept.length, given } };
    reading.warnings.push({
      file: dispatch.file,
      message: `only the ${counted(kept.length, 'period')} that both tables have are studied: ${spans}`,
    });
  }
  return kept;
}

/** Labels that only a later file has. A few are rows that were lost; many, a study that takes a part. */
function checkLeftOver(reading: Reading, kind: Kind, first: Labelled, others: Labelled[]): void {
  const own = first[`${kind}s`] ?? [];
  for (const { file, [`${kind}s` as const]: labels = [] } of others) {
    const matches = matchLabels(labels, own);
    const lacking = labels.filter((_, index) => matches[index] < 0).map(quote);
    if (lacking.length === 0 || lacking.length === labels.length) continue;
    const message = `${kind} ${listed(lacking)} is missing, though ${file} has it; add it, or list the ${kind}s to keep under "${kind}s"`;
    if (lacking.length < own.length && kind === 'period') reading.add([{ file: first.file, message }]);
    else reading.warnings.push({ file: first.file, message });
  }
}

/** In hours that count up by one, a gap is likely a lost row. Gives how many are missing. */
function warnOfGaps(reading: Reading, { file, periods }: Labelled): number {
  const [times] = timeReadings(periods);
  const isTimed = !times.some(Number.isNaN) && periods.some((label) => Number.isNaN(Number(label)));
  const hours = isTimed ? Array.from(times, (time) => time / MS_PER_HOUR) : periods.map(Number);
  const steps = hours.slice(1).map((hour, index) => hour - hours[index]);
  const gaps = [...steps.keys()].filter((index) => steps[index] !== 1);
  if (gaps.length === 0 || gaps.length > steps.length / 10 || !gaps.every((index) => steps[index] > 1))
    return 0;
  // Among times, a long gap lies between chosen days, and one of an hour may be a change of the clocks.
  if (isTimed && gaps.some((index) => steps[index] > 24)) return 0;
  const missing = gaps.map((index) => (isTimed ? `after ${quote(periods[index])}` : hours[index] + 1));
  reading.warnings.push({
    file,
    message: `${isTimed ? 'the period' : 'period'} ${listed(missing)} is missing`,
  });
  return isTimed ? 0 : gaps.reduce((sum, index) => sum + Math.ceil(steps[index]) - 1, 0);
}

/** How many labels the tables have beyond the leader's. */
function countLeftOver(kind: Kind, own: string[], others: Labelled[]): number {
  const all = [...own];
  for (const { [`${kind}s` as const]: labels = [] } of others) {
    const matches = matchLabels(labels, all);
    for (const [index, label] of labels.entries()) if (matches[index] < 0) all.push(label);
  }
  return all.length - own.length;
}

/**
 * The scenarios or periods of a study: those of the first file that has any, among the loads, the plants
 * and the dispatch, or the part of them that the study lists.
 */
export function readAxis(reading: Reading, document: StudyDocument, series: Series, kind: Kind): string[] {
  const key = `${kind}s` as const;
  const { load, areas, buses, plants, dispatch } = series;
  const [first, ...others] = [
    ...new Set([areas?.profiles[0] ?? [], buses?.p[0] ?? [], load ?? [], plants].flat()),
  ].filter((profile) => profile[key]);
  const leader: Labelled | undefined = first ?? (dispatch?.[key].length ? dispatch : undefined);
  const source = leader && { file: leader.file, labels: leader[key] ?? [] };
  const wanted = document[key];
  const isLedByDispatch = kind === 'period' && first && dispatch?.setsPeriods;
  if (first && dispatch && !isLedByDispatch) checkDispatchLabels(reading, dispatch, kind, first[key] ?? []);
  if (wanted)
    return Array.isArray(wanted) ? keep(reading, kind, wanted, source) : keepRange(reading, wanted, source);
  if (isLedByDispatch && !reading.isExplained([key]))
    return dispatchedPeriods(reading, first, dispatch, others);
  if (!first || reading.isExplained([key])) return source?.labels ?? ['1'];
  checkLeftOver(reading, kind, first, others);
  const own = first[key] ?? [];
  const gaps = kind === 'period' && others.length === 0 ? warnOfGaps(reading, first) : 0;
  const lost = Math.max(gaps, countLeftOver(kind, own, [...others, ...(dispatch ? [dispatch] : [])]));
  if (lost > 0)
    reading.covers = { ...reading.covers, [key]: { studied: own.length, given: own.length + lost } };
  return own;
}
