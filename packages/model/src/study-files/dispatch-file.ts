import { generatorKey } from '@var/grid';
import { InputError, quote, RowFaults, type Table } from '@var/text';
import { type Context, readStudyTable, warnOfOtherColumns } from './checks.js';
import { parseDispatchColumns } from './dispatch-columns.js';
import { type DispatchFile, dispatchKey, type Imposed } from './dispatch-rows.js';
import { type Elements, isMiss } from './elements.js';
import { numberLabels } from './labels.js';
import type { Reading } from './reading.js';
import { checkSummaryRows } from './summary-rows.js';

/** Like `numberLabels`, with -1 for an empty cell. */
function optionalLabels(cells: string[]) {
  const { labels, places } = numberLabels(['', ...cells]);
  return { labels: labels.slice(1), places: places.slice(1).map((place) => place - 1) };
}

const [required, optional] = [
  ['generator', 'mw'],
  ['scenario', 'period'],
];

/** Either layout. Without a grid, one of rows is still read for its faults. */
export async function parseDispatch(
  { reading, document, elements }: Omit<Context, 'elements'> & Partial<Context>,
  content: Uint8Array,
  file: string,
): Promise<DispatchFile | undefined> {
  let table: Table;
  try {
    table = await readStudyTable(reading, content, file, { required, optional });
  } catch (error) {
    if (!(error instanceof InputError) || !error.message.includes('no column "generator" or "mw"'))
      throw error;
    const wide = await readStudyTable(reading, content, file, {
      required: ['period'],
      optional: ['scenario'],
    }).catch((other) =>
      Promise.reject(
        other instanceof InputError && other.message.includes('no column "period"') ? error : other,
      ),
    );
    return elements && parseDispatchColumns({ reading, document, elements }, wide);
  }
  return parseDispatchRows(reading, elements, table);
}

function parseDispatchRows(reading: Reading, elements: Elements | undefined, table: Table): DispatchFile {
  const { file } = table;
  warnOfOtherColumns(reading, table, [...required, ...optional]);
  if (table.lines.length === 0) reading.warnings.push({ file, message: 'has a header but no rows' });
  const [mw, references] = [table.numbers('mw', { unit: 'MW' }), numberLabels(table.text('generator'))];
  for (const kind of ['scenario', 'period'] as const)
    checkSummaryRows(reading, table, kind, table.text(kind));
  const [scenarios, periods] = optional.map((name) => optionalLabels(table.text(name)));
  const [faults, cautions] = [new RowFaults(file), new RowFaults(file)];
  const ids = references.labels.map((reference) =>
    generatorKey(elements?.gridGenerator(reference)?.id ?? reference),
  );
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
      dispatchKey(scenarios.places[row], periods.places[row]),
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
