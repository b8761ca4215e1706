import { setTimeout as sleep } from 'node:timers/promises';
import { type Job, Worker } from 'bullmq';
import { decode, encode } from '../codec.js';
import { toRecord } from '../error-record.js';
import { SETTINGS } from '../settings.js';
import type { ThreadRunner } from '../threads.js';
import type { Link } from './link.js';
import {
  type BatchJob,
  type BatchReply,
  keyPrefix,
  repliesKey,
  sessionChannel,
  type ToRunner,
} from './protocol.js';

/** A worker's part in one session: it takes batches off the queue and runs them on its threads. */
export class Consumer {
  private readonly worker: Worker<BatchJob>;
  private readonly running = new Map<Job<BatchJob>, AbortController>();
  /** A cancellation can overtake the job that it is meant for. */
  private readonly cancelled = new Set<number>();
  private isClosed = false;

  constructor(
    private readonly link: Link,
    private readonly session: string,
    private readonly threads: ThreadRunner,
    concurrency: number,
  ) {
    this.worker = new Worker(session, (job) => this.process(job), {
      ...SETTINGS.batches.locking,
      concurrency,
      connection: link.commands,
      prefix: keyPrefix,
      skipVersionCheck: true,
      runRetryDelay: SETTINGS.connection.tickMs,
    });
    // BullMQ retries by itself, and the link reports faults of the connection.
    this.worker.on('error', () => {});
    this.worker.on('stalled', () => this.tell({ type: 'stalled' }));
    // Errors of tasks are replies. A job fails only if its reply is refused or it keeps losing its worker.
    this.worker.on('failed', (_job, error) =>
      this.tell({
        type: 'trouble',
        message: `The workers could not finish a batch of tasks: ${error.message}`,
      }),
    );
  }

  cancel(batches: number[]): void {
    for (const batch of batches) this.cancelled.add(batch);
    for (const [job, controller] of this.running) if (this.cancelled.has(job.data.batch)) controller.abort();
  }

  /** With `handBack`, other workers get the unfinished batches now rather than when their locks expire. */
  async close(handBack: boolean): Promise<void> {
    // Closing a BullMQ worker while it connects leaves a rejection unhandled.
    await Promise.race([this.worker.waitUntilReady().catch(() => {}), sleep(2_000, null, { ref: false })]);
    await this.worker.close(true);
    this.isClosed = true;
    if (handBack) await Promise.allSettled([...this.running.keys()].map((job) => job.moveToWait(job.token)));
    await this.threads.close();
  }

  private async process(job: Job<BatchJob>): Promise<void> {
    const { batch } = job.data;
    if (this.cancelled.has(batch)) return;
    const controller = new AbortController();
    this.running.set(job, controller);
    const reply = await this.compute(job.data, controller.signal).catch((error) =>
      encode({ batch, error: toRecord(error) } satisfies BatchReply),
    );
    this.running.delete(job);
    if (this.isClosed || controller.signal.aborted) return;
    await this.link.commands.rpush(repliesKey(this.session), reply);
    this.tell({ type: 'replied' });
  }

  private async compute({ batch, tasks }: BatchJob, signal: AbortSignal): Promise<Buffer> {
    const started = performance.now();
    const results = await this.threads.run(decode(Buffer.from(tasks, 'base64')) as unknown[], { signal });
    return encode({ batch, results, elapsedMs: performance.now() - started } satisfies BatchReply);
  }

  private tell(message: ToRunner): void {
    this.link.watch(this.link.publish(sessionChannel(this.session), message));
  }
}
