import { parseDocument } from 'yaml';

/** The part of JSON Schema that the study's schema uses. */
export interface Schema {
  description?: string;
  type?: string;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
  items?: Schema;
}

export interface Suggestion {
  label: string;
  /** What takes the place of the word at the cursor. */
  apply: string;
  info?: string;
}

/** Stands where the cursor is while the text is parsed. */
const MARK = 'cursorIsHere';

/** The keys above the mark, with `[]` for an item of a list; and if the mark is a key, those beside it. */
interface Place {
  path: string[];
  siblings?: string[];
}

function findMark(value: unknown, path: string[] = []): Place | undefined {
  if (value === MARK) return { path };
  if (typeof value !== 'object' || value === null) return undefined;
  if (Object.hasOwn(value, MARK)) return { path, siblings: Object.keys(value) };
  for (const [key, child] of Object.entries(value)) {
    const place = findMark(child, [...path, Array.isArray(value) ? '[]' : key]);
    if (place) return place;
  }
  return undefined;
}

function placeIn(text: string): Place | undefined {
  try {
    return findMark(parseDocument(text, { logLevel: 'silent' }).toJS());
  } catch {
    // A half-typed alias, or one that contains itself.
    return undefined;
  }
}

const forms = (schema: Schema): Schema[] => [schema, ...(schema.anyOf ?? []).flatMap(forms)];

function formsAt(schema: Schema, path: string[]): Schema[] {
  return path.reduce(
    (found, key) =>
      found.flatMap((form) => (key === '[]' ? form.items : form.properties?.[key]) ?? []).flatMap(forms),
    forms(schema),
  );
}

/** The keys and values that the schema allows in place of the word from `from` to `to`. */
export function suggestions(schema: Schema, text: string, from: number, to: number): Suggestion[] {
  const [before, after] = [text.slice(0, from), text.slice(to)];
  const line = before.slice(before.lastIndexOf('\n') + 1);
  if (/(^|\s)#/.test(line)) return [];
  const isQuotedOrKey = /^["']|^\s*:/.test(after);
  const asKey = /:\s*["']?$/.test(line)
    ? undefined
    : placeIn(`${before}${MARK}${isQuotedOrKey ? '' : ': '}${after}`);
  const asValue = placeIn(before + MARK + after);

  const keyPlace = [asKey, asValue].find((place) => place?.siblings);
  const keys = (keyPlace ? formsAt(schema, keyPlace.path) : [])
    .flatMap(({ properties = {} }) => Object.entries(properties))
    .filter(([key]) => !keyPlace?.siblings?.includes(key) && !key.startsWith('$'))
    .map(([key, { description }]) => ({
      label: key,
      apply: isQuotedOrKey ? key : `${key}: `,
      info: description,
    }));
  const values = (asValue && !asValue.siblings ? formsAt(schema, asValue.path) : [])
    .flatMap((form) => form.enum ?? (form.type === 'boolean' ? [true, false] : (form.const ?? [])))
    .map((value) => ({ label: String(value), apply: String(value) }));
  return [...new Map([...keys, ...values].map((one) => [one.label, one])).values()];
}
