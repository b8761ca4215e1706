import { closeSync, openSync, readSync } from 'node:fs';
import { SETTINGS } from './settings.js';

const NEWLINE = 10;

/** Where some bytes lie in a file. */
export interface Span {
  position: number;
  length: number;
}

/** The bytes of a span, or fewer where the file ends. */
export function readSpan(path: string, { position, length }: Span): Buffer {
  const [descriptor, bytes] = [openSync(path, 'r'), Buffer.allocUnsafe(length)];
  try {
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
  } finally {
    closeSync(descriptor);
  }
}

/** Each line that has its line end, without it. Only one is in memory at a time. */
export function* wholeLines(path: string): Generator<{ bytes: Buffer; position: number }, undefined> {
  let [position, length] = [0, SETTINGS.checkpoint.pieceBytes];
  for (;;) {
    const piece = readSpan(path, { position, length });
    let start = 0;
    for (let end = piece.indexOf(NEWLINE); end >= 0; end = piece.indexOf(NEWLINE, start)) {
      yield { bytes: piece.subarray(start, end), position: position + start };
      start = end + 1;
    }
    if (piece.length < length) return;
    position += start;
    if (start === 0) length *= 2;
  }
}
