import { lstatSync } from 'node:fs';
import { mkdir, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../input-error.js';

/** A file's content, whole or in pieces. */
export type FileData = string | Uint8Array | Iterable<string>;

const IS_A_FILE = 'a file stands where a folder is needed';
const IS_A_FOLDER = 'a folder stands where a file is needed';
const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EIO: 'the disk reports an error',
  EISDIR: IS_A_FOLDER,
  ERR_FS_EISDIR: IS_A_FOLDER,
  ENOTEMPTY: 'a folder of that name is in the way',
  ELOOP: 'its links form a loop',
  ENOTDIR: IS_A_FILE,
  EEXIST: IS_A_FILE,
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'its folder cannot be made',
};

/** An `InputError` where it is the place that refuses, and otherwise the error itself. */
export function unwritable(error: unknown, file: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new InputError({ file, message: `cannot be written: ${cause}` }) : error;
}

/** Refuses a folder that stands where one of these files is to be written. */
export function refuseFolders(paths: string[]): void {
  const folders = paths.filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isDirectory());
  if (folders.length > 0)
    throw new InputError(folders.map((file) => ({ file, message: `cannot be written: ${IS_A_FOLDER}` })));
}

/** Ends a name that no other writer uses, and tells whose it is. */
export function scratchSuffix(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2, 10)}.tmp`;
}

/** Writes a new file and waits until it is on the disk. */
export async function writeDurably(path: string, data: FileData): Promise<void> {
  const handle = await open(path, 'wx');
  try {
    await writeFile(handle, data);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Makes a rename last through a power cut, where the system lets a folder be synced. */
export async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** Replaces a file in one step, making its folder if need be: a reader sees the old content or the new. */
export async function writeFileAtomically(path: string, data: FileData): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const folder = dirname(target);
  const scratch = join(folder, `.${basename(target).slice(0, 40)}.${scratchSuffix()}`);
  try {
    // A rename would put a file in the place of a device or a pipe, such as /dev/stdout.
    if ((await stat(path).catch(() => undefined))?.isFile() === false) return await writeFile(path, data);
    await mkdir(folder, { recursive: true });
    await writeDurably(scratch, data);
    await rename(scratch, target);
    await syncFolder(folder);
  } catch (error) {
    await rm(scratch, { force: true }).catch(() => undefined);
    throw unwritable(error, path);
  }
}
