import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { unreadable } from './read-bytes.js';

/** So that a slip such as `/` ends soon. */
const MAX_DEPTH = 4;

/**
 * The files in and below a folder, by their paths from it with `/`; nothing if the path is no folder. Hidden
 * folders and links to folders are not entered. Faults call it `label`.
 */
export async function listFolder(path: string, label = path): Promise<string[] | undefined> {
  const status = await stat(path).catch(() => undefined);
  if (!status?.isDirectory()) return undefined;
  const files: string[] = [];
  async function walk(inner: string, depth: number): Promise<void> {
    for (const entry of await readdir(join(path, inner), { withFileTypes: true })) {
      if (!entry.isDirectory()) files.push(inner + entry.name);
      else if (depth < MAX_DEPTH && !entry.name.startsWith('.'))
        await walk(`${inner}${entry.name}/`, depth + 1);
    }
  }
  await walk('', 0).catch((error) => Promise.reject(unreadable(error, label)));
  return files;
}
