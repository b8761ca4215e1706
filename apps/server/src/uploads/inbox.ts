import { createWriteStream } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { ServerLimits } from '../options.js';
import { Refusal, tooLarge } from '../refusal.js';

export type Bytes = AsyncIterable<Uint8Array>;

const MAX_PATH_BYTES = 240;
/** Control characters; a colon names a drive or a stream on Windows, and these names are its devices. */
const UNSAFE_PART = /[\p{Cc}:]|^[. ]+$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;

/** A step of a pipeline that refuses once more than `limitBytes` have passed, in all its uses together. */
export function byteBudget(what: string, limitBytes: number): (source: Bytes) => Bytes {
  let bytes = 0;
  return async function* (source) {
    for await (const chunk of source) {
      bytes += chunk.length;
      if (bytes > limitBytes) throw tooLarge(what, limitBytes);
      yield chunk;
    }
  };
}

export function refuseFile(file: string, message: string): Refusal {
  return new Refusal(400, `The file ${JSON.stringify(file)} ${message}.`, { faults: [{ file, message }] });
}

/** The name as a path that stays within any folder that it is joined to. */
export function innerPath(name: string): string {
  const parts = name.split(/[/\\]/).filter((part) => part !== '' && part !== '.');
  if (/^([/\\]|\w:)/.test(name) || parts.includes('..'))
    throw refuseFile(name, 'would lie outside the folder of the run');
  if (parts.length === 0 || parts.some((part) => UNSAFE_PART.test(part)))
    throw refuseFile(name, 'has a name that not every system can store');
  if (Buffer.byteLength(name) > MAX_PATH_BYTES)
    throw refuseFile(name, `has a path of more than ${MAX_PATH_BYTES} bytes`);
  return parts.join('/');
}

/** The only way by which a submitted file reaches the disk. It makes plain files and folders, never a link. */
export class Inbox {
  readonly paths: string[] = [];
  private readonly withinBudget: (source: Bytes) => Bytes;

  constructor(
    readonly folder: string,
    readonly limits: ServerLimits,
  ) {
    this.withinBudget = byteBudget('Unpacked, the upload', limits.unpackedBytes);
  }

  checkCount(files: number): void {
    if (files > this.limits.files)
      throw new Refusal(413, `The upload has more than the limit of ${this.limits.files} files.`);
  }

  /** Like `put`, but a file of that name, as from a zip, gives way. */
  async replace(name: string, content: Bytes): Promise<void> {
    const known = this.paths.indexOf(innerPath(name));
    if (known >= 0) await rm(join(this.folder, this.paths.splice(known, 1)[0]));
    await this.put(name, content);
  }

  async put(name: string, content: Bytes): Promise<void> {
    const path = innerPath(name);
    this.checkCount(this.paths.push(path));
    const target = join(this.folder, path);
    try {
      await mkdir(dirname(target), { recursive: true });
      await pipeline(this.withinBudget(content), createWriteStream(target, { flags: 'wx', flush: true }));
    } catch (error) {
      const isTaken = ['EEXIST', 'EISDIR', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
      throw isTaken ? refuseFile(path, 'has the same name as another file or folder of the upload') : error;
    }
  }
}
