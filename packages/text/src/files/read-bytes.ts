import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../input-error.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ERR_INVALID_ARG_VALUE: 'is not a valid path',
};

/** The `InputError` for a file that the system would not open. */
export function unreadable(error: unknown, file: string): InputError {
  if (error instanceof InputError) return error;
  const { code = 'unknown cause' } = error as NodeJS.ErrnoException;
  return new InputError({ file, message: CAUSES[code] ?? `cannot be read (${code})` });
}

export function checkSize(bytes: number, maxBytes: number, file: string): void {
  if (bytes <= maxBytes) return;
  const message = `is ${Math.ceil(bytes / 2 ** 20)} MiB, above the limit of ${maxBytes / 2 ** 20} MiB`;
  throw new InputError({ file, message });
}

/** A regular file within a size: a pipe or a device might never end. Faults call it `file`. */
export async function readBytes(path: string, maxBytes: number, file = path): Promise<Uint8Array> {
  try {
    const status = await stat(path);
    if (!status.isFile()) {
      throw new InputError({
        file,
        message: status.isDirectory() ? 'is a folder, not a file' : 'is not a regular file',
      });
    }
    checkSize(status.size, maxBytes, file);
    return await readFile(path);
  } catch (error) {
    throw unreadable(error, file);
  }
}
