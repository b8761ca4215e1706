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
  for (const [row, reference] of table.text('bus').entries()) {
    const [bus, line] = [byNumber.get(Number(reference)) ?? byName.find(reference), table.lines[row]];
    const place = { latitude: latitudes[row], longitude: longitudes[row] };
    for (const axis of ['latitude', 'longitude'] as const) {
      const most = MOST_DEGREES[axis];
      if (Math.abs(place[axis]) > most)
        faults.add(line, `${axis} must be in degrees, from -${most} to ${most}, not ${place[axis]}`);
    }
    if (!bus) faults.add(line, `the grid has no bus ${reference}`);
    else if (firstLine.has(bus.id))
      faults.add(line, `duplicate row: bus ${reference} is already on line ${firstLine.get(bus.id)}`);
    else {
      firstLine.set(bus.id, line);
      bus.coordinates = place;
    }
  }
  reading.add(faults.list());
}
