import { Worker } from 'node:worker_threads';
import { encode } from './codec.js';
import { toError } from './error-record.js';
import type { Run } from './run.js';
import { Scheduler } from './scheduler.js';
import { type ThreadReply, threadProgram } from './thread-program.js';

interface Thread {
  worker: Worker;
  isReady: boolean;
  current?: { run: Run; index: number };
}

/** A fixed number of threads, each with its own copy of the context and one task at a time. */
export class ThreadRunner extends Scheduler {
  private readonly threads = new Set<Thread>();
  /** A stack: the thread that finished last has the warmest code and caches, and goes first. */
  private idle: Thread[] = [];
  private readonly stopping = new Set<Promise<unknown>>();
  private readonly workerData: { module: string; context: Uint8Array };

  constructor(
    module: URL,
    context: unknown,
    private readonly size: number,
  ) {
    super();
    // A thread that replaces a stopped one must see the context as it is now. Each thread decodes its own copy.
    this.workerData = { module: module.href, context: encode(context) };
    this.fill();
    this.dispatch();
  }

  protected dispatch(): void {
    if (this.runs.size > 0) this.fill();
    while (this.idle.length > 0) {
      const run = this.nextRun();
      if (!run) break;
      const index = run.take();
      const thread = this.idle[this.idle.length - 1];
      try {
        thread.worker.postMessage(run.tasks[index]);
        thread.current = { run, index };
        this.idle.pop();
      } catch (error) {
        run.fail(error);
      }
    }
    // Threads keep the process alive only while somebody waits for them.
    for (const { worker } of this.threads) this.runs.size > 0 ? worker.ref() : worker.unref();
  }

  protected withdraw(run: Run): void {
    for (const thread of this.threads) if (thread.current?.run === run) this.stop(thread);
    this.dispatch();
  }

  protected async release(): Promise<void> {
    for (const thread of this.threads) this.stop(thread);
    await Promise.all(this.stopping);
  }

  private fill(): void {
    while (!this.failure && this.threads.size < this.size) {
      const worker = new Worker(threadProgram, { eval: true, workerData: this.workerData });
      const thread: Thread = { worker, isReady: false };
      worker.on('message', (reply: ThreadReply) => this.receive(thread, reply));
      worker.on('error', (error) => this.lose(thread, error));
      worker.on('exit', (code) => this.lose(thread, new Error(`A worker thread exited with code ${code}.`)));
      this.threads.add(thread);
    }
  }

  private receive(thread: Thread, { result, error }: ThreadReply): void {
    if (!this.threads.has(thread)) return;
    if (error && !thread.isReady) {
      this.lose(thread, toError(error));
      return;
    }
    const { current } = thread;
    thread.current = undefined;
    if (thread.isReady) this.idle.push(thread);
    else this.idle.unshift(thread);
    thread.isReady = true;
    if (error) current?.run.fail(toError(error));
    // The thread gets its next task before the caller's code runs.
    this.dispatch();
    current?.run.deliver(current.index, result);
  }

  private lose(thread: Thread, error: unknown): void {
    if (!this.threads.has(thread)) return;
    this.stop(thread);
    // A thread that cannot start would fail again for ever; any other is replaced.
    if (!thread.isReady) this.fail(error);
    thread.current?.run.fail(error);
    this.dispatch();
  }

  private stop(thread: Thread): void {
    this.threads.delete(thread);
    this.idle = this.idle.filter((other) => other !== thread);
    thread.worker.ref();
    const stopped = thread.worker.terminate().finally(() => this.stopping.delete(stopped));
    this.stopping.add(stopped);
  }
}
