import { setTimeout as sleep } from 'node:timers/promises';
import { QueueError } from '../queue-error.js';
import type { RunnerOptions } from '../runner.js';
import { SETTINGS } from '../settings.js';
import type { Address } from './address.js';
import { Link } from './link.js';
import { wipeDeadSessions } from './wipe.js';

/** Calls `use` with a link, and again with a new one whenever Redis is lost, until `stop` aborts. */
export async function stayConnected(
  address: Address,
  {
    patienceMs = SETTINGS.connection.defaultPatienceMs,
    onNotice,
  }: Pick<RunnerOptions, 'patienceMs' | 'onNotice'>,
  stop: AbortSignal,
  use: (link: Link) => Promise<void>,
): Promise<void> {
  let wasReached = false;
  let downMs = 0;
  while (!stop.aborted) {
    const limitMs = wasReached ? patienceMs : Math.min(patienceMs, SETTINGS.connection.firstContactMs);
    const link = new Link(address, Math.min(limitMs, SETTINGS.connection.silenceMs));
    const hurry = () => setTimeout(() => link.close(), SETTINGS.connection.leavingMs).unref();
    stop.addEventListener('abort', hurry);
    const started = performance.now();
    let isConnected = false;
    try {
      await link.connect();
      if (downMs > 0) onNotice?.(`Reached Redis at ${address.label}.`);
      isConnected = wasReached = true;
      await wipeDeadSessions(link.commands);
      await use(link);
    } catch (thrown) {
      if (stop.aborted) return;
      const error = link.fault ?? (thrown as Error);
      const cause = describeFault(error, address);
      if (error.name === 'ReplyError') throw new QueueError(`Redis at ${address.label} refuses: ${cause}`);
      const problem = `${wasReached ? 'Lost' : 'Cannot reach'} Redis at ${address.label}: ${cause}.`;
      const isNews = isConnected || downMs === 0;
      const attemptMs = performance.now() - started;
      // A link that keeps breaking uses up the patience too; only a lasting one renews it.
      if (isConnected && attemptMs > patienceMs) downMs = 0;
      downMs += SETTINGS.connection.tickMs + (isConnected ? 0 : attemptMs);
      if (isNews)
        onNotice?.(`${problem} Trying again for up to ${(isConnected ? patienceMs : limitMs) / 1000} s.`);
      if (downMs > limitMs) throw new QueueError(`${problem} Check that it runs and accepts this machine.`);
    } finally {
      stop.removeEventListener('abort', hurry);
      link.close();
    }
    await sleep(SETTINGS.connection.tickMs, undefined, { signal: stop }).catch(() => {});
  }
}

/** Only the text is passed on: the error itself holds the command that failed, which may be AUTH. */
function describeFault(error: NodeJS.ErrnoException, { options: { password } }: Address): string {
  const text = error.message || error.code || error.name;
  return password && error.name === 'ReplyError' ? text.replaceAll(password, '***') : text;
}
