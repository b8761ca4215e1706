/*
 * A session is one runner on one connection to Redis. It has a BullMQ queue of its own and a few
 * keys, all under one prefix, so that it can be wiped without regard to other runners.
 *
 * - A session is alive while its runner is subscribed to its channel. That needs no timer, so the
 *   runner's thread may be busy for minutes, and it ends at once when the process is killed.
 * - The runner calls the roll, and workers answer. After the first answer it stores the context;
 *   workers that find a context join the session's queue.
 * - A job is a batch of tasks. Its reply goes on a list, since a channel drops large messages.
 * - Nothing is mended after a lost connection: the runner opens a new session and sends its
 *   unanswered batches again.
 */
import type { ErrorRecord } from '../error-record.js';

export const keyPrefix = 'var-session';
export const contextKey = (session: string) => `${keyPrefix}:${session}:context`;
export const repliesKey = (session: string) => `${keyPrefix}:${session}:replies`;
/** Exists as long as nobody has wiped the session. */
export const intactKey = (session: string) => `${keyPrefix}:${session}:intact`;

export const sessionChannel = (session: string) => `${keyPrefix}:${session}`;
/** Channels span the databases of a server, but keys do not. */
export const workersChannel = (database: number) => `var-workers:${database}`;

export const isSessionId = (text: unknown) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(String(text));
export const describeVersion = (version?: string) => (version ? `version ${version}` : 'no stated version');

export type ToWorkers = { session: string } & (
  | { type: 'roll-call'; version?: string }
  | { type: 'cancel'; batches: number[] }
  | { type: 'end' }
);

export type ToRunner =
  | { type: 'present'; worker: string; version?: string; threads: number }
  | { type: 'left'; worker: string }
  | { type: 'replied' }
  | { type: 'stalled' }
  | { type: 'trouble'; message: string };

export interface BatchJob {
  batch: number;
  /** Encoded, then in base 64: BullMQ stores JSON. */
  tasks: string;
}

export type BatchReply = { batch: number } & (
  | { results: unknown[]; elapsedMs: number }
  | { error: ErrorRecord }
);
