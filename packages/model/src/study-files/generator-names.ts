import { type Grid, generatorKey } from '@var/grid';
import { isSpreadsheetDate, quote, RowFaults } from '@var/text';
import { readStudyTable } from './checks.js';
import { MADE_A_DATE } from './elements.js';
import type { Reading } from './reading.js';

/** Gives the grid's generators the names of a table `generator,name`. */
export async function applyGeneratorNames(
  reading: Reading,
  grid: Grid | undefined,
  content: Uint8Array,
  file: string,
): Promise<void> {
  const table = await readStudyTable(reading, content, file, { required: ['generator', 'name'] });
  const units = new Map(grid?.generators.map((unit) => [generatorKey(unit.id), unit]));
  const [names, faults, lineOf] = [table.text('name'), new RowFaults(file), new Map<string, number>()];
  table.text('generator').forEach((reference, row) => {
    const [unit, name, line] = [units.get(generatorKey(reference)), names[row], table.lines[row]];
    const keys = [
      `generator ${generatorKey(reference)}`,
      ...(name ? [`the name ${quote(name.toUpperCase())}`] : []),
    ];
    const repeated = keys.find((key) => lineOf.has(key));
    if (repeated) faults.add(line, `duplicate row: ${repeated} is already on line ${lineOf.get(repeated)}`);
    for (const key of keys) lineOf.set(key, line);
    if (unit?.mrid)
      faults.add(line, `generator ${unit.id} has its name from the CGMES model, and results go by that`);
    else if (unit && name) unit.name = name;
    else if (grid && !unit)
      faults.add(
        line,
        `the grid has no generator ${quote(reference)}; ${isSpreadsheetDate(reference) ? MADE_A_DATE : 'a generator is bus-unit'}`,
      );
  });
  reading.add(faults.list());
}
