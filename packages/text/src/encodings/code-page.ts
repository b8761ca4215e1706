import { TEXT_SETTINGS } from '../settings.js';

const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;

/** Code pages of other scripts, each with the letters that its text should consist of, the most telling first. */
const SCRIPTS: [encoding: string, letters: RegExp][] = [
  ['windows-1251', /(?<![А-яЁё])(?:[А-ЯЁ]?[а-яёіїєґ]+|[А-ЯЁ]+)(?![А-яЁё])|[№«»–—]/g],
  ['shift_jis', /[\u3000-\u30FF\u4E00-\u9FFF]/g],
  ['gbk', /[\u3000-\u303F\u4E00-\u9FFF\uFF01-\uFF5E]/g],
];

/** In streaming mode, since Node 20 otherwise decodes windows-1252 as Latin-1. */
function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function guessEncoding(sample: Buffer): string {
  const bytes = sample.toString('latin1');
  const high = bytes.replace(/[^\x80-\xFF]/g, '').length;
  if (bytes.replace(UTF8_SEQUENCE, '').replace(/[^\x80-\xFF]/g, '').length < high / 2) return 'utf-8';
  // Western accents stand alone or in pairs; other scripts make whole words of high bytes.
  const inWords = bytes.match(/[\x80-\xFF]{3,}|(?:[\x81-\x9F][\x40-\xFC]){2,}/g)?.join('').length ?? 0;
  if (inWords < high / 2) return 'windows-1252';
  const fits = ([encoding, letters]: [string, RegExp]) =>
    !/[^\t-~]/.test(decodeAs(encoding, sample).replace(letters, ''));
  return SCRIPTS.find(fits)?.[0] ?? 'windows-1252';
}

const MIXED = 'a mix of UTF-8 and windows-1252';

/** The Windows code page that suits bytes which are not valid UTF-8. Their first beyond ASCII decide. */
export function codePageOf(bytes: Buffer): string {
  const start = bytes.findIndex((byte) => byte > 0x7f);
  const end = bytes.indexOf('\n', start + TEXT_SETTINGS.codePageSampleBytes);
  const encoding = guessEncoding(
    bytes.subarray(start, Math.min(end < 0 ? Infinity : end, start + 2 * TEXT_SETTINGS.codePageSampleBytes)),
  );
  return encoding === 'utf-8' ? MIXED : encoding;
}

/** The text of bytes in an encoding that `codePageOf` gave. */
export function decodeCodePage(bytes: Buffer, encoding: string): string {
  if (encoding !== MIXED) return decodeAs(encoding, bytes);
  // UTF-8 with a few letters that another editor added.
  const western = decodeAs(
    'windows-1252',
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
  );
  return bytes
    .toString('latin1')
    .replace(new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xFF]`, 'g'), (found) =>
      found.length > 1 ? Buffer.from(found, 'latin1').toString() : western[found.charCodeAt(0)],
    );
}
