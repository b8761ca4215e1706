import { open, readFile, stat } from 'node:fs/promises';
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

/** The size of a regular file. Any other is refused: a pipe or a device might never end. */
async function regularSize(path: string, file: string): Promise<number> {
  const status = await stat(path);
  if (status.isFile()) return status.size;
  throw new InputError({
    file,
    message: status.isDirectory() ? 'is a folder, not a file' : 'is not a regular file',
  });
}

/** A regular file within a size: a pipe or a device might never end. Faults call it `file`. */
export async function readBytes(path: string, maxBytes: number, file = path): Promise<Uint8Array> {
  try {
    checkSize(await regularSize(path, file), maxBytes, file);
    return await readFile(path);
  } catch (error) {
    throw unreadable(error, file);
  }
}

/** Gives so many bytes from a position, or fewer where the file ends. */
export type ReadAt = (position: number, length: number) => Promise<Buffer>;

/** Lends a regular file of any size to `work`. It stays the same file even if another is renamed into its place. */
export async function withOpenFile<T>(path: string, work: (readAt: ReadAt) => Promise<T>): Promise<T> {
  const refuse = (error: unknown) => Promise.reject(unreadable(error, path));
  await regularSize(path, path).catch(refuse);
  const handle = await open(path, 'r').catch(refuse);
  try {
    return await work(async (position, length) => {
      const bytes = Buffer.allocUnsafe(length);
      const { bytesRead } = await handle.read(bytes, 0, length, position).catch(refuse);
      return bytes.subarray(0, bytesRead);
    });
  } finally {
    await handle.close();
  }
}
