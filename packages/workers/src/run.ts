import type { RunOptions } from './runner.js';

/** One call of `Runner.run`: it hands out tasks, collects results and ends exactly once. */
export class Run {
  readonly promise: Promise<unknown[]>;
  isOver = false;
  private handedOut = 0;
  private missing: number;
  private readonly results: unknown[];
  private resolve!: (results: unknown[]) => void;
  private reject!: (error: unknown) => void;
  private readonly abort = () => this.fail(this.options.signal?.reason);

  constructor(
    readonly tasks: readonly unknown[],
    private readonly options: RunOptions<unknown>,
    private readonly onOver: (run: Run) => void,
  ) {
    this.missing = tasks.length;
    this.results = new Array(tasks.length);
    this.promise = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    options.signal?.addEventListener('abort', this.abort);
  }

  /** How many tasks have not been handed out yet. */
  get waiting(): number {
    return this.tasks.length - this.handedOut;
  }

  /** Hands out the next `count` tasks, and returns the index of the first. */
  take(count = 1): number {
    this.handedOut += count;
    return this.handedOut - count;
  }

  deliver(index: number, result: unknown): void {
    if (this.isOver) return;
    this.results[index] = result;
    try {
      this.options.onResult?.(result, index);
    } catch (error) {
      this.fail(error);
    }
    if (--this.missing === 0 && this.end()) this.resolve(this.results);
  }

  fail(error: unknown): void {
    if (this.end()) this.reject(error);
  }

  private end(): boolean {
    if (this.isOver) return false;
    this.isOver = true;
    this.options.signal?.removeEventListener('abort', this.abort);
    this.onOver(this);
    return true;
  }
}
