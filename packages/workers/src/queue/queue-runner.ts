import { encode } from '../codec.js';
import { toError } from '../error-record.js';
import { QueueError } from '../queue-error.js';
import type { Run } from '../run.js';
import type { RunnerOptions } from '../runner.js';
import { Scheduler } from '../scheduler.js';
import { SETTINGS } from '../settings.js';
import { type Address, parseAddress } from './address.js';
import type { Link } from './link.js';
import { type BatchJob, type BatchReply, type ToRunner, workersChannel } from './protocol.js';
import { Roster } from './roster.js';
import { Session } from './session.js';
import { stayConnected } from './stay-connected.js';

type Options = RunnerOptions & { queueUrl: string };

/** Cuts runs into batches, and keeps each until it is answered, whatever happens to workers or Redis. */
export class QueueRunner extends Scheduler {
  private readonly address: Address;
  private readonly context: Buffer;
  private readonly roster: Roster;
  private readonly stopping = new AbortController();
  private readonly unanswered = new Map<number, { run: Run; first: number; job: BatchJob }>();
  private readonly msPerTask = new WeakMap<Run, number>();
  private batchCount = 0;
  /** Set while there is a session that workers have answered. */
  private session?: Session;
  private connected?: Promise<void>;

  static open(options: Options): Promise<QueueRunner> {
    const runner = new QueueRunner(options);
    return new Promise((resolve, reject) => {
      const use = (link: Link) => runner.runSession(link, () => resolve(runner));
      runner.connected = stayConnected(runner.address, options, runner.stopping.signal, use).catch(
        (error) => {
          runner.fail(error);
          reject(error);
        },
      );
    });
  }

  private constructor(private readonly options: Options) {
    super();
    this.address = parseAddress(options.queueUrl);
    this.context = encode(options.context);
    this.roster = new Roster(this.address.label, options);
  }

  protected dispatch(): void {
    const room = SETTINGS.batches.perThread * this.roster.threads;
    while (this.session && this.unanswered.size < room) {
      const run = this.nextRun();
      if (!run) break;
      // Single tasks until one has been timed, and ever smaller batches towards the end.
      const timely = Math.floor(SETTINGS.batches.targetMs / (this.msPerTask.get(run) ?? Infinity));
      const size = Math.max(1, Math.min(timely, SETTINGS.batches.maxSize, Math.ceil(run.waiting / room)));
      const first = run.take(size);
      try {
        const tasks = encode(run.tasks.slice(first, first + size)).toString('base64');
        const job = { batch: this.batchCount++, tasks };
        this.unanswered.set(job.batch, { run, first, job });
        this.session.send(job);
      } catch (error) {
        run.fail(error);
      }
    }
  }

  protected withdraw(run: Run): void {
    const batches = [...this.unanswered].filter(([, entry]) => entry.run === run).map(([batch]) => batch);
    if (batches.length === 0) return;
    for (const batch of batches) this.unanswered.delete(batch);
    this.session?.cancel(batches);
    this.dispatch();
  }

  protected async release(): Promise<void> {
    this.stopping.abort();
    await this.connected;
  }

  private async runSession(link: Link, onOpen: () => void): Promise<void> {
    const session = new Session(link, workersChannel(this.address.options.db), this.options.version);
    try {
      await session.listen((message) => link.fault ?? this.receive(session, message));
      onOpen();
      await link.repeat(this.stopping.signal, async () => {
        const error = this.roster.tick(this.runs.size > 0);
        if (error) this.failRuns(error);
        await session.callRoll();
        // In case a worker died between storing a reply and announcing it.
        await this.collect(session);
      });
    } finally {
      this.session = undefined;
      if (!link.fault) await session.end(() => this.roster.threads === 0);
    }
  }

  private async receive(session: Session, message: ToRunner): Promise<void> {
    if (message.type === 'left') this.roster.remove(message.worker);
    else if (this.failure) return;
    else if (message.type === 'replied') await this.collect(session);
    else if (message.type === 'trouble') this.failRuns(new QueueError(message.message));
    else if (message.type === 'stalled') this.options.onNotice?.('The tasks of a lost worker are run again.');
    else if (message.type === 'present' && this.roster.admit(message)) {
      const publishing = session.publish(this.context);
      if (this.session !== session) for (const { job } of this.unanswered.values()) session.send(job);
      this.session = session;
      this.dispatch();
      await publishing;
    }
  }

  private async collect(session: Session): Promise<void> {
    for (let reply = await session.takeReply(); reply; reply = await session.takeReply()) this.accept(reply);
  }

  private accept(reply: BatchReply): void {
    const entry = this.unanswered.get(reply.batch);
    // The batch was cancelled, or ran twice because its worker seemed lost.
    if (!entry) return;
    this.unanswered.delete(reply.batch);
    if ('error' in reply) entry.run.fail(toError(reply.error));
    else this.msPerTask.set(entry.run, reply.elapsedMs / reply.results.length);
    this.dispatch();
    if ('results' in reply)
      for (const [i, result] of reply.results.entries()) entry.run.deliver(entry.first + i, result);
  }

  private failRuns(error: QueueError): void {
    for (const run of [...this.runs]) run.fail(error);
  }
}
