import { Run } from './run.js';
import type { Runner, RunOptions } from './runner.js';

/** What the three runners share: the unfinished runs, which take turns, and how they end. */
export abstract class Scheduler implements Runner<unknown, unknown> {
  protected readonly runs = new Set<Run>();
  /** Set once no task can run any more. */
  protected failure?: { error: unknown };
  private closing?: Promise<void>;

  /** Starts as many waiting tasks as there is room for. */
  protected abstract dispatch(): void;
  /** Stops whatever still works for a run that is over. */
  protected abstract withdraw(run: Run): void;
  protected abstract release(): Promise<void>;

  async run(tasks: readonly unknown[], options: RunOptions<unknown> = {}): Promise<unknown[]> {
    options.signal?.throwIfAborted();
    if (this.failure) throw this.failure.error;
    if (tasks.length === 0) return [];
    const run = new Run([...tasks], options, (over) => {
      this.runs.delete(over);
      this.withdraw(over);
    });
    this.runs.add(run);
    this.dispatch();
    return run.promise;
  }

  close(): Promise<void> {
    this.fail(new DOMException('The runner is closed.', 'AbortError'));
    this.closing ??= this.release();
    return this.closing;
  }

  /** Rejects all runs, present and future. */
  protected fail(error: unknown): void {
    this.failure ??= { error };
    for (const run of this.runs) run.fail(this.failure.error);
  }

  /** The run whose turn it is, so that a short run does not wait for the whole of a long one. */
  protected nextRun(): Run | undefined {
    if (this.failure) return undefined;
    for (const run of this.runs) {
      if (run.waiting === 0) continue;
      this.runs.delete(run);
      this.runs.add(run);
      return run;
    }
    return undefined;
  }
}
