import { columnName, InputError, listed, quote, RowFaults, type Table, unitOfHeading } from '@var/text';
import { LIMITS } from '../limits.js';
import { MODEL_SETTINGS } from '../settings.js';
import { readStudyTable, warnOfOtherColumns, withoutUnit } from './checks.js';
import { type Elements, isMiss } from './elements.js';
import { isRemarks, labelColumn, type Profile, periodsOfRows } from './profiles.js';
import type { Reading } from './reading.js';
import { isSum, warnOfSumRow } from './summary-rows.js';

/** The buses with a load of their own. The "factors" of the profiles are their P and Q, in p.u. */
export interface BusLoads {
  buses: number[];
  p: Profile[];
  q: Profile[];
}

/** What a table gives for one bus, by period; NaN where it has no row. */
interface Series {
  reference: string;
  line?: number;
  mw?: Float64Array;
  mvar?: Float64Array;
}

const PART = '(p|q|pd|qd|mw|mvar)';
/** `Bus 3`, `3 Q`, `3_mvar`, `Q3`. */
const NUMBERED = new RegExp(`^(?:${PART}[ _.:-]?)?(?:bus[ _]?)?(\\d+)(?:[.,]0+)?(?:[ _.:-]?${PART})?$`);
const isReactive = (part = '') => /^(?:q|mvar)/.test(part);

/** A row for each bus in each period. */
function fromRows(reading: Reading, table: Table): { periods: string[]; series: Series[] } {
  warnOfOtherColumns(reading, table, ['period', 'bus', 'mw', 'mvar']);
  const { labels: periods, places } = labelColumn(reading, table, 'period');
  const mw = table.numbers('mw', { unit: 'MW' });
  const mvar = table.indexOf('mvar') < 0 ? undefined : table.numbers('mvar', { unit: 'Mvar' });
  const [byBus, faults] = [new Map<string, Series & { mw: Float64Array }>(), new RowFaults(table.file)];
  const blank = () => new Float64Array(periods.length).fill(Number.NaN);
  table.text('bus').forEach((reference, row) => {
    if (!byBus.has(reference) && (byBus.size + 1) * periods.length > LIMITS.pointValues)
      throw new InputError({
        file: table.file,
        message: 'has too many buses and periods, or lacks most of its rows',
      });
    const own = byBus.get(reference) ?? {
      reference,
      line: table.lines[row],
      mw: blank(),
      mvar: mvar && blank(),
    };
    byBus.set(reference, own);
    if (!Number.isNaN(own.mw[places[row]]))
      faults.add(
        table.lines[row],
        `duplicate row: bus ${reference} has a load in period ${quote(periods[places[row]])} already`,
      );
    own.mw[places[row]] = mw[row];
    if (own.mvar && mvar) own.mvar[places[row]] = mvar[row];
  });
  faults.throwAny();
  return { periods, series: [...byBus.values()] };
}

/** A column for the P of each bus, and one for its Q if it has its own. */
function fromColumns(reading: Reading, table: Table): { periods: string[]; series: Series[] } {
  const { file, header } = table;
  const periods = periodsOfRows(reading, table);
  const [byBus, faults] = [new Map<string, Series>(), new RowFaults(file)];
  header.forEach((heading, column) => {
    if (!heading || column === table.indexOf('period')) return;
    if (isSum(heading) || (!/\d/.test(heading) && isRemarks(table.text(column)))) {
      reading.warnings.push({
        file,
        message: `column ${quote(heading)} is no bus and is not used`,
      });
      return;
    }
    const [, before, number, after] = NUMBERED.exec(columnName(heading.normalize('NFKC'))) ?? [];
    const reference = number ?? withoutUnit(heading);
    const stated = before ?? after ?? /[([]\s*([pq])\s*[)\]]/i.exec(heading)?.[1].toLowerCase();
    const isQ = stated ? isReactive(stated) : unitOfHeading(heading)?.measures === 'Mvar';
    const own = byBus.get(reference) ?? { reference };
    byBus.set(reference, own);
    const part = isQ ? 'mvar' : 'mw';
    if (own[part])
      faults.add(
        undefined,
        `bus ${reference} has two columns of ${isQ ? 'Mvar' : 'MW'}; head that of its Q like "${reference} (Mvar)"`,
      );
    own[part] = table.numbers(column, { unit: isQ ? 'Mvar' : 'MW' });
  });
  if (byBus.size === 0)
    faults.add(
      undefined,
      'has no column of a bus; the header is like period,3,3 (Mvar),4 or period,bus,mw,mvar',
    );
  faults.throwAny();
  const series = [...byBus.values()];
  warnOfSumRow(
    reading,
    table,
    series.flatMap(({ mw }) => mw ?? []),
  );
  return { periods, series };
}

