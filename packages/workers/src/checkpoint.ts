import { createHash } from 'node:crypto';
import { closeSync, existsSync, openSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { InputError, unwritable, writeFileAtomically } from '@var/text';
import { readSpan, type Span, wholeLines } from './file-lines.js';

/** What a checkpoint was made from. A run may go on from it only with the same. */
export interface CheckpointOrigin {
  inputs: { file: string; sha256: string }[];
  /** The options that change the result, by name. */
  options: Record<string, string | boolean | undefined>;
}

const FORMAT = 'var-checkpoint';
const VERSION = 1;
const BLANK = 32;

/** Where a result lies in the file, and its checksum. */
interface Entry extends Span {
  check: string;
}

/**
 * A journal of finished tasks: a header line, then one line `key checksum result` for each. A run is a
 * deterministic chain of tasks, so replaying the journal brings it back to where it stopped.
 */
export class Checkpoint {
  private constructor(
    private readonly path: string,
    private readonly descriptor: number,
    /** The results stay in the file, which may be larger than the memory. */
    private readonly entries: Map<string, Entry>,
  ) {}

  /** With `resume`, goes on from the file if there is one; otherwise starts it anew. */
  static async open(path: string, origin: CheckpointOrigin, { resume = false } = {}): Promise<Checkpoint> {
    try {
      const isResumed = resume && existsSync(path);
      const entries = isResumed ? readJournal(path, origin) : new Map<string, Entry>();
      if (!isResumed)
        await writeFileAtomically(
          path,
          `${JSON.stringify({ format: FORMAT, version: VERSION, ...origin })}\n`,
        );
      return new Checkpoint(path, openSync(path, 'a'), entries);
    } catch (error) {
      throw unwritable(error, path);
    }
  }

  /** How many finished tasks the file held when it was opened. */
  get resumedTasks(): number {
    return this.entries.size;
  }

  keyOf(task: unknown): string {
    return digest(encode(task));
  }

  get(key: string): unknown {
    const entry = this.entries.get(key);
    const bytes = entry && existsSync(this.path) && readSpan(this.path, entry);
    // Checked again, since the file may have been replaced meanwhile.
    return bytes && digest(bytes) === entry.check ? JSON.parse(bytes.toString(), revive) : undefined;
  }

  put(key: string, result: unknown): void {
    const text = encode(result);
    try {
      writeFileSync(this.descriptor, `${key} ${digest(text)} ${text}\n`);
    } catch (error) {
      throw unwritable(error, this.path);
    }
  }

  /** With `remove`, for a run whose result is safely written. */
  close({ remove = false } = {}): void {
    closeSync(this.descriptor);
    if (remove) rmSync(this.path, { force: true });
  }
}

function readJournal(path: string, origin: CheckpointOrigin): Map<string, Entry> {
  const lines = wholeLines(path);
  const header = lines.next().value?.bytes ?? Buffer.alloc(0);
  const objection = objectionTo(header.toString(), origin);
  if (objection)
    throw new InputError({ file: path, message: `${objection}. To start afresh, run without --resume.` });
  const entries = new Map<string, Entry>();
  let end = header.length + 1;
  for (const { bytes, position } of lines) {
    const keyEnd = bytes.indexOf(BLANK);
    const start = bytes.indexOf(BLANK, keyEnd + 1) + 1;
    const check = bytes.toString('utf8', keyEnd + 1, start - 1);
    if (digest(bytes.subarray(start)) === check)
      entries.set(bytes.toString('utf8', 0, keyEnd), {
        position: position + start,
        length: bytes.length - start,
        check,
      });
    end = position + bytes.length + 1;
  }
  // A kill may have cut the last line short. That task, like any damaged one, is done again.
  truncateSync(path, end);
  return entries;
}

function objectionTo(headerLine: string, { inputs, options }: CheckpointOrigin): string | undefined {
  let header: Partial<CheckpointOrigin & { format: string; version: number }> | undefined;
  try {
    header = JSON.parse(headerLine);
  } catch {
    header = undefined;
  }
  if (header?.format !== FORMAT) return 'this is not a checkpoint of var';
  if (Number(header.version) > VERSION)
    return `this checkpoint has version ${header.version}, and this release reads up to ${VERSION}: it needs a newer var`;
  if (!Array.isArray(header.inputs)) return 'the header of this checkpoint is damaged';

  const stored = new Map(header.inputs.map((input) => [input?.file, input?.sha256]));
  const inOrder = [...stored.values()];
  // The study names its files, so only its own can have another name: that one is found by its place.
  const changed = inputs
    .filter(({ file, sha256 }, place) => (stored.get(file) ?? inOrder[place]) !== sha256)
    .map(({ file }) => file);
  if (changed.length > 0 || header.inputs.length !== inputs.length) {
    return `this checkpoint was made from other inputs: ${changed.join(', ') || 'the list of files'} changed`;
  }
  const other = Object.keys(options).find((name) => header.options?.[name] !== options[name]);
  return (
    other &&
    `this checkpoint was made with another ${other}: ${header.options?.[other] ?? 'none'}, not ${options[other] ?? 'none'}`
  );
}

function digest(text: string | Buffer): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 22);
}

/** JSON that keeps typed arrays and infinities, to the bit. */
function encode(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) => {
    if (value instanceof Float64Array)
      return { $f64: Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64') };
    return typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value;
  });
}

function revive(_: string, value: { $f64?: string; $number?: string } | null): unknown {
  if (value?.$f64 !== undefined)
    return new Float64Array(Uint8Array.from(Buffer.from(value.$f64, 'base64')).buffer);
  return value?.$number === undefined ? value : Number(value.$number);
}
