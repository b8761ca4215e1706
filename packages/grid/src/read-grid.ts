import { decode, type Fault, grouped, InputError, readBytes } from '@var/text';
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

/** Reads a MATPOWER or PSS/E file. */
export async function readGrid(path: string): Promise<{ grid: Grid; warnings: Fault[] }> {
  return decodeGrid(await readBytes(path, GRID_SETTINGS.maxFileBytes), path);
}
