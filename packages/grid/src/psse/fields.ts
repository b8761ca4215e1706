interface SplitLine {
  /** Trimmed; `undefined` where omitted or blank. */
  fields: (string | undefined)[];
  comment: string;
}

const BLANKS = /\s*/y;
const BARE_FIELD = /[^\s,/'"]*/y;
const ANY_SEPARATOR = /[\s,/]|$/y;
const COMMA_OR_END = /\s*(?:[,/]|$)/y;

/**
 * Splits a line at commas or blanks, up to a `/`. Not every writer doubles a quote within a name, so one closes
 * it only before a separator, and failing that only before a comma. Nothing is returned if a name stays open.
 */
export function splitFields(text: string): SplitLine | undefined {
  return split(text, ANY_SEPARATOR) ?? split(text, COMMA_OR_END);
}

function split(text: string, afterName: RegExp): SplitLine | undefined {
  const fields: SplitLine['fields'] = [];
  let at = matchEnd(BLANKS, text, 0);
  while (at < text.length && text[at] !== '/' && !text.startsWith('@!', at)) {
    const mark = text[at];
    const isQuoted = mark === "'" || mark === '"';
    const end = isQuoted ? nameEnd(text, at, afterName) : matchEnd(BARE_FIELD, text, at);
    if (end < 0) return undefined;
    const field = isQuoted ? text.slice(at + 1, end - 1).replaceAll(mark + mark, mark) : text.slice(at, end);
    fields.push(field.trim() || undefined);
    at = matchEnd(BLANKS, text, end);
    if (text[at] === ',') at = matchEnd(BLANKS, text, at + 1);
  }
  return { fields, comment: text.slice(at) };
}

function nameEnd(text: string, open: number, afterName: RegExp): number {
  const mark = text[open];
  for (let at = text.indexOf(mark, open + 1); at >= 0; at = text.indexOf(mark, at + 1)) {
    if (afterName === ANY_SEPARATOR && text[at + 1] === mark) at++;
    else if (matchEnd(afterName, text, at + 1) >= 0) return at + 1;
  }
  return -1;
}

function matchEnd(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
