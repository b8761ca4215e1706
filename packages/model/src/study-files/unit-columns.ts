import type { GridGenerator } from '@var/grid';
import { counted, listed, quote, RowFaults, type Table } from '@var/text';
import { append } from '../append.js';
import { withoutUnit } from './checks.js';
import { type Elements, isMiss } from './elements.js';
import { matchUnits, outputRange } from './match-units.js';
import { isRemarks } from './profiles.js';
import type { Reading } from './reading.js';
import { isSum } from './summary-rows.js';

/** The output of one unit, by row; NaN for an empty cell. */
export interface UnitColumn {
  name: string;
  unit: GridGenerator;
  mw: Float64Array;
}

/** `101_CT_1`: a market tool's name for some unit of a bus. */
const AT_BUS = /^(\d+)[_ ]+\p{L}/u;

/** The columns of a dispatch table that has one for each unit, each with its generator in the grid file. */
export function readUnitColumns(reading: Reading, elements: Elements, table: Table): UnitColumn[] {
  const { file, header } = table;
  const labels = ['scenario', 'period'].map((name) => table.indexOf(name));
  const [columns, faults] = [[] as UnitColumn[], new RowFaults(file)];
  const [unnamed, wholeBuses] = [new Map<string, Omit<UnitColumn, 'unit'>[]>(), [] as UnitColumn[]];
  const nameOf = new Map<GridGenerator, string>();
  const warn = (message: string) => void reading.warnings.push({ file, message });
  const add = (column: UnitColumn) => {
    const other = nameOf.get(column.unit);
    if (other !== undefined)
      faults.add(
        undefined,
        `the columns ${quote(other)} and ${quote(column.name)} are both generator ${column.unit.id}`,
      );
    nameOf.set(column.unit, column.name);
    columns.push(column);
  };

  header.forEach((heading, place) => {
    if (!heading || labels.includes(place)) return;
    if (isSum(heading)) {
      warn(`column ${quote(heading)} is no generator and is not used`);
      return;
    }
    const name = withoutUnit(heading);
    const read = () => table.numbers(place, { unit: 'MW', gaps: true });
    const [unit, found, bus] = [
      elements.gridGenerator(name),
      elements.findGenerators(name),
      AT_BUS.exec(name)?.[1],
    ];
    if (unit) add({ name, unit, mw: read() });
    else if (!isMiss(found)) {
      if (found.length > 1)
        warn(`column ${quote(heading)} gives its value to each of the ${found.length} units at that bus`);
      const mw = read();
      for (const index of found)
        wholeBuses.push({
          name,
          unit: elements.gridGenerator(elements.network.generators[index].id) as GridGenerator,
          mw,
        });
    } else if (isRemarks(table.text(place))) warn(`column ${quote(heading)} has no numbers and is not used`);
    else if (bus !== undefined && !found.isDate) append(unnamed, bus, { name, mw: read() });
    else
      faults.add(
        undefined,
        `${found.message}; a column is headed by a unit's id, or by a name from network.generatorNames`,
      );
  });
  const named = new Set(nameOf.keys());
  for (const column of wholeBuses) if (!named.has(column.unit)) add(column);

  const guessed: string[] = [];
  for (const [bus, own] of unnamed) {
    const free = elements.grid.generators.filter(
      (unit) => unit.bus === Number(bus) && !unit.name && !nameOf.has(unit),
    );
    matchUnits(
      own.map(({ mw }) => outputRange(mw)),
      free,
    ).forEach((unit, place) => {
      const { name, mw } = own[place];
      if (unit) {
        add({ name, unit, mw });
        guessed.push(`${name} as ${unit.id}`);
      } else
        faults.add(
          undefined,
          `column ${quote(name)} names no generator, and bus ${bus} has no unit left whose Pmax holds it; name its unit in network.generatorNames`,
        );
    });
  }
  faults.throwAny();
  if (guessed.length > 0)
    warn(
      `the grid has no such names, so ${counted(guessed.length, 'column is', 'columns are')} matched by the bus in the name and by size: ${listed(guessed, 4)}; network.generatorNames can say which is which`,
    );
  return columns;
}
