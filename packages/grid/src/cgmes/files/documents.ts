import { InputError } from '@var/text';
import type { Entry, ZipFile } from 'yauzl';
import { GRID_SETTINGS } from '../../settings.js';

const { maxUnpackedBytes, maxFiles, maxZipDepth } = GRID_SETTINGS.cgmes;
const PIECE_BYTES = 2 ** 16;

/** A file of a model, by the name that messages give it. */
export interface ModelFile {
  name: string;
  content: Uint8Array;
}

/** An XML file, which is unpacked as it is read. */
export interface XmlDocument {
  name: string;
  pieces(): AsyncIterable<Uint8Array>;
}

export const isZip = (content: Uint8Array) =>
  content[0] === 0x50 && content[1] === 0x4b && content[2] < 8 && content[3] < 8;

/** Whether a path within a folder or a zip may be part of a model. Hidden files and what macOS adds are not. */
export const isModelPath = (path: string) =>
  /\.(xml|rdf|zip)$/i.test(path) && !/(^|[/\\])(\.[^./\\]|__MACOSX[/\\])/.test(path);

/** The XML documents among these files and in their zips. `model` is what messages call the whole. */
export async function listDocuments(files: ModelFile[], model: string): Promise<XmlDocument[]> {
  const documents: XmlDocument[] = [];
  let [bytes, count] = [0, 0];

  // yauzl holds an entry to its declared size, so the limit can be checked before anything is unpacked.
  function admit(size: number): void {
    bytes += size;
    if (bytes > maxUnpackedBytes)
      refuse(model, `unpacks to more than the limit of ${maxUnpackedBytes / 2 ** 20} MiB`);
    if (++count > maxFiles) refuse(model, `has more than the limit of ${maxFiles} files`);
  }

  async function addZip(name: string, content: Uint8Array, depth: number): Promise<void> {
    if (depth > maxZipDepth) refuse(name, `lies within more than ${maxZipDepth - 1} other zips`);
    const { zip, entries } = await openZip(name, content);
    for (const entry of entries) {
      const path = entry.fileNameRaw.toString().replace(/\p{Cc}/gu, '?');
      if (!isModelPath(path)) continue;
      const inner = `${name}/${path}`;
      admit(entry.uncompressedSize);
      if (entry.isEncrypted()) refuse(inner, 'is encrypted');
      const pieces = () => unpack(zip, entry, inner);
      if (/\.zip$/i.test(path)) await addZip(inner, await joined(pieces()), depth + 1);
      else documents.push({ name: inner, pieces });
    }
  }

  for (const { name, content } of files) {
    admit(content.length);
    if (isZip(content) || /\.zip$/i.test(name)) await addZip(name, content, 1);
    else documents.push({ name, pieces: () => cut(content) });
  }
  return documents;
}

function refuse(file: string, message: string): never {
  throw new InputError({ file, message });
}

async function openZip(name: string, content: Uint8Array): Promise<{ zip: ZipFile; entries: Entry[] }> {
  const { default: yauzl } = await import('yauzl');
  try {
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
    const zip = await yauzl.fromBufferPromise(bytes, { decodeStrings: false });
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) entries.push(entry);
    return { zip, entries };
  } catch (error) {
    return refuse(name, `is cut short, damaged or no zip file: ${(error as Error).message}`);
  }
}

/** yauzl does not check the checksum, and one changed digit is another grid. */
async function* unpack(zip: ZipFile, entry: Entry, name: string): AsyncGenerator<Uint8Array> {
  const { default: crc32 } = await import('crc-32');
  let checksum = 0;
  try {
    for await (const piece of await zip.openReadStreamPromise(entry)) {
      checksum = crc32.buf(piece, checksum);
      yield* cut(piece);
    }
  } catch (error) {
    refuse(name, `cannot be unpacked: ${(error as Error).message}`);
  }
  if (checksum >>> 0 !== entry.crc32) refuse(name, 'is damaged in the zip: its checksum differs');
}

async function* cut(content: Uint8Array): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < content.length; start += PIECE_BYTES)
    yield content.subarray(start, start + PIECE_BYTES);
}

async function joined(pieces: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  for await (const piece of pieces) all.push(piece);
  return Buffer.concat(all);
}
