import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { decode } from '../codec.js';
import type { ServeOptions } from '../runner.js';
import { ThreadRunner } from '../threads.js';
import { workerCount } from '../worker-count.js';
import { parseAddress } from './address.js';
import { Consumer } from './consumer.js';
import type { Link } from './link.js';
import {
  contextKey,
  describeVersion,
  isSessionId,
  sessionChannel,
  type ToWorkers,
  workersChannel,
} from './protocol.js';
import { stayConnected } from './stay-connected.js';
import { isAlive, wipeSession } from './wipe.js';

export async function serve(options: ServeOptions): Promise<void> {
  const address = parseAddress(options.queueUrl);
  const threads = workerCount(options.workers);
  // Containers can agree in both host name and process id.
  const name = `${hostname()}:${process.pid}:${randomUUID().slice(0, 4)}`;
  const stop = options.signal ?? new AbortController().signal;
  await stayConnected(address, options, stop, async (link) => {
    const service = new Service(link, name, threads, options);
    try {
      await link.subscribe(workersChannel(address.options.db), (message: ToWorkers) =>
        service.receive(message),
      );
      options.onNotice?.(`Worker ${name} is waiting for tasks from ${address.label}.`);
      await link.repeat(stop, () => service.leaveDeadSessions());
    } finally {
      await service.close();
    }
  });
}

/** A worker on one link: it answers roll calls, and joins and leaves sessions. */
class Service {
  /** Every session heard of. The promise gives no consumer if it is refused or has no context yet. */
  private readonly sessions = new Map<string, Promise<Consumer | undefined>>();
  private readonly withoutContext = new Set<string>();
  private readonly leaving = new Set<Promise<void>>();
  private isClosed = false;

  constructor(
    private readonly link: Link,
    private readonly worker: string,
    private readonly threads: number,
    private readonly options: ServeOptions,
  ) {}

  async receive(message: ToWorkers): Promise<void> {
    const { session } = message;
    if (this.isClosed || !isSessionId(session)) return;
    if (message.type === 'end') await this.leave(session, true);
    else if (message.type === 'cancel') (await this.sessions.get(session))?.cancel(message.batches);
    else if (message.type === 'roll-call') {
      const { worker, threads } = this;
      const { version } = this.options;
      // Attempts to join follow one another, so that the context is fetched only once.
      const previous = this.sessions.get(session);
      const joining = (async () => {
        const consumer = await previous;
        if (previous && !this.withoutContext.delete(session)) return consumer;
        return this.join(session, message.version);
      })();
      this.sessions.set(session, joining);
      this.link.watch(joining);
      await this.link.publish(sessionChannel(session), { type: 'present', worker, version, threads });
    }
  }

  async leaveDeadSessions(): Promise<void> {
    for (const session of [...this.sessions.keys()]) {
      if (!(await isAlive(this.link.commands, session))) this.link.watch(this.leave(session, true));
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.allSettled([
      ...this.leaving,
      ...[...this.sessions.keys()].map((id) => this.leave(id, false)),
    ]);
  }

  private async join(session: string, version?: string): Promise<Consumer | undefined> {
    const { module, onNotice, version: own } = this.options;
    if (version !== own) {
      onNotice?.(
        `Refused a run: it has ${describeVersion(version)}, and this worker has ${describeVersion(own)}.`,
      );
      return undefined;
    }
    const bytes = await this.link.commands.getBuffer(contextKey(session));
    if (!bytes) {
      this.withoutContext.add(session);
      return undefined;
    }
    try {
      const runner = new ThreadRunner(module, decode(bytes), this.threads);
      onNotice?.(`Joined run ${session.slice(0, 8)}.`);
      return new Consumer(this.link, session, runner, this.threads);
    } catch (error) {
      const message = `Worker ${this.worker} cannot join the run: ${(error as Error).message}`;
      onNotice?.(message);
      await this.link.publish(sessionChannel(session), { type: 'trouble', message });
      return undefined;
    }
  }

  private leave(session: string, isOver: boolean): Promise<void> {
    const joining = this.sessions.get(session);
    this.sessions.delete(session);
    const left = (async () => {
      const consumer = await joining;
      this.withoutContext.delete(session);
      await consumer?.close(!isOver);
      if (consumer) this.options.onNotice?.(`Left run ${session.slice(0, 8)}.`);
      const { commands } = this.link;
      if (isOver || !(await isAlive(commands, session))) await wipeSession(commands, session);
      await this.link.publish(sessionChannel(session), { type: 'left', worker: this.worker });
    })().finally(() => this.leaving.delete(left));
    this.leaving.add(left);
    return left;
  }
}
