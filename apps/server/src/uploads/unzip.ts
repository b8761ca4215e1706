import { isUtf8 } from 'node:buffer';
import { createReadStream, createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import crc32 from 'crc-32';
import yauzl from 'yauzl';
import { Refusal } from '../refusal.js';
import { type Bytes, type Inbox, refuseFile } from './inbox.js';

/** The bits of a Unix mode that give the type. Archives from Windows leave them 0. */
const [TYPE_BITS, PLAIN_FILE] = [0o170000, 0o100000];

/** Some archivers write UTF-8 without the flag that says so. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: yauzl.Entry): string {
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString();
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

/** A zip of XML files or of other zips, with no study or table, is a grid that a study names as it is. */
async function isGrid(archive: string): Promise<boolean> {
  const zip = await yauzl.openPromise(archive, { decodeStrings: false });
  try {
    let hasModel = false;
    for await (const entry of zip.eachEntry()) {
      if (/\.(ya?ml|json|csv|m|rawx?|con)$/i.test(nameOf(entry))) return false;
      hasModel ||= /\.(xml|zip)$/i.test(nameOf(entry));
    }
    return hasModel;
  } finally {
    zip.close();
  }
}

async function unpack(archive: string, inbox: Inbox, ownName?: string): Promise<void> {
  if (ownName !== undefined && (await isGrid(archive))) return inbox.put(ownName, createReadStream(archive));
  const zip = await yauzl.openPromise(archive, { decodeStrings: false });
  try {
    inbox.checkCount(zip.entryCount);
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      if (/[/\\]$/.test(name)) continue;
      const type = (entry.externalFileAttributes >>> 16) & TYPE_BITS;
      if (type !== 0 && type !== PLAIN_FILE)
        throw refuseFile(name, 'is a link or a device, not a plain file');
      if (entry.isEncrypted()) throw refuseFile(name, 'is encrypted');
      await inbox.put(name, verified(zip, entry));
    }
  } finally {
    zip.close();
  }
}

/** yauzl checks an entry's size but not its checksum, and one changed digit is another grid. */
async function* verified(zip: yauzl.ZipFile, entry: yauzl.Entry): Bytes {
  let checksum = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) {
    checksum = crc32.buf(chunk, checksum);
    yield chunk;
  }
  if (checksum >>> 0 !== entry.crc32) throw refuseFile(nameOf(entry), 'is damaged in the archive');
}

/** A zip file has its index at the end, so it goes to the disk first, beside the inbox. */
export async function unzip(content: Bytes, inbox: Inbox, ownName?: string): Promise<void> {
  const archive = `${inbox.folder}.zip`;
  await pipeline(content, createWriteStream(archive));
  await unpack(archive, inbox, ownName).catch((error: NodeJS.ErrnoException) => {
    if (error instanceof Refusal || error.syscall) throw error;
    throw new Refusal(400, `The zip file cannot be read: ${error.message}`);
  });
  await rm(archive);
}
