import { listed, quote, suggest, timeReadings } from '@var/text';
import { labelOf, uniqueness } from './checks.js';
import { checkDispatchLabels } from './dispatch-file.js';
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
  const { load, areas, plants, dispatch } = series;
  const [first, ...others] = [...new Set([areas?.profiles[0] ?? [], load ?? [], plants].flat())].filter(
    (profile) => profile[key],
  );
  const leader: Labelled | undefined = first ?? (dispatch?.[key].length ? dispatch : undefined);
  const source = leader && { file: leader.file, labels: leader[key] ?? [] };
  if (first && dispatch) checkDispatchLabels(reading, dispatch, kind, first[key] ?? []);
  const wanted = document[key];
  if (wanted) return keep(reading, kind, wanted, source);
  if (!first || reading.isExplained([key])) return source?.labels ?? ['1'];
  checkLeftOver(reading, kind, first, others);
  const own = first[key] ?? [];
  const gaps = kind === 'period' && others.length === 0 ? warnOfGaps(reading, first) : 0;
  const lost = Math.max(gaps, countLeftOver(kind, own, [...others, ...(dispatch ? [dispatch] : [])]));
  if (lost > 0)
    reading.covers = { ...reading.covers, [key]: { studied: own.length, given: own.length + lost } };
  return own;
}
