import type { Grid } from '@var/grid';
import { RowFaults } from '@var/text';
import { readStudyTable } from './checks.js';
import { NameIndex } from './name-index.js';
import type { Reading } from './reading.js';

const MOST_DEGREES = { latitude: 90, longitude: 180 } as const;

/** Gives the buses the places in a table `bus,latitude,longitude`, which win over those of the grid file. */
export async function applyCoordinates(
  reading: Reading,
  grid: Grid | undefined,
  content: Uint8Array,
  file: string,
): Promise<void> {
  const table = await readStudyTable(reading, content, file, { required: ['bus', 'latitude', 'longitude'] });
  const [latitudes, longitudes] = (['latitude', 'longitude'] as const).map((column) =>
    table.numbers(column, { unit: 'number' }),
  );
  if (!grid) return;
  const [byNumber, byName] = [new Map(grid.buses.map((bus) => [bus.id, bus])), new NameIndex(grid.buses)];
  const [firstLine, faults] = [new Map<number, number>(), new RowFaults(file)];
  table.text('bus').forEach((reference, row) => {
    const [bus, line] = [byNumber.get(Number(reference)) ?? byName.find(reference), table.lines[row]];
    if (!bus) return faults.add(line, `the grid has no bus ${reference}`);
    if (firstLine.has(bus.id))
      return faults.add(line, `duplicate row: bus ${reference} is already on line ${firstLine.get(bus.id)}`);
    firstLine.set(bus.id, line);
    bus.coordinates = { latitude: latitudes[row], longitude: longitudes[row] };
    for (const axis of ['latitude', 'longitude'] as const) {
      const [degrees, most] = [bus.coordinates[axis], MOST_DEGREES[axis]];
      if (Math.abs(degrees) > most)
        faults.add(line, `${axis} must be in degrees, from -${most} to ${most}, not ${degrees}`);
    }
  });
  reading.add(faults.list());
}
