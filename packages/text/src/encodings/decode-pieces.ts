import { isAscii, isUtf8 } from 'node:buffer';
import type { ReadAt } from '../files/read-bytes.js';
import { TEXT_SETTINGS } from '../settings.js';
import { codePageOf, decodeCodePage } from './code-page.js';
import { refuseBinaryFormats, refuseZeroBytes, utf16Order } from './decode.js';

/** In UTF-8 and every code page, a lower byte is a character of its own. */
const DIGIT_ZERO = 0x30;

/** The bytes of a file, cut between characters unless it is in UTF-16. */
async function* bytePieces(readAt: ReadAt): AsyncGenerator<Buffer> {
  for (let position = 0; ; ) {
    const bytes = await readAt(position, TEXT_SETTINGS.pieceBytes);
    if (bytes.length === 0) return;
    const length = bytes.findLastIndex((byte) => byte < DIGIT_ZERO) + 1 || bytes.length;
    yield bytes.subarray(0, length);
    position += length;
  }
}

/** The code page of a file that is not valid UTF-8 throughout. */
async function codePageIn(readAt: ReadAt): Promise<string | undefined> {
  let [position, asciiEnd] = [0, 0];
  for await (const bytes of bytePieces(readAt)) {
    if (!isUtf8(bytes))
      return codePageOf(
        await readAt(asciiEnd, TEXT_SETTINGS.pieceBytes + 2 * TEXT_SETTINGS.codePageSampleBytes),
      );
    if (asciiEnd === position && isAscii(bytes)) asciiEnd += bytes.length;
    position += bytes.length;
  }
}

/** Makes a decoder for one reading of the file. It takes the pieces in turn, and then nothing. */
async function decoderFor(readAt: ReadAt, file: string): Promise<() => (bytes?: Buffer) => string> {
  const start = await readAt(0, 8);
  refuseBinaryFormats(start, file);
  const order = utf16Order(start);
  const codePage = order ? undefined : await codePageIn(readAt);
  return () => {
    if (!order)
      return (bytes = Buffer.alloc(0)) => (codePage ? decodeCodePage(bytes, codePage) : bytes.toString());
    const decoder = new TextDecoder(order);
    return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
  };
}

/**
 * The text of a file in any encoding that `decode` knows, with `\n` line ends, in pieces and as often as it is
 * asked for. A piece ends with a line, unless that line is longer than any row may be.
 */
export async function decodeInPieces(readAt: ReadAt, file: string): Promise<() => AsyncGenerator<string>> {
  const newDecoder = await decoderFor(readAt, file);
  return async function* () {
    const decodeNext = newDecoder();
    let rest = '';
    const cleaned = (text: string) => {
      refuseZeroBytes(text, file);
      return text.replace(/\r\n?/g, '\n');
    };
    for await (const bytes of bytePieces(readAt)) {
      const text = rest + decodeNext(bytes);
      // A last \r waits, since its \n may follow.
      const lineEnd = Math.max(text.lastIndexOf('\n'), text.slice(0, -1).lastIndexOf('\r')) + 1;
      const end = text.length - lineEnd > TEXT_SETTINGS.maxRowLength ? text.length : lineEnd;
      rest = text.slice(end);
      yield cleaned(text.slice(0, end));
    }
    yield cleaned(rest + decodeNext());
  };
}
