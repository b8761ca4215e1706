import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { sep } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import type { ServerOptions } from '../options.js';

declare const LIFELINE_SCRIPT: string;

/** The program's exit status for bad input. */
export const BAD_INPUT = 2;

interface Call {
  /** The folder of a study's files: the only one that the program may read. */
  inputFolder: string;
  /** For `init`, the grid. */
  study: string;
  signal: AbortSignal;
  onErrorLine(line: string): void;
}

/** The var program, which does all the work on a study, in a process of its own. */
export class Program {
  /** `dataDir` is a real path. */
  constructor(
    private readonly options: Pick<ServerOptions, 'command' | 'dataDir' | 'maxRuns' | 'workers' | 'queueUrl'>,
  ) {}

  get computeFlags(): string[] {
    const { maxRuns = 1 } = this.options;
    const share = maxRuns > 1 ? Math.max(1, Math.floor(availableParallelism() / maxRuns)) : undefined;
    const { workers = share } = this.options;
    return workers ? [`--workers=${workers}`] : [];
  }

  /** Resolves when the process has gone. The status is null if a signal ended it. */
  async call(
    subcommand: string,
    flags: string[],
    { inputFolder, study, signal, onErrorLine }: Call,
  ): Promise<{ status: number | null; output: string }> {
    if (signal.aborted) return { status: null, output: '' };
    // "./" keeps a name such as "--help" from being read as a flag.
    // A grid names no other file, so `init` has no root.
    const root = subcommand === 'init' ? [] : ['--root=.'];
    const command = [...this.options.command, subcommand, `./${study}`, ...root, ...flags];
    const child = spawn(process.execPath, ['-e', LIFELINE_SCRIPT, '--', ...command], {
      cwd: inputFolder,
      // The queue's URL may hold a password, and any user of the machine can read a command line.
      env: { ...process.env, VAR_TOKEN: undefined, VAR_QUEUE: this.options.queueUrl },
      // In a group of its own, it does not get the Ctrl-C that is meant for the server.
      detached: process.platform !== 'win32',
    });
    const stop = () => child.stdin.destroy();
    signal.addEventListener('abort', stop);
    createInterface(child.stderr).on('line', (line) => onErrorLine(this.hidePaths(line)));
    try {
      const [[status], output] = await Promise.all([once(child, 'close'), text(child.stdout)]);
      return { status, output: this.hidePaths(output) };
    } finally {
      signal.removeEventListener('abort', stop);
    }
  }

  /** The program is given only relative paths, but a message from the system may hold a whole one. */
  private hidePaths(json: string): string {
    return json.replaceAll(JSON.stringify(this.options.dataDir + sep).slice(1, -1), '');
  }
}

export function parseJson<T>(json: string): T | undefined {
  try {
    return JSON.parse(json) ?? undefined;
  } catch {
    return undefined;
  }
}
