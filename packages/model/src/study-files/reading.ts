import { type Fault, formatFault, grouped, InputError, splitSheet } from '@var/text';
import { LIMITS } from '../limits.js';
import type { Covers, InputHash } from '../plan.js';
import { MODEL_SETTINGS } from '../settings.js';
import type { FileStore } from './file-store.js';
import { formatKey, type KeyPath, valueAt } from './key-path.js';
import type { ParsedFile } from './yaml-file.js';

/** One of the files that make up a study through `extends`. */
export interface Layer extends ParsedFile {
  name: string;
}

/** The reading of one study. It goes on after a fault, so that all are reported at once. */
export class Reading {
  /** The study's own file first, then what it extends. */
  readonly layers: Layer[] = [];
  readonly inputs: InputHash[] = [];
  /** The names of the folders whose files are among the inputs. */
  readonly folders: string[] = [];
  readonly warnings: Fault[] = [];
  /** Set where the tables have periods or scenarios that the study loses without saying so. */
  covers: Covers | undefined;
  /** By file, where date columns stand beside periods that are unique without them: the time of each period. */
  readonly periodTimes = new Map<string, () => Map<string, string>>();
  private readonly faults = new Map<string, Fault>();
  private readonly explained = new Set<string | undefined>();
  private readonly contents = new Map<string, Promise<Uint8Array>>();

  constructor(readonly store: FileStore) {}

  get isClean(): boolean {
    return this.faults.size === 0;
  }

  /** The layer whose value of a key counts. A list comes whole from one layer. */
  private layerOf(path: KeyPath): Layer {
    const listAt = path.findIndex((step) => typeof step === 'number');
    for (let depth = listAt < 0 ? path.length : listAt; depth > 0; depth--) {
      const layer = this.layers.find(({ data }) => valueAt(data, path.slice(0, depth)) !== undefined);
      if (layer) return layer;
    }
    return this.layers[0];
  }

  at(path: KeyPath, message: string, layer = this.layerOf(path)): Fault {
    return { file: this.store.label(layer.name), line: layer.lineOf(path), key: formatKey(path), message };
  }

  add(faults: Fault[]): void {
    for (const fault of faults) {
      this.faults.set(formatFault(fault), fault);
      if (this.faults.size >= MODEL_SETTINGS.maxStudyFaults) throw this.error();
    }
  }

  fail(path: KeyPath, message: string): void {
    this.add([this.at(path, message)]);
  }

  warn(path: KeyPath, message: string): void {
    if (this.warnings.length < MODEL_SETTINGS.maxStudyFaults) this.warnings.push(this.at(path, message));
  }

  /** For a file that several keys read. */
  warnOnce(warnings: Fault[]): void {
    const known = new Set(this.warnings.map(formatFault));
    this.warnings.push(...warnings.filter((warning) => !known.has(formatFault(warning))));
  }

  /** Notes that a fault already accounts for the lack of a value. */
  explain(path: KeyPath): void {
    this.explained.add(formatKey(path));
  }

  isExplained(path: KeyPath): boolean {
    return path.some((_, depth) => this.explained.has(formatKey(path.slice(0, depth + 1))));
  }

  /** A fault about a value that is not there, unless another explains why. */
  lack(path: KeyPath, message = 'is required'): void {
    if (!this.isExplained(path)) this.fail(path, message);
  }

  /** The result of a step, or nothing if it finds bad input. */
  async attempt<T>(step: () => T | Promise<T>, place = (fault: Fault) => fault): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof InputError) || this.faults.size >= MODEL_SETTINGS.maxStudyFaults) throw error;
      this.add(error.faults.map(place));
    }
  }

  async hash(file: string, content: Uint8Array | string): Promise<void> {
    const { createHash } = await import('node:crypto');
    this.inputs.push({ file, sha256: createHash('sha256').update(content).digest('hex') });
  }

  /** The name of the file that a key refers to. */
  nameAt(path: KeyPath, reference: string, layer = this.layerOf(path)): string {
    return this.store.follow(layer.name, reference);
  }

  bytes(name: string, maxBytes: number = LIMITS.fileBytes): Promise<Uint8Array> {
    const read = async () => {
      const content = await this.store.read(name, maxBytes);
      await this.hash(name, content);
      return content;
    };
    const content = this.contents.get(name) ?? read();
    this.contents.set(name, content);
    return content;
  }

  /** Parses the file that a key refers to. A file that does not open is a fault of that key. */
  async parse<T>(
    path: KeyPath,
    reference: string | undefined,
    parser: (content: Uint8Array, file: string) => T | Promise<T>,
  ): Promise<T | undefined> {
    if (reference === undefined) return undefined;
    const { path: file, sheet } = splitSheet(reference);
    const name = this.nameAt(path, file);
    const content = await this.attempt(
      () => this.bytes(name),
      (fault) => this.at(path, formatFault(fault)),
    );
    return (
      content &&
      this.attempt(() => parser(content, this.store.label(name) + (sheet === undefined ? '' : `#${sheet}`)))
    );
  }

  /** The warnings with files named as in `inputs`, so that they read the same from any folder. */
  relativeWarnings(): Fault[] {
    const names = new Map(this.inputs.map(({ file }) => [this.store.label(file), file]));
    const labels = [...names.keys()].sort((a, b) => b.length - a.length);
    const relative = (text: string) =>
      labels.reduce((result, label) => result.split(label).join(names.get(label)), text);
    return this.warnings.map(({ file, line, key, message }) => ({
      ...(file !== undefined && {
        file: this.folders.find((name) => this.store.label(name) === file) ?? relative(file),
      }),
      ...(line !== undefined && { line }),
      ...(key !== undefined && { key }),
      message: relative(message),
    }));
  }

  /** All faults, by file and line. */
  error(): InputError {
    const faults = [...this.faults.values()];
    const files = [...new Set(faults.map(({ file }) => file))];
    faults.sort(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 2 ** 31) - (b.line ?? 2 ** 31),
    );
    if (faults.length >= MODEL_SETTINGS.maxStudyFaults)
      faults.push({ message: `stopped after ${grouped(MODEL_SETTINGS.maxStudyFaults)} faults` });
    return new InputError(faults);
  }
}
