import { buildNetwork, type Grid, type Network } from '@var/grid';
import { listed, RowFaults } from '@var/text';
import { readStudyTable } from './checks.js';
import { applyCoordinates } from './coordinates.js';
import { Elements } from './elements.js';
import { applyGeneratorNames } from './generator-names.js';
import { applyGridControls } from './grid-controls.js';
import { readGridFile } from './grid-file.js';
import { NameIndex } from './name-index.js';
import type { Reading } from './reading.js';
import type { StudyDocument } from './schema.js';

async function applyBusNames(
  reading: Reading,
  grid: Grid | undefined,
  content: Uint8Array,
  file: string,
): Promise<void> {
  const table = await readStudyTable(reading, content, file, { required: ['bus', 'name'] });
  const [ids, names] = [table.numbers('bus', { unit: 'number' }), table.text('name')];
  const buses = new Map(grid?.buses.map((bus) => [bus.id, bus]));
  const [firstLine, faults] = [new Map<number, number>(), new RowFaults(file)];
  ids.forEach((id, row) => {
    const [bus, line] = [buses.get(id), table.lines[row]];
    if (firstLine.has(id))
      faults.add(line, `duplicate row: bus ${id} is already named on line ${firstLine.get(id)}`);
    else firstLine.set(id, line);
    if (grid && !bus) faults.add(line, `the grid has no bus ${id}`);
    if (bus?.mrid) faults.add(line, `bus ${id} has its name from the CGMES model, and results go by that`);
    else if (bus && names[row]) bus.name = names[row].replace(/[\s\p{Cc}]+/gu, ' ');
  });
  reading.add(faults.list());
}

/** The study's slack bus, if it can be one. */
function checkedSlackBus(
  reading: Reading,
  grid: Grid,
  reference: number | string | undefined,
): number | undefined {
  if (reference === undefined) return undefined;
  const bus =
    grid.buses.find((one) => one.id === reference) ?? new NameIndex(grid.buses).find(String(reference));
  const id = bus?.id;
  if (bus?.type !== 'isolated' && grid.generators.some((unit) => unit.bus === id && unit.inService))
    return id;
  reading.fail(
    ['network', 'slackBus'],
    bus ? `bus ${reference} has no generator in service` : `the grid has no bus ${reference}`,
  );
}

/** Of several slack buses in an island the first stays, since one generator takes the mismatch. */
function keepOneSlack(reading: Reading, { buses }: Network): void {
  const [islands, others] = [new Set<number>(), [] as number[]];
  for (const bus of buses.filter(({ type }) => type === 'slack')) {
    if (islands.has(bus.island)) {
      bus.type = 'pv';
      others.push(bus.id);
    }
    islands.add(bus.island);
  }
  if (others.length === 0) return;
  reading.warn(
    ['network', 'file'],
    `a study has one slack bus in each island, so these become PV buses: ${listed(others)}`,
  );
}

/** The grid of a study with its bus names and its slack, or nothing if it cannot be read. */
export async function readNetwork(reading: Reading, document: StudyDocument): Promise<Elements | undefined> {
  const { network: keys = {} } = document;
  if (keys.file === undefined) reading.lack(['network', 'file']);
  const read = await readGridFile(reading, keys.file);
  const fileBusNames = new Map(read?.grid.buses.flatMap(({ id, name }) => (name ? [[id, name]] : [])));
  await reading.parse(['network', 'busNames'], keys.busNames, (content, file) =>
    applyBusNames(reading, read?.grid, content, file),
  );
  await reading.parse(['network', 'coordinates'], keys.coordinates, (content, file) =>
    applyCoordinates(reading, read?.grid, content, file),
  );
  await reading.parse(['network', 'generatorNames'], keys.generatorNames, (content, file) =>
    applyGeneratorNames(reading, read?.grid, content, file),
  );
  if (!read) return undefined;
  const slackBus = checkedSlackBus(reading, read.grid, keys.slackBus);
  const built = await reading.attempt(() => buildNetwork(read.grid, { slackBus, fileName: read.file }));
  if (!built) return undefined;
  reading.warnings.push(...read.warnings, ...built.warnings);
  keepOneSlack(reading, built.network);
  const { network, gridControls } = applyGridControls(reading, document, built.network, read.file);
  return new Elements(reading, read.grid, network, fileBusNames, gridControls);
}
