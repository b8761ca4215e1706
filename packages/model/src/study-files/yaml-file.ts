import { type Fault, grouped, InputError, quote, RowFaults, withoutPasteMarks } from '@var/text';
import type * as Yaml from 'yaml';
import { LIMITS } from '../limits.js';
import type { KeyPath } from './key-path.js';

export interface ParsedFile {
  data: unknown;
  /** The line of a value, or of the nearest thing around it. */
  lineOf(path: KeyPath): number | undefined;
}

const LABEL_KEYS = new Set<unknown>(['name', 'scenarios', 'periods', 'add']);
const SWITCH_KEYS = new Set<unknown>(['enforce', 'required', 'offAtZero']);
export const TOO_DEEP = `is nested deeper than the limit of ${LIMITS.studyNesting} levels`;
const MESSAGES: Partial<Record<Yaml.ErrorCode, string>> = {
  MULTIPLE_DOCS: 'a study is one document, and a second one starts here',
  RESOURCE_EXHAUSTION: TOO_DEEP,
  BLOCK_AS_IMPLICIT_KEY: 'a key is out of line with its neighbours, or text with ": " in it lacks quotes',
  BAD_DQ_ESCAPE: 'a backslash in double quotes starts an escape; write paths with / or in single quotes',
};

/** Labels stay as they were typed (01, 1.10), and a switch may be yes or no, as in YAML 1.1. */
function keepMeaning(yaml: typeof Yaml, key: unknown, value: unknown): void {
  for (const node of yaml.isSeq(value) ? value.items : [value]) {
    if (!yaml.isScalar(node) || node.type !== 'PLAIN' || node.value === null) continue;
    const typed = node.source ?? '';
    if (LABEL_KEYS.has(key)) node.value = typed;
    else if (SWITCH_KEYS.has(key) && /^(?:yes|no|on|off)$/i.test(typed))
      node.value = /^(?:yes|on)$/i.test(typed);
  }
}

function inspect(
  yaml: typeof Yaml,
  document: Yaml.Document,
  fail: (node: Yaml.Node, message: string) => void,
): void {
  const anchors = new Set<string | undefined>();
  let aliases = 0;
  yaml.visit(document, {
    Value(_, node, ancestors) {
      anchors.add(node.anchor);
      // A map and its pair are two ancestors for one level.
      if (ancestors.length > 2 * LIMITS.studyNesting) {
        fail(node, TOO_DEEP);
        return yaml.visit.BREAK;
      }
      const seen = new Set<unknown>();
      for (const { key, value } of yaml.isMap(node) ? node.items : []) {
        if (!yaml.isScalar(key)) fail(node, 'a key must be plain text');
        else if (seen.has(key.value)) fail(key, `the key ${quote(String(key.value))} stands twice`);
        else {
          seen.add(key.value);
          keepMeaning(yaml, key.value, value);
        }
      }
    },
    Alias(_, node) {
      if (!anchors.has(node.source))
        fail(node, `no anchor ${quote(`&${node.source}`)} stands before this alias`);
      if (++aliases === LIMITS.yamlAliases + 1)
        fail(node, `has more than the limit of ${grouped(LIMITS.yamlAliases)} aliases`);
    },
  });
}

function offsetOf(yaml: typeof Yaml, document: Yaml.Document, path: KeyPath): number | undefined {
  let [node, offset]: [unknown, number | undefined] = [document.contents, undefined];
  for (const step of path) {
    const pair = yaml.isMap(node) ? node.items.find(({ key }) => String(key) === step) : undefined;
    node = yaml.isSeq(node) ? node.items[step as number] : pair?.value;
    const place = pair?.key ?? node;
    if (yaml.isNode(place)) offset = place.range?.[0];
  }
  return offset;
}

/** The library's tree takes hundreds of bytes for each token, so they are counted before it is built. */
function checkTokens(yaml: typeof Yaml, text: string, file: string): void {
  let [tokens, depth] = [0, 0];
  for (const token of new yaml.Lexer().lex(text)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth = Math.max(0, depth - 1);
    if (depth > LIMITS.studyNesting) throw new InputError({ file, message: TOO_DEEP });
    if (++tokens > LIMITS.studyTokens) {
      throw new InputError({
        file,
        message: `has more than the limit of ${grouped(LIMITS.studyTokens)} words and marks`,
      });
    }
  }
}

/** A file of stray marks gives an `Error` for each, and their stacks would fill the memory. */
function withoutStacks<T>(step: () => T): T {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return step();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Parses YAML, and so JSON too, in which a whole line may be a comment. */
export async function parseYaml(text: string, file: string): Promise<ParsedFile> {
  const yaml = await import('yaml');
  const source = withoutPasteMarks(/\.json$/i.test(file) ? text.replace(/^[ \t]*\/\/.*/gm, '') : text);
  checkTokens(yaml, source, file);
  const lineCounter = new yaml.LineCounter();
  // The library's own check of duplicate keys is quadratic.
  const options = {
    lineCounter,
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  } as const;
  const document = withoutStacks(() => yaml.parseDocument(source, options));
  const lineAt = (offset?: number) => (offset === undefined ? undefined : lineCounter.linePos(offset).line);

  const faults = new RowFaults(file);
  // What follows a syntax error is mostly its echo.
  const [error] = document.errors;
  if (error) faults.add(lineAt(error.pos[0]), MESSAGES[error.code] ?? error.message.slice(0, 200));
  else inspect(yaml, document, (node, message) => faults.add(lineAt(node.range?.[0]), message));
  faults.throwAny();

  try {
    const data: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases + 1 });
    return { data, lineOf: (path) => lineAt(offsetOf(yaml, document, path)) };
  } catch (cause) {
    const { message } = cause as Error;
    const fault: Fault = { file, message };
    if (/alias count|call stack/.test(message))
      fault.message = `its aliases expand to more than the limit of ${grouped(LIMITS.yamlAliases)}`;
    throw new InputError(fault);
  }
}
