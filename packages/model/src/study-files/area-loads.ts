import { columnName, InputError, quote, RowFaults, type Table } from '@var/text';
import { MODEL_SETTINGS } from '../settings.js';
import { readStudyTable } from './checks.js';
import { type Elements, noSuchArea } from './elements.js';
import { type Profile, periodsOfRows } from './profiles.js';
import type { Reading } from './reading.js';
import { warnOfSumRow } from './summary-rows.js';

const AREA_HEADING = /^(?:area[ _]?)?(\d+)(?:[.,]0+)?$/;

export interface AreaLoads {
  /** By bus: its area's place in `profiles`, or -1. */
  placeOfBus: number[];
  /** Of each area with a column, as factors of its load in the grid file. */
  profiles: Profile[];
}

/** The column of each area. A heading with a digit in it was meant for an area; any other is a remark. */
function areaColumns(reading: Reading, table: Table): Map<number, number> {
  const { file, header } = table;
  const [columnOf, faults] = [new Map<number, number>(), new RowFaults(file)];
  header.forEach((heading, column) => {
    if (!heading || column === table.indexOf('period')) return;
    const area = Number(AREA_HEADING.exec(columnName(heading.normalize('NFKC')))?.[1]);
    if (columnOf.has(area)) faults.add(undefined, `area ${area} has two columns`);
    else if (!Number.isNaN(area)) columnOf.set(area, column);
    else if (/\d/.test(heading)) faults.add(undefined, `the heading ${quote(heading)} is not an area number`);
    else
      reading.warnings.push({ file, message: `column ${quote(heading)} is no area number and is not used` });
  });
  faults.throwAny();
  if (columnOf.size > 0) return columnOf;
  throw new InputError({ file, message: 'has no column of an area; the header is like period,1,2,3' });
}

function loadsMw(table: Table, area: number, column: number): Float64Array {
  const [values, faults] = [table.numbers(column, { unit: 'MW' }), new RowFaults(table.file)];
  for (const [row, mw] of values.entries())
    if (mw < 0) faults.add(table.lines[row], `the load of area ${area} is negative: ${mw} MW`);
  faults.throwAny();
  return values;
}

const peaksAt100 = (values: Float64Array) => values.includes(100) && values.every((value) => value <= 100);

/** Without a grid the table is still read for its faults. */
export async function parseAreaLoads(
  reading: Reading,
  elements: Elements | undefined,
  content: Uint8Array,
  file: string,
): Promise<AreaLoads | undefined> {
  const table = await readStudyTable(reading, content, file, { required: ['period'] });
  if (table.lines.length === 0) throw new InputError({ file, message: 'has a header but no rows' });
  const periods = periodsOfRows(reading, table);
  const columns = [...areaColumns(reading, table)].map(([area, column]) => ({
    area,
    mw: loadsMw(table, area, column),
  }));
  warnOfSumRow(
    reading,
    table,
    columns.map(({ mw }) => mw),
  );
  if (!elements) return undefined;

  const { buses, baseMva } = elements.network;
  const [areaOf, fileLoads] = [elements.areas(), new Map<number | undefined, number>()];
  for (const [bus, area] of areaOf.entries())
    fileLoads.set(area, (fileLoads.get(area) ?? 0) + buses[bus].pLoad);
  const [faults, cautions] = [new RowFaults(file), new RowFaults(file)];
  const plausible = MODEL_SETTINGS.plausibleAreaFactors;
  const profiles = columns.map(({ area, mw }): Profile => {
    const fileLoad = fileLoads.get(area) ?? 0;
    const factors = mw.map((value) => value / baseMva / fileLoad);
    const top = factors.reduce((most, factor) => Math.max(most, factor));
    if (!fileLoads.has(area)) faults.add(undefined, noSuchArea(area, areaOf));
    else if (fileLoad <= 0)
      faults.add(
        undefined,
        `area ${area} has no load in the grid file that could be scaled; leave its column out`,
      );
    else if (top > plausible.max || (top > 0 && top < plausible.min) || (top < 0.5 && peaksAt100(mw)))
      cautions.add(
        undefined,
        `area ${area} peaks at ${Number(top.toPrecision(3))} times its load in the grid file; the values must be in MW`,
      );
    return { file, periods, factor: (_, period) => factors[period] };
  });
  faults.throwAny();
  reading.warnings.push(...cautions.list());
  const placeOf = new Map<number | undefined, number>(columns.map(({ area }, place) => [area, place]));
  return { placeOfBus: areaOf.map((area) => placeOf.get(area) ?? -1), profiles };
}
