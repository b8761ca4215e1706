import { readBytes } from './files/read-bytes.js';
import type { Grid } from './grid.js';
import { parseGrid } from './grid-files/parse-grid.js';
import { type Fault, InputError } from './input-error.js';
import { LIMITS } from './limits.js';
import { decode } from './text/decode.js';
import { grouped } from './text/wording.js';

export function decodeGrid(content: string | Uint8Array, file: string): { grid: Grid; warnings: Fault[] } {
  const decoded = decode(content, file);
  const { grid, warnings } = parseGrid(decoded.text, file);
  if (grid.buses.length > LIMITS.buses) {
    const message = `has ${grouped(grid.buses.length)} buses, above the limit of ${grouped(LIMITS.buses)}`;
    throw new InputError({ file, message });
  }
  // A guessed code page matters only where it reaches a name.
  const guessShows = grid.buses.some(({ name }) => name && /[^ -~]/.test(name));
  return { grid, warnings: guessShows ? [...decoded.warnings, ...warnings] : warnings };
}

/** Reads a MATPOWER or PSS/E file. */
export async function readGrid(path: string): Promise<{ grid: Grid; warnings: Fault[] }> {
  return decodeGrid(await readBytes(path, LIMITS.fileBytes), path);
}
