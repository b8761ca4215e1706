/*
 * DATA/server.json            the version of this layout
 * DATA/runs/ID/run.json       the run's options and state
 * DATA/runs/ID/input/         the files as submitted
 * DATA/runs/ID/result/        what var writes
 * DATA/runs/ID.tmp/           a run that is being received or deleted, or an export that is being made
 *
 * A run comes and goes by one rename, so a kill leaves it whole or not at all.
 */
import { randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, realpath, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, unwritable, writeFileAtomically } from '@var/model';
import type { FastifyBaseLogger } from 'fastify';
import { type Run, runSchema } from '../schemas.js';
import { parseJson } from './program.js';

const VERSION = 1;
const RUN_FOLDER = /^[0-9a-f]{12}(\.tmp)?$/;

const writeJson = (path: string, data: object) =>
  writeFileAtomically(path, `${JSON.stringify(data, null, 2)}\n`);

async function checkVersion(dataDir: string): Promise<void> {
  const file = join(dataDir, 'server.json');
  const json = await readFile(file, 'utf8').catch(() => undefined);
  if (json === undefined) return writeJson(file, { format: 'var-server', version: VERSION });
  const { format, version = 0 } = parseJson<{ format?: string; version?: number }>(json) ?? {};
  if (format === 'var-server' && version === VERSION) return;
  const message =
    format === 'var-server' && version > VERSION
      ? `this data folder is of version ${version}, and this release of var reads version ${VERSION}; use a newer release`
      : 'is damaged, or was not written by var; choose another data folder';
  throw new InputError({ file, message });
}

export class RunStore {
  private constructor(readonly dataDir: string) {}

  static async open(dataDir: string): Promise<RunStore> {
    await checkVersion(dataDir);
    const runs = join(dataDir, 'runs');
    await mkdir(runs, { recursive: true }).catch((error) => Promise.reject(unwritable(error, runs)));
    return new RunStore(await realpath(dataDir));
  }

  /** All runs, the oldest first. A damaged one is left on the disk, and must not keep the others shut. */
  async load(log: FastifyBaseLogger): Promise<Run[]> {
    const runs: Run[] = [];
    for (const name of (await readdir(this.path())).filter((entry) => RUN_FOLDER.test(entry))) {
      if (name.endsWith('.tmp')) await rm(this.path(name), { recursive: true, force: true });
      else
        try {
          const stored = JSON.parse(await readFile(this.path(name, 'run.json'), 'utf8'));
          runs.push(runSchema.parse({ ...stored, id: name }));
        } catch (error) {
          log.warn({ run: name, cause: String(error) }, 'run.json cannot be read, so the run is left out');
        }
    }
    return runs.sort((a, b) => a.number - b.number);
  }

  /** The id of a run to be, and the folder for its files. It is no run until `add`. */
  async draft(): Promise<{ id: string; inputFolder: string }> {
    const id = randomBytes(6).toString('hex');
    const inputFolder = this.path(`${id}.tmp`, 'input');
    await mkdir(inputFolder, { recursive: true });
    return { id, inputFolder };
  }

  discardDraft(id: string): Promise<void> {
    return rm(this.path(`${id}.tmp`), { recursive: true, force: true, maxRetries: 3 });
  }

  async add(run: Run): Promise<void> {
    await this.save(run, `${run.id}.tmp`);
    await rename(this.path(`${run.id}.tmp`), this.path(run.id));
  }

  save({ id, ...run }: Run, folder = id): Promise<void> {
    return writeJson(this.path(folder, 'run.json'), run);
  }

  async remove(id: string): Promise<void> {
    await rename(this.path(id), this.path(`${id}.tmp`)).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    await this.discardDraft(id);
  }

  inputFolder(id: string): string {
    return this.path(id, 'input');
  }

  resultFolder(id: string): string {
    return this.path(id, 'result');
  }

  private path(...parts: string[]): string {
    return join(this.dataDir, 'runs', ...parts);
  }
}
