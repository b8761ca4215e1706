import { GRID_SETTINGS, gridFilesIn, loadGrid, type ModelFile } from '@var/grid';
import { checkSize, formatFault } from '@var/text';
import type { Reading } from './reading.js';

const PATH = ['network', 'file'];

/** The grid that `network.file` names. Of a folder, each file that is read is an input of its own. */
export async function readGridFile(reading: Reading, reference: string | undefined) {
  if (reference === undefined) return undefined;
  const name = reading.nameAt(PATH, reference);
  const file = reading.store.label(name);
  const content = await reading.attempt(
    async () => (await readFolder(reading, name)) ?? reading.bytes(name),
    (fault) => reading.at(PATH, formatFault(fault)),
  );
  return content && reading.attempt(async () => ({ ...(await loadGrid(content, file)), file }));
}

async function readFolder(reading: Reading, folder: string): Promise<ModelFile[] | undefined> {
  const { store } = reading;
  const paths = await store.list(folder);
  if (!paths) return undefined;
  reading.folders.push(folder);
  const files: ModelFile[] = [];
  let bytes = 0;
  for (const path of gridFilesIn(paths, store.label(folder))) {
    const name = store.follow(`${folder}/*`, path);
    const content = await reading.bytes(name);
    bytes += content.length;
    checkSize(bytes, GRID_SETTINGS.cgmes.maxUnpackedBytes, store.label(folder));
    files.push({ name: store.label(name), content });
  }
  return files;
}
