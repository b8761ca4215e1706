import { join } from 'node:path';
import { checkSize, decode, type Fault, grouped, InputError, listFolder, readBytes } from '@var/text';
import { isModelPath, isZip, type ModelFile } from './cgmes/files/documents.js';
import { readCgmes } from './cgmes/read-cgmes.js';
import type { Grid } from './grid.js';
import { parseGrid } from './parse-grid.js';
import { GRID_SETTINGS } from './settings.js';

/** As `parseGrid`, from bytes in any usual encoding. */
export function decodeGrid(content: string | Uint8Array, file: string): { grid: Grid; warnings: Fault[] } {
  if (typeof content !== 'string' && String.fromCharCode(...content.subarray(0, 7)) === 'MATLAB ')
    throw new InputError({ file, message: 'is a binary MAT-file; write it as a .m file with savecase' });
  const decoded = decode(content, file);
  const { grid, warnings } = parseGrid(decoded.text, file);
  if (grid.buses.length > GRID_SETTINGS.maxBuses) {
    const message = `has ${grouped(grid.buses.length)} buses, above the limit of ${grouped(GRID_SETTINGS.maxBuses)}`;
    throw new InputError({ file, message });
  }
  // A guessed code page matters only where it reaches a name.
  const guessShows = grid.buses.some(({ name }) => name && /[^ -~]/.test(name));
  return { grid, warnings: guessShows ? [...decoded.warnings, ...warnings] : warnings };
}

/** A zip, or XML after any byte-order mark and blanks. */
function isCgmes(content: Uint8Array, file: string): boolean {
  const start = String.fromCharCode(...content.subarray(0, 200).filter((byte) => byte > 0x20 && byte < 0x80));
  return (
    /\.(zip|xml)$/i.test(file) ||
    (!/\.(m|raw)$/i.test(file) && (isZip(content) || /^<(\?xml|rdf:)/.test(start)))
  );
}

/** As `decodeGrid`, and CGMES too: a zip, or the files of a folder, which are those that `gridFilesIn` lists. */
export async function loadGrid(
  content: Uint8Array | ModelFile[],
  file: string,
): Promise<{ grid: Grid; warnings: Fault[] }> {
  if (Array.isArray(content)) return readCgmes(content, file);
  return isCgmes(content, file) ? readCgmes([{ name: file, content }], file) : decodeGrid(content, file);
}

/** Those of a folder's files that may be part of its grid, in order. Paths start at the folder. */
export function gridFilesIn(paths: string[], folder: string): string[] {
  const own = paths.filter(isModelPath).sort();
  const { maxFiles } = GRID_SETTINGS.cgmes;
  if (own.length > 0 && own.length <= maxFiles) return own;
  const cause = own.length > 0 ? `more than the limit of ${maxFiles}` : 'no';
  throw new InputError({
    file: folder,
    message: `is a folder with ${cause} XML or zip files of a CGMES model`,
  });
}

/** Reads a MATPOWER or PSS/E file, or a CGMES model in a zip or a folder. */
export async function readGrid(path: string): Promise<{ grid: Grid; warnings: Fault[] }> {
  const paths = await listFolder(path);
  if (!paths) return loadGrid(await readBytes(path, GRID_SETTINGS.maxFileBytes), path);
  const files: ModelFile[] = [];
  let bytes = 0;
  for (const name of gridFilesIn(paths, path).map((inner) => join(path, inner))) {
    const content = await readBytes(name, GRID_SETTINGS.maxFileBytes);
    bytes += content.length;
    checkSize(bytes, GRID_SETTINGS.cgmes.maxUnpackedBytes, path);
    files.push({ name, content });
  }
  return loadGrid(files, path);
}
