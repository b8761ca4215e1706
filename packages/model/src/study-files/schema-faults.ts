import { InputError, nearest, quote, suggest } from '@var/text';
import type { z as Zod } from 'zod';
import { isMap, type KeyPath, valueAt } from './key-path.js';
import { studySchema } from './schema.js';

type Issue = Zod.core.$ZodIssue;

export interface SchemaFault {
  path: KeyPath;
  message: string;
  /** For an unknown key: the one that was probably meant. */
  meant?: string;
}

const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a map of keys',
};

function describe(value: unknown): string {
  if (value === null) return 'empty';
  if (typeof value === 'string') return `the text ${quote(value)}`;
  return Array.isArray(value) ? 'a list' : isMap(value) ? 'a map' : String(value);
}

/** What would be right, in words that follow "must be". */
function expectation(issue: Issue): string {
  if (issue.code === 'invalid_type') return TYPE_NAMES[issue.expected] ?? issue.expected;
  if (issue.code === 'invalid_value') return issue.values.join(' or ');
  if (issue.code === 'invalid_union') return issue.errors.map(([first]) => expectation(first)).join(' or ');
  if (issue.code === 'too_small') return `${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}`;
  if (issue.code === 'too_big') return `${issue.inclusive ? 'at most' : 'below'} ${issue.maximum}`;
  return 'something else';
}

function hint(issue: Issue, path: KeyPath, value: unknown): string {
  if (issue.code === 'too_big' && path.at(-1) !== 'years') return '; it is a factor, not kV or a percentage';
  if (typeof value !== 'string') return '';
  if (/^-?\d+,\d+$/.test(value)) return '; write decimals with a point';
  if (/^-?[\d.]+$/.test(value) && !Number.isNaN(Number(value))) return '; leave out the quotes';
  const issues = issue.code === 'invalid_union' ? issue.errors.flat() : [issue];
  const near = nearest(
    value,
    issues.flatMap((one) => (one.code === 'invalid_value' ? one.values.map(String) : [])),
  );
  return near ? `; did you mean ${quote(near)}?` : '';
}

function unknownKey(path: KeyPath, key: string, known: string[]): SchemaFault {
  const advice = /^\d+$/.test(key) ? 'write decimals with a point' : suggest(key, known);
  return { path: [...path, key], message: `unknown key; ${advice}`, meant: nearest(key, known) };
}

function toFaults(issue: Issue, parent: KeyPath, data: unknown): SchemaFault[] {
  const path = [...parent, ...(issue.path as KeyPath)];
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => unknownKey(path, key, issue.message.split(' ')));
  if (issue.code === 'invalid_union') {
    // The form of the right type is the one that was meant.
    const isOtherType = (one: Issue) =>
      one.path.length === 0 && ['invalid_type', 'invalid_value'].includes(one.code);
    const meant = issue.errors.find((issues) => !issues.some(isOtherType));
    if (meant) return meant.flatMap((one) => toFaults(one, path, data));
  }
  const value = valueAt(data, path);
  if (value === undefined) return [{ path, message: 'is required' }];
  if (issue.code === 'too_small' && typeof value !== 'number')
    return [{ path, message: 'must not be empty' }];
  return [
    { path, message: `must be ${expectation(issue)}, but is ${describe(value)}${hint(issue, path, value)}` },
  ];
}

/** The message of an unknown key carries the known ones. */
function knownKeys(issue: Zod.core.$ZodRawIssue): string {
  if (issue.code !== 'unrecognized_keys') return issue.code;
  const keys = Object.keys((issue.inst as Zod.ZodObject).shape);
  return keys.filter((key) => key !== '$schema').join(' ');
}

let schema: ReturnType<typeof studySchema> | undefined;

/** All that is wrong with the shape of one study file, unknown keys first. */
export async function schemaFaults(data: unknown, file: string): Promise<SchemaFault[]> {
  schema ??= studySchema((await import('zod')).z);
  try {
    const issues = schema.safeParse(data, { error: knownKeys, jitless: true }).error?.issues ?? [];
    const faults = issues.flatMap((issue) => toFaults(issue, [], data));
    return faults.sort((a, b) => Number('meant' in b) - Number('meant' in a));
  } catch (error) {
    // zod passes its issues as arguments, and some hundred thousand overflow the stack.
    if (!(error instanceof RangeError)) throw error;
    throw new InputError({
      file,
      message: 'has too many faults to list: a long list has items of the wrong kind',
    });
  }
}
