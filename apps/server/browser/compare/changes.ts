import type { InputHash } from '@var/model';
import { parse } from 'yaml';
import { count, fileSize } from '../words.js';
import type { Groups, Row } from './rows.js';

/** What one run was given. */
export interface Inputs {
  /** The path of its study. The `hashes` name their files from that study's folder. */
  study: string;
  hashes: InputHash[];
  /** A file's content, or nothing if it cannot be had. */
  read(path: string): Promise<Blob | undefined>;
}

const MOST_KEYS = 200;
const MOST_CHARACTERS = 80;
/** Larger files are compared by their size alone. */
const MOST_TEXT_BYTES = 20 * 2 ** 20;

const cut = (text: string) => (text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);

/** Each value of a study under its key, as in `candidates[0].bus`. A list of plain values is one value. */
function flatten(value: unknown, key = '', found = new Map<string, string>()): Map<string, string> {
  const isNested = (item: unknown) => typeof item === 'object' && item !== null;
  if (!isNested(value)) found.set(key, String(value));
  else if (!Array.isArray(value))
    for (const [name, item] of Object.entries(value as object))
      flatten(item, key ? `${key}.${name}` : name, found);
  else if (value.some(isNested))
    for (const [k, item] of value.entries()) flatten(item, `${key}[${k}]`, found);
  else found.set(key, `[${value.join(', ')}]`);
  return found;
}

function changedKeys(texts: string[], prefix: string): Row[] {
  const [a, b] = texts.map((text) => {
    try {
      return flatten(parse(text, { merge: true, logLevel: 'silent' }) ?? {});
    } catch {
      return undefined;
    }
  });
  if (!a || !b) return [];
  return [...new Set([...a.keys(), ...b.keys()])]
    .filter((key) => a.get(key) !== b.get(key))
    .map((key) => ({ label: prefix + key, values: [a, b].map((side) => cut(side.get(key) ?? 'not set')) }));
}

/** For each side: how many of its lines the other lacks, and the first of them. */
function changedLines(texts: string[]): string[] {
  const lines = texts.map((text) => text.split(/\r?\n/));
  return lines.map((own, side) => {
    const others = new Set(lines[1 - side]);
    const changed = [...own.keys()].filter((line) => !others.has(own[line]));
    if (changed.length === 0) return 'no line of its own';
    const more = changed.length > 1 ? `, and ${count(changed.length - 1, 'more line')}` : '';
    return `line ${changed[0] + 1}: “${cut(own[changed[0]].trim())}”${more}`;
  });
}

async function textsOf(files: (Blob | undefined)[]): Promise<string[] | undefined> {
  if (files.some((file) => !file || file.size > MOST_TEXT_BYTES)) return undefined;
  const texts = await Promise.all(files.map((file) => (file as Blob).text()));
  return texts.some((text) => text.includes('\0')) ? undefined : texts;
}

/** The keys and the files in which two runs differ. */
export async function changesOf(pair: Inputs[]): Promise<Groups> {
  const folders = pair.map(({ study }) => study.slice(0, study.lastIndexOf('/') + 1));
  const studies = pair.map(({ study }, side) => study.slice(folders[side].length));
  const hashes = pair.map((inputs) => new Map(inputs.hashes.map(({ file, sha256 }) => [file, sha256])));
  const others = new Set(
    hashes.flatMap((own, side) => [...own.keys()].filter((file) => file !== studies[side])),
  );
  const [keys, files]: Row[][] = [[], []];
  // The two studies are compared with each other, whatever they are called.
  for (const names of [studies, ...[...others].map((name) => [name, name])]) {
    const [a, b] = names.map((name, side) => hashes[side].get(name));
    if (a === b) continue;
    const label = [...new Set(names)].join(' and ');
    if (a === undefined || b === undefined) {
      files.push({ label, values: [a, b].map((hash) => (hash ? 'used' : 'not used')) });
      continue;
    }
    const contents = await Promise.all(pair.map(({ read }, side) => read(folders[side] + names[side])));
    const texts = await textsOf(contents);
    if (texts && /\.(ya?ml|json)$/i.test(label))
      keys.push(...changedKeys(texts, names === studies ? '' : `${label}: `));
    files.push({
      label,
      values: texts ? changedLines(texts) : contents.map((file) => (file ? fileSize(file.size) : 'differs')),
    });
  }
  if (keys.length > MOST_KEYS)
    keys.splice(MOST_KEYS, Infinity, {
      label: `and ${count(keys.length - MOST_KEYS, 'more key')}`,
      values: ['…', '…'],
    });
  return { 'Keys that changed': keys, 'Files that changed': files };
}
