import { QueueError } from '../queue-error.js';
import type { RunnerOptions } from '../runner.js';
import { SETTINGS } from '../settings.js';
import { describeVersion, type ToRunner } from './protocol.js';

/** The workers that answer a runner's roll calls, and what the user must be told about them. */
export class Roster {
  private readonly workers = new Map<string, { threads: number; silentTicks: number }>();
  private readonly refused = new Map<string, string>();
  private ticksWithoutWorker = 0;

  constructor(
    private readonly label: string,
    private readonly options: Pick<RunnerOptions, 'version' | 'patienceMs' | 'onNotice'>,
  ) {}

  get threads(): number {
    let sum = 0;
    for (const { threads } of this.workers.values()) sum += threads;
    return sum;
  }

  /** Returns whether the worker may take tasks. */
  admit({ worker, version, threads }: Extract<ToRunner, { type: 'present' }>): boolean {
    const { onNotice } = this.options;
    if (version !== this.options.version) {
      const refusal = `Worker ${worker} is refused: it has ${describeVersion(version)}, and this run has ${describeVersion(this.options.version)}.`;
      if (!this.refused.has(worker)) onNotice?.(refusal);
      this.refused.set(worker, refusal);
      return false;
    }
    if (!this.workers.has(worker))
      onNotice?.(`Worker ${worker} joined with ${threads} thread${threads === 1 ? '' : 's'}.`);
    this.workers.set(worker, { threads, silentTicks: 0 });
    return true;
  }

  remove(worker: string): void {
    this.workers.delete(worker);
  }

  /** Counts one roll call. Returns an error once tasks have waited too long for any worker. */
  tick(hasTasks: boolean): QueueError | undefined {
    const { onNotice, patienceMs = SETTINGS.connection.defaultPatienceMs } = this.options;
    for (const [name, worker] of this.workers) {
      if (++worker.silentTicks <= SETTINGS.roster.silentTicksUntilGone) continue;
      this.workers.delete(name);
      onNotice?.(`Worker ${name} no longer answers.`);
    }
    this.ticksWithoutWorker = hasTasks && this.workers.size === 0 ? this.ticksWithoutWorker + 1 : 0;
    const seconds = patienceMs / 1000;
    if (this.ticksWithoutWorker === SETTINGS.roster.ticksUntilNotice)
      onNotice?.(`No worker serves ${this.label}. Waiting up to ${seconds} s for one.`);
    if (
      (this.ticksWithoutWorker - SETTINGS.roster.ticksUntilNotice) * SETTINGS.connection.tickMs <
      patienceMs
    )
      return undefined;
    this.ticksWithoutWorker = 0;
    const [cure = 'Start one with the same queue URL.'] = this.refused.values();
    return new QueueError(`No worker served ${this.label} for ${seconds} s. ${cure}`);
  }
}