function warnOfScale(reading: Reading, file: string, peakLoad: number, fileLoad: number): void {
  const [top, { min, max }] = [peakLoad / fileLoad, MODEL_SETTINGS.plausibleAreaFactors];
  if (!(fileLoad > 0 && top > 0) || (top >= min && top <= max)) return;
  const message = `these buses peak at ${Number(top.toPrecision(3))} times their load in the grid file; the values must be in MW`;
  reading.warnings.push({ file, message });
}

/** Without a grid the table is still read for its faults. */
export async function parseBusLoads(
  reading: Reading,
  elements: Elements | undefined,
  content: Uint8Array,
  file: string,
): Promise<BusLoads | undefined> {
  const table = await readStudyTable(reading, content, file, {
    required: ['period'],
    optional: ['bus', 'mw', 'mvar'],
  });
  if (table.lines.length === 0) throw new InputError({ file, message: 'has a header but no rows' });
  const isLong = table.indexOf('bus') >= 0;
  if (isLong && table.indexOf('mw') < 0)
    throw new InputError({
      file,
      message: 'no column "mw"; with a column "bus", the header is period,bus,mw,mvar',
    });
  const { periods, series } = (isLong ? fromRows : fromColumns)(reading, table);
  if (!elements) return undefined;

  const { buses, baseMva } = elements.network;
  const [loads, faults, seen] = [
    { buses: [], p: [], q: [] } as BusLoads,
    new RowFaults(file),
    new Set<number>(),
  ];
  const profileOf = (values: Float64Array, scale: number): Profile => ({
    file,
    periods,
    factor: (_, period) => (values[period] * scale) / baseMva,
  });
  const withoutQ: number[] = [];
  let [peakLoad, fileLoad] = [0, 0];
  for (const { reference, line, mw, mvar } of series) {
    const bus = elements.findBus(
      /^\d+(?:[.,]0+)?$/.test(reference) ? Number.parseInt(reference, 10) : reference,
    );
    const lacking = periods[mw?.findIndex(Number.isNaN) ?? -1];
    if (isMiss(bus)) {
      if (!bus.isIdle || [mw, mvar].some((values) => values?.some(Boolean))) faults.add(line, bus.message);
    } else if (!mw) faults.add(line, `bus ${reference} has Mvar but no column of MW`);
    else if (lacking !== undefined)
      faults.add(line, `bus ${reference} has no row for period ${quote(lacking)}`);
    else if (seen.has(bus))
      faults.add(line, `bus ${buses[bus].id} is given twice, once as ${quote(reference)}`);
    else {
      const { pLoad, qLoad } = buses[bus];
      seen.add(bus);
      loads.buses.push(bus);
      loads.p.push(profileOf(mw, 1));
      loads.q.push(mvar ? profileOf(mvar, 1) : profileOf(mw, pLoad === 0 ? 0 : qLoad / pLoad));
      if (!mvar && pLoad === 0 && mw.some(Boolean)) withoutQ.push(buses[bus].id);
      if (pLoad > 0)
        [peakLoad, fileLoad] = [
          peakLoad + mw.reduce((top, value) => Math.max(top, value)) / baseMva,
          fileLoad + pLoad,
        ];
    }
  }
  faults.throwAny();
  warnOfScale(reading, file, peakLoad, fileLoad);
  if (withoutQ.length > 0)
    reading.warnings.push({
      file,
      message: `these buses have no power factor in the grid file and no Mvar here, so they draw none: ${listed(withoutQ)}`,
    });
  return loads;
}
