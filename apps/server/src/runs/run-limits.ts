import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { ServerLimits } from '../options.js';
import { inBytes } from '../refusal.js';
import type { Run } from '../schemas.js';

/** A folder may pass its limit by what a run writes in this time. */
const CHECK_EVERY_MS = 250;

type Limit = NonNullable<Run['stoppedBy']>;

/** A file may go between the listing and the look at it. */
async function bytesIn(folder: string): Promise<number> {
  const names = await readdir(folder, { recursive: true }).catch(() => []);
  const found = await Promise.all(names.map((name) => stat(join(folder, name)).catch(() => undefined)));
  return found.reduce((sum, entry) => sum + (entry?.isFile() ? entry.size : 0), 0);
}

/** Watches the time and the result folder of one run, from now until `end`. */
export class LimitWatch {
  /** The limit that the run has passed, if any. */
  passed: Limit | undefined;
  private readonly controller = new AbortController();
  private readonly startMs = performance.now();
  private timer: NodeJS.Timeout | undefined;
  private readonly abort = () => this.controller.abort();

  constructor(
    private readonly limits: Pick<ServerLimits, 'runSeconds' | 'runBytes'>,
    private readonly folder: string,
    private readonly outer: AbortSignal,
  ) {
    outer.addEventListener('abort', this.abort);
    if (outer.aborted) this.abort();
    if (limits.runSeconds !== undefined || limits.runBytes !== undefined) void this.check();
  }

  /** Aborts at a limit, and with the signal that it was given. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  end(): void {
    this.outer.removeEventListener('abort', this.abort);
    this.abort();
    clearTimeout(this.timer);
  }

  /** Why the run has ended, and how it can go on. Only a plan has a checkpoint. */
  describe(hasCheckpoint: boolean): string {
    const { runSeconds = 0, runBytes = 0 } = this.limits;
    const resuming = hasCheckpoint ? 'goes on from where it stopped' : 'starts it again';
    if (this.passed === 'disk')
      return `The run's files passed the server's limit of ${inBytes(runBytes)}. Once the server has a higher limit, Resume ${resuming}.`;
    const time = runSeconds % 60 === 0 ? `${runSeconds / 60} min` : `${runSeconds} s`;
    const advice = hasCheckpoint
      ? `Resume ${resuming}, for as long again`
      : `Once the server has a higher limit, Resume ${resuming}`;
    return `The run reached the server's time limit of ${time}. ${advice}.`;
  }

  private async check(): Promise<void> {
    const { runSeconds = Infinity, runBytes } = this.limits;
    const isTooLarge = runBytes !== undefined && (await bytesIn(this.folder)) > runBytes;
    if (this.signal.aborted) return;
    if (isTooLarge) this.passed = 'disk';
    else if (performance.now() - this.startMs > 1000 * runSeconds) this.passed = 'time';
    if (this.passed) this.abort();
    else this.timer = setTimeout(() => this.check(), CHECK_EVERY_MS);
  }
}
