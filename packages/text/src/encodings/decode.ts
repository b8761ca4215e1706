import { type Fault, InputError } from '../input-error.js';
import { lineAt, quote } from '../wording.js';
import { codePageOf, decodeCodePage } from './code-page.js';

const BINARY_FORMATS: [signature: string, advice: string][] = [
  ['PK\x03\x04', 'is a workbook or a zip archive, not text; save the sheet as CSV, or unpack it'],
  [
    '\xD0\xCF\x11\xE0',
    'is an Excel workbook of the old kind or with a password, not text; save the sheet as CSV, or a table as .xlsx',
  ],
  ['\x1F\x8B', 'is compressed with gzip; unpack it'],
  ['MATLAB ', 'is a binary MAT-file, not text'],
];

/** By the byte-order mark, or without one by the zero bytes of ASCII letters. */
export function utf16Order([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
}

export function refuseBinaryFormats(bytes: Buffer, file?: string): void {
  const start = bytes.toString('latin1', 0, 8);
  const format = BINARY_FORMATS.find(([signature]) => start.startsWith(signature));
  if (format) throw new InputError({ file, message: format[1] });
}

export function refuseZeroBytes(text: string, file?: string): void {
  if (text.includes('\0'))
    throw new InputError({ file, message: 'is not a text file: it holds zero bytes; save it as UTF-8' });
}

function decodeBytes(content: Uint8Array, file?: string): { text: string; encoding?: string } {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  refuseBinaryFormats(bytes, file);
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    const encoding = codePageOf(bytes);
    return { text: decodeCodePage(bytes, encoding), encoding };
  }
}

/** Text with `\n` line ends, and a warning where the encoding had to be guessed. */
export function decode(content: string | Uint8Array, file?: string): { text: string; warnings: Fault[] } {
  const decoded = typeof content === 'string' ? { text: content } : decodeBytes(content, file);
  refuseZeroBytes(decoded.text, file);
  const text = decoded.text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  if (!decoded.encoding) return { text, warnings: [] };
  const at = text.search(/[\u0080-\uFFFF]/);
  const sample = text.slice(Math.max(text.lastIndexOf('\n', at) + 1, at - 20), at + 30).split('\n')[0];

  const message = `is not valid UTF-8 and was read as ${decoded.encoding}; if ${quote(sample)} looks wrong, save it as UTF-8`;
  return { text, warnings: [{ file, line: lineAt(text, at), message }] };
}

/** The text of a file in UTF-8, UTF-16 or a Windows code page, with `\n` line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array, fileName?: string): string {
  return decode(bytes, fileName).text;
}

/** Undoes what copying from a web page or a chat adds. Lines keep their numbers. */
export function withoutPasteMarks(text: string): string {
  return text
    .replace(/^```\w*[ \t]*$/gm, '')
    .replace(/[\u00A0\u202F]/g, ' ')
    .replace(/[\u200B\uFEFF]/g, '');
}
