import { type GridGenerator, generatorKey } from '@var/grid';
import { counted, InputError, listed, quote, RowFaults, type Table } from '@var/text';
import type { Renewable } from '../study.js';
import type { Context } from './checks.js';
import { type DispatchFile, dispatchKey } from './dispatch-rows.js';
import { isMiss } from './elements.js';
import { labelColumn } from './profiles.js';
import { warnOfSumRow } from './summary-rows.js';
import { readUnitColumns, type UnitColumn } from './unit-columns.js';

function isAmong(
  { elements }: Context,
  references: (string | number)[] | undefined,
  unit: GridGenerator,
): boolean {
  return (references ?? []).some(
    (one) => elements.gridGenerator(String(one)) === unit || generatorKey(String(one)) === String(unit.bus),
  );
}

/** A unit that is out of service in the grid file, as a plant that gives the table's P and no Q. */
function asPlant(context: Context, { name, unit, mw }: UnitColumn, faults: RowFaults): Renewable | undefined {
  const { elements, document } = context;
  if (!mw.some(Boolean) || isAmong(context, document.network?.retiredGenerators, unit)) return undefined;
  const bus = elements.findBus(unit.bus);
  const isStaged = document.transition?.some((stage) => isAmong(context, stage?.retire, unit));
  if (isMiss(bus) || isStaged) {
    const cause = isMiss(bus) ? bus.message : 'a stage retires it; put it in service in the grid file';
    faults.add(
      undefined,
      `column ${quote(name)} has power for generator ${unit.id}, which is out of service, and ${cause}`,
    );
    return undefined;
  }
  const peakMw = mw.reduce((top, value) => Math.max(top, Math.abs(value) || 0), 0);
  const type = /solar|pv|csp/i.test(`${unit.fuel} ${name}`) ? 'solar' : 'wind';
  return { name, type, bus, capacity: peakMw / elements.network.baseMva, qMin: 0, qMax: 0 };
}

/** A dispatch table with a row for each period, or each scenario and period, and a column for each unit. */
export function parseDispatchColumns(context: Context, table: Table): DispatchFile {
  const { reading, elements } = context;
  const { file, lines } = table;
  if (lines.length === 0) throw new InputError({ file, message: 'has a header but no rows' });
  const periods = labelColumn(reading, table, 'period');
  const scenarios = table.indexOf('scenario') < 0 ? undefined : labelColumn(reading, table, 'scenario');
  const [faults, rowOf] = [new RowFaults(file), new Map<string, number>()];
  lines.forEach((line, row) => {
    const key = dispatchKey(scenarios?.places[row] ?? -1, periods.places[row]);
    const first = rowOf.get(key);
    if (first === undefined) rowOf.set(key, row);
    else
      faults.add(
        line,
        `duplicate row: period ${quote(periods.labels[periods.places[row]])} is already on line ${lines[first]}`,
      );
  });
  faults.throwAny();
  const columns = readUnitColumns(reading, elements, table);
  if (columns.length === 0)
    throw new InputError({
      file,
      message: 'has no column of a generator; the header is like period,2-1,3-1 or generator,mw',
    });
  warnOfSumRow(
    reading,
    table,
    columns.map(({ mw }) => mw),
  );

  const { baseMva } = elements.network;
  const running: (UnitColumn & { generator: number })[] = [];
  const plants: NonNullable<DispatchFile['plants']> = [];
  for (const column of columns) {
    const found = elements.findGenerators(column.unit.id);
    const plant = isMiss(found) ? asPlant(context, column, faults) : undefined;
    if (!isMiss(found)) running.push({ ...column, generator: found[0] });
    if (!plant) continue;
    const outputAt = (scenario: number, period: number) =>
      (column.mw[rowOf.get(dispatchKey(scenario, period)) ?? -1] || 0) / baseMva;
    plants.push({ plant, outputAt });
  }
  faults.throwAny();

  const warn = (those: { name: string }[], message: string) =>
    those.length > 0 &&
    reading.warnings.push({ file, message: `${message}: ${listed(those.map(({ name }) => name))}` });
  const isOutside = ({ mw, unit }: UnitColumn) =>
    mw.some((value) => value > unit.pMaxMw + 1e-6 || value < Math.min(unit.pMinMw, 0) - 1e-6);
  warn(running.filter(isOutside), "outputs outside a generator's limits are imposed all the same");
  warn(
    running.filter(({ mw }) => mw.some(Number.isNaN)),
    'where a cell is empty its generator follows the load, so write 0 for one that is off',
  );
  warn(
    plants.map(({ plant }) => plant),
    `${counted(plants.length, 'generator is', 'generators are')} out of service in the grid file, and inject the table's P as plants without Q`,
  );
  const rows = new Map(
    [...rowOf].map(([key, row]) => [
      key,
      running
        .filter(({ mw }) => !Number.isNaN(mw[row]))
        .map(({ generator, mw }) => ({ generator, p: mw[row] / baseMva })),
    ]),
  );
  return {
    file,
    scenarios: scenarios?.labels ?? [],
    periods: periods.labels,
    rows,
    plants,
    setsPeriods: true,
  };
}
