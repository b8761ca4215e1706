import { isSpreadsheetDate } from '@var/text';
import { type AreaLoads, parseAreaLoads } from './area-loads.js';
import { type BusLoads, parseBusLoads } from './bus-loads.js';
import { parseDispatch } from './dispatch-file.js';
import type { DispatchFile } from './dispatch-rows.js';
import type { Elements } from './elements.js';
import { type Profile, parseLoadProfile, parsePlantProfile } from './profiles.js';
import type { Reading } from './reading.js';
import type { StudyDocument } from './schema.js';

/** The tables that operating points are made of. */
export interface Series {
  load?: Profile;
  areas?: AreaLoads;
  buses?: BusLoads;
  /** By plant; plants that name one file share its profile. */
  plants: Profile[];
  dispatch?: DispatchFile;
}

function checkDispatchKeys(reading: Reading, { dispatch }: StudyDocument): void {
  if (!dispatch || dispatch.file) return;
  const hasPurpose = (['balance', 'offAtZero', 'commitment'] as const).some(
    (key) => key in dispatch || reading.isExplained(['dispatch', key]),
  );
  if (!hasPurpose) reading.lack(['dispatch', 'file']);
  if (dispatch.offAtZero) reading.warn(['dispatch', 'offAtZero'], 'has no effect without dispatch.file');
}

/** Beside a table of timestamps, one that has dates and numbered periods is labelled by its times too. */
function labelByTime(reading: Reading, tables: { file: string; periods: string[] }[]): void {
  const isTimed = ({ periods: [first = ''] }: { periods: string[] }) =>
    Number.isNaN(Number(first)) && isSpreadsheetDate(first);
  if (reading.periodTimes.size === 0 || !tables.some(isTimed)) return;
  const timed = new Map([...reading.periodTimes].map(([file, read]) => [file, read()]));
  for (const table of new Set(tables)) {
    const times = timed.get(table.file);
    if (times) table.periods = table.periods.map((label) => times.get(label) ?? label);
  }
}

/** Reads every table for its faults, and gives them only if all could be read. */
export async function readSeries(
  reading: Reading,
  document: StudyDocument,
  elements?: Elements,
): Promise<Series | undefined> {
  const {
    load: { profile, areas: areaKeys, buses: busKeys, scale = 1 } = {},
    dispatch: { file: dispatchFile } = {},
    renewables = [],
  } = document;
  const load = await reading.parse(['load', 'profile'], profile, (content, file) =>
    parseLoadProfile(reading, content, file, scale),
  );
  const areas = await reading.parse(['load', 'areas', 'file'], areaKeys?.file, (content, file) =>
    parseAreaLoads(reading, elements, content, file),
  );
  if (areaKeys && !areaKeys.file) reading.lack(['load', 'areas', 'file']);
  const buses = await reading.parse(['load', 'buses', 'file'], busKeys?.file, (content, file) =>
    parseBusLoads(reading, elements, content, file),
  );
  if (busKeys && !busKeys.file) reading.lack(['load', 'buses', 'file']);
  const dispatch = await reading.parse(['dispatch', 'file'], dispatchFile, (content, file) =>
    parseDispatch({ reading, document, elements }, content, file),
  );
  checkDispatchKeys(reading, document);

  const byFile = new Map<string, Promise<Profile>>();
  const parseOnce = (content: Uint8Array, file: string) => {
    if (!byFile.has(file)) byFile.set(file, parsePlantProfile(reading, content, file));
    return byFile.get(file);
  };
  const plants: Profile[] = [];
  for (const [index, plant] of renewables.entries()) {
    const read = await reading.parse(['renewables', index, 'profile'], plant?.profile, parseOnce);
    if (read) plants.push(read);
  }
  const isLacking = [['load', 'profile'], ['load', 'areas'], ['load', 'buses'], ['renewables']].some((path) =>
    reading.isExplained(path),
  );
  const hasLoad =
    Boolean(load) === Boolean(profile) &&
    Boolean(areas) === Boolean(areaKeys) &&
    Boolean(buses) === Boolean(busKeys);
  const isWhole = !isLacking && plants.length === renewables.length && hasLoad;
  if (!isWhole) return undefined;
  const tables = [
    load ?? [],
    areas?.profiles ?? [],
    buses?.p ?? [],
    buses?.q ?? [],
    plants,
    dispatch ?? [],
  ].flat();
  await reading.attempt(() => labelByTime(reading, tables));
  return { load, areas, buses, plants, dispatch };
}
