import { type DispatchFile, parseDispatch } from './dispatch-file.js';
import type { Elements } from './elements.js';
import { type Profile, parseLoadProfile, parsePlantProfile } from './profiles.js';
import type { Reading } from './reading.js';
import type { StudyDocument } from './schema.js';

/** The tables that operating points are made of. */
export interface Series {
  load?: Profile;
  /** By plant; plants that name one file share its profile. */
  plants: Profile[];
  dispatch?: DispatchFile;
}

/** Reads every table for its faults, and gives them only if all could be read. */
export async function readSeries(
  reading: Reading,
  document: StudyDocument,
  elements?: Elements,
): Promise<Series | undefined> {
  const {
    load: { profile, scale = 1 } = {},
    dispatch: { file: dispatchFile } = {},
    renewables = [],
  } = document;
  const load = await reading.parse(['load', 'profile'], profile, (content, file) =>
    parseLoadProfile(reading, content, file, scale),
  );
  const dispatch = await reading.parse(['dispatch', 'file'], dispatchFile, (content, file) =>
    parseDispatch(reading, elements, content, file),
  );
  if (document.dispatch && !dispatchFile) reading.lack(['dispatch', 'file']);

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
  const isLacking = [['load', 'profile'], ['renewables']].some((path) => reading.isExplained(path));
  const isWhole = !isLacking && plants.length === renewables.length && Boolean(load) === Boolean(profile);
  return isWhole ? { load, plants, dispatch } : undefined;
}
