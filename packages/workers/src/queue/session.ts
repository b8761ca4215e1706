import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import { decode } from '../codec.js';
import type { Link } from './link.js';
import {
  type BatchJob,
  type BatchReply,
  contextKey,
  intactKey,
  keyPrefix,
  repliesKey,
  sessionChannel,
  type ToRunner,
} from './protocol.js';
import { wipeSession } from './wipe.js';

/** The runner's side of one session: all that it says to Redis. */
export class Session {
  private readonly id = randomUUID();
  private readonly queue: Queue<BatchJob>;
  private isPublished = false;

  constructor(
    private readonly link: Link,
    private readonly workersChannel: string,
    private readonly version?: string,
  ) {
    this.queue = new Queue(this.id, {
      connection: link.commands,
      prefix: keyPrefix,
      skipVersionCheck: true,
      skipMetasUpdate: true,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    });
    // The link reports faults of the connection.
    this.queue.on('error', () => {});
  }

  listen(receive: (message: ToRunner) => unknown): Promise<void> {
    return this.link.subscribe(sessionChannel(this.id), receive);
  }

  async callRoll(): Promise<void> {
    // A write, so that a Redis which is full or read-only is found out as well.
    if (this.isPublished && !(await this.link.commands.set(intactKey(this.id), 1, 'XX')))
      throw new Error('the keys of this run were deleted');
    await this.link.publish(this.workersChannel, {
      type: 'roll-call',
      session: this.id,
      version: this.version,
    });
  }

  /** Stores the context, once. Until a worker is there to clean up after us, we write nothing. */
  async publish(context: Buffer): Promise<void> {
    if (this.isPublished) return;
    this.isPublished = true;
    await this.link.commands.mset(contextKey(this.id), context, intactKey(this.id), 1);
    await this.callRoll();
  }

  send(job: BatchJob): void {
    this.link.watch(this.queue.add('batch', job, { jobId: jobId(job.batch) }));
  }

  cancel(batches: number[]): void {
    for (const batch of batches) this.link.watch(this.queue.remove(jobId(batch)));
    this.link.watch(this.link.publish(this.workersChannel, { type: 'cancel', session: this.id, batches }));
  }

  async takeReply(): Promise<BatchReply | undefined> {
    const bytes = await this.link.commands.lpopBuffer(repliesKey(this.id));
    return bytes ? (decode(bytes) as BatchReply) : undefined;
  }

  /** Workers write keys until they have left. One that is slow to leave wipes the session again. */
  async end(haveWorkersLeft: () => boolean): Promise<void> {
    await this.link.publish(this.workersChannel, { type: 'end', session: this.id });
    for (let waits = 0; waits < 150 && !haveWorkersLeft(); waits++) await sleep(10);
    await wipeSession(this.link.commands, this.id);
  }
}

const jobId = (batch: number) => `batch-${batch}`;
