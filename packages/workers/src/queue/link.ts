import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { SETTINGS } from '../settings.js';
import type { Address } from './address.js';
import type { ToRunner, ToWorkers } from './protocol.js';

/** Two connections to Redis, for commands and for messages, that end together at the first fault. */
export class Link {
  readonly commands: Redis;
  private readonly messages: Redis;
  private readonly ending = new AbortController();
  private readonly watchdog: NodeJS.Timeout;

  constructor(address: Address, silenceMs: number) {
    this.commands = new Redis({
      ...address.options,
      lazyConnect: true,
      retryStrategy: null,
      maxRetriesPerRequest: null,
      connectTimeout: 0,
      disconnectTimeout: 100,
    });
    this.messages = this.commands.duplicate();
    for (const connection of [this.commands, this.messages]) {
      connection.on('error', (error) => this.close(error));
      connection.on('end', () => this.close(new Error('the connection was closed')));
    }
    const checks = [this.commands, this.messages].map((connection) => this.pinger(connection, silenceMs));
    this.watchdog = setInterval(() => {
      for (const check of checks) check();
    }, SETTINGS.connection.tickMs);
  }

  /** A check for each tick. It keeps a connection from being dropped as idle, and ends the link if it falls silent. */
  private pinger(connection: Redis, silenceMs: number): () => void {
    // Counted in ticks: by the clock, a spell in which our own thread was busy would look like silence.
    let [silentTicks, bytesRead] = [0, 0];
    return () => {
      const isReady = connection.status === 'ready';
      // A ping waits its turn behind a large value, so bytes on their way count as an answer.
      if (isReady && (connection.stream.bytesRead > bytesRead || connection.stream.writableLength > 0))
        silentTicks = 0;
      if (isReady) bytesRead = connection.stream.bytesRead;
      if (silentTicks++ * SETTINGS.connection.tickMs > silenceMs) this.close(new Error('it does not answer'));
      else if (isReady) this.watch(connection.ping());
    };
  }

  /** Why the link ended, once it has. */
  get fault(): Error | undefined {
    return this.ending.signal.reason;
  }

  async connect(): Promise<void> {
    await Promise.all([this.commands.connect(), this.messages.connect()]);
    this.ending.signal.throwIfAborted();
  }

  async subscribe<Message>(channel: string, receive: (message: Message) => unknown): Promise<void> {
    const deliver = async (text: string) => {
      const message = parseObject(text);
      if (message) await receive(message as Message);
    };
    this.messages.on('message', (_channel, text) => this.watch(deliver(text)));
    await this.messages.subscribe(channel);
  }

  publish(channel: string, message: ToRunner | ToWorkers): Promise<number> {
    return this.commands.publish(channel, JSON.stringify(message));
  }

  /** Lets work go on in the background; if it fails, the link ends. */
  watch(work: Promise<unknown>): void {
    work.catch((error) => this.close(error));
  }

  /** Calls `act` every tick until `stop` aborts. Rejects if the link ends first. */
  async repeat(stop: AbortSignal, act: () => Promise<void>): Promise<void> {
    const wake = new AbortController();
    const abort = () => wake.abort();
    for (const signal of [stop, this.ending.signal]) signal.addEventListener('abort', abort);
    try {
      while (!stop.aborted) {
        this.ending.signal.throwIfAborted();
        await act();
        await sleep(SETTINGS.connection.tickMs, undefined, { signal: wake.signal }).catch(() => {});
      }
    } finally {
      stop.removeEventListener('abort', abort);
    }
  }

  /** Rejects every command that is under way. */
  close(reason?: unknown): void {
    if (this.ending.signal.aborted) return;
    this.ending.abort(reason);
    clearInterval(this.watchdog);
    this.commands.disconnect();
    this.messages.disconnect();
  }
}

function parseObject(text: string): object | undefined {
  try {
    const value = JSON.parse(text);
    return value instanceof Object ? value : undefined;
  } catch {
    return undefined;
  }
}
