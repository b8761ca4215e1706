import { generatorKey } from '@var/grid';
import { counted, listed, quote, RowFaults } from '@var/text';
import type { OperatingPoint } from '../study.js';
import { readStudyTable, warnOfOtherColumns } from './checks.js';
import { type Elements, isMiss } from './elements.js';
import { matchLabels, numberLabels } from './labels.js';
import type { Reading } from './reading.js';
import { checkSummaryRows } from './summary-rows.js';

type Imposed = OperatingPoint['imposedP'];

export interface DispatchFile {
  file: string;
  scenarios: string[];
  periods: string[];
  /** The rows for a scenario and a period, by the places of the labels; -1 stands for a row that has none. */
  rows: Map<string, Imposed>;
}

const keyOf = (scenario: number, period: number) => `${scenario} ${period}`;

/** Like `numberLabels`, with -1 for an empty cell. */
function optionalLabels(cells: string[]) {
  const { labels, places } = numberLabels(['', ...cells]);
  return { labels: labels.slice(1), places: places.slice(1).map((place) => place - 1) };
}

export async function parseDispatch(
  reading: Reading,
  elements: Elements | undefined,
  content: Uint8Array,
  file: string,
): Promise<DispatchFile> {
  const [required, optional] = [
    ['generator', 'mw'],
    ['scenario', 'period'],
  ];
  const table = await readStudyTable(reading, content, file, { required, optional });
  warnOfOtherColumns(reading, table, [...required, ...optional]);
  if (table.lines.length === 0) reading.warnings.push({ file, message: 'has a header but no rows' });
  const [mw, references] = [table.numbers('mw', { unit: 'MW' }), numberLabels(table.text('generator'))];
  for (const kind of ['scenario', 'period'] as const)
    checkSummaryRows(reading, table, kind, table.text(kind));
  const [scenarios, periods] = optional.map((name) => optionalLabels(table.text(name)));
  const [faults, cautions] = [new RowFaults(file), new RowFaults(file)];
  const ids = references.labels.map(generatorKey);
  const units = references.labels.map((reference) => elements?.findGenerators(reference) ?? []);
  const [rows, firstLine, reported] = [
    new Map<string, Imposed>(),
    new Map<string, number>(),
    new Set<number>(),
  ];

  // Of two rows for a unit the later counts, so those of whole buses go first.
  const isUnit = (row: number) => Number(ids[references.places[row]].includes('-'));
  const order = [...table.lines.keys()].sort((a, b) => isUnit(a) - isUnit(b));
  order.forEach((row) => {
    const place = references.places[row];
    const [line, found, key] = [
      table.lines[row],
      units[place],
      keyOf(scenarios.places[row], periods.places[row]),
    ];
    const first = firstLine.get(`${key} ${ids[place]}`);
    if (first)
      faults.add(line, `duplicate row: generator ${quote(ids[place])} has its value on line ${first}`);
    else firstLine.set(`${key} ${ids[place]}`, line);
    const report = (list: RowFaults, message: string) => {
      if (!reported.has(place)) list.add(line, message);
      reported.add(place);
    };
    if (isMiss(found)) report(found.isIdle ? cautions : faults, found.message);
    if (isMiss(found) || !elements) return;
    const { baseMva, generators } = elements.network;
    const busLine = isUnit(row) ? firstLine.get(`${key} ${ids[place].split('-')[0]}`) : undefined;
    if (busLine)
      report(cautions, `generator ${ids[place]} takes this value, not that of its bus on line ${busLine}`);
    const imposed = rows.get(key) ?? [];
    rows.set(key, imposed);
    for (const generator of found) {
      const [p, { id, pMin, pMax }] = [mw[row] / baseMva, generators[generator]];
      if (p > pMax + 1e-9 || p < Math.min(pMin, 0) - 1e-9)
        report(
          cautions,
          `${mw[row]} MW is outside the limits of generator ${id}, and is imposed all the same`,
        );
      imposed.push({ generator, p });
    }
  });
  faults.throwAny();
  reading.warnings.push(...cautions.list());
  return { file, scenarios: scenarios.labels, periods: periods.labels, rows };
}

/** Rows whose label the study does not have apply nowhere, which is seldom meant. */
export function checkDispatchLabels(
  reading: Reading,
  dispatch: DispatchFile,
  kind: 'scenario' | 'period',
  known: string[],
): void {
  const { file, [`${kind}s` as const]: labels } = dispatch;
  const matches = matchLabels(labels, known);
  const unknown = labels.filter((_, index) => matches[index] < 0).map(quote);
  if (unknown.length === 0) return;
  const message = `has rows for ${counted(unknown.length, kind)} that the profiles lack: ${listed(unknown)}`;
  // Where some of the profiles' labels have no rows either, these are likely the same ones, misspelt.
  if (labels.length - unknown.length < known.length)
    reading.add([{ file, message: `${message}; they have ${listed(known.map(quote))}` }]);
  else reading.warnings.push({ file, message });
}

/** The imposed outputs by the places of a point's labels. The more specific row wins. */
export function imposedLookup({ rows, ...labels }: DispatchFile, scenarios: string[], periods: string[]) {
  const [scenarioAt, periodAt] = [
    matchLabels(scenarios, labels.scenarios),
    matchLabels(periods, labels.periods),
  ];
  const shared = new Map<string, Imposed>();
  return (scenario: number, period: number): Imposed => {
    const [s, p] = [scenarioAt[scenario], periodAt[period]];
    let imposed = shared.get(keyOf(s, p));
    if (!imposed) {
      const keys = new Set([keyOf(-1, -1), keyOf(s, -1), keyOf(-1, p), keyOf(s, p)]);
      const applying = [...keys].flatMap((key) => rows.get(key) ?? []);
      imposed = [...new Map(applying.map((row) => [row.generator, row])).values()];
      shared.set(keyOf(s, p), imposed);
    }
    return imposed;
  };
}
