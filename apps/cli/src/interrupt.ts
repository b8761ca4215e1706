import { availableParallelism } from 'node:os';
import type { WorkerOptions } from './options.js';
import { messages } from './terminal/messages.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** How long stopped work may take to give back its threads and its keys in Redis. */
const GRACE_MS = 3000;

/** Calls `listener` at the first Ctrl-C or SIGTERM; a second one kills. Returns a function that stops listening. */
export function onInterrupt(listener: (signal: NodeJS.Signals) => void): () => void {
  const stop = () => {
    for (const signal of SIGNALS) process.off(signal, once);
  };
  const once = (signal: NodeJS.Signals) => {
    stop();
    listener(signal);
  };
  for (const signal of SIGNALS) process.on(signal, once);
  return stop;
}

/** Whether the tasks run in this thread, where a handler of Ctrl-C would have to wait for the end of a solve. */
function blocksThisThread({ workers = availableParallelism(), queue }: WorkerOptions): boolean {
  return workers === 1 && queue === undefined;
}

/**
 * Runs `work` until it ends or is interrupted. The process then dies of that signal, so that a script which
 * started it stops too. `advice` is what the user should know then.
 */
export async function interruptible<T>(
  options: WorkerOptions,
  work: (signal: AbortSignal) => Promise<T>,
  advice?: string,
): Promise<T> {
  const controller = new AbortController();
  if (blocksThisThread(options)) {
    if (advice) messages.hint('how-to-stop', `Ctrl-C stops the run. ${advice}`);
    return work(controller.signal);
  }
  const die = () => process.kill(process.pid, controller.signal.reason);
  const stopListening = onInterrupt((signal) => {
    messages.stopped(advice);
    controller.abort(signal);
    setTimeout(die, GRACE_MS);
  });
  try {
    return await work(controller.signal);
  } finally {
    stopListening();
    if (controller.signal.aborted) die();
  }
}
