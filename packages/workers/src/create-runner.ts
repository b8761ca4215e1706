import { InProcessRunner } from './in-process.js';
import type { Runner, RunnerOptions } from './runner.js';
import { ThreadRunner } from './threads.js';
import { workerCount } from './worker-count.js';

/**
 * Does not wait for the task module to load: if that fails, `run` rejects.
 * With `queueUrl` it waits for Redis, but not for workers.
 */
export async function createRunner<Task, Result>(options: RunnerOptions): Promise<Runner<Task, Result>> {
  return (await chooseRunner(options)) as Runner<Task, Result>;
}

async function chooseRunner(options: RunnerOptions): Promise<Runner<unknown, unknown>> {
  const { module, context, queueUrl } = options;
  if (queueUrl !== undefined) {
    const { QueueRunner } = await import('./queue/queue-runner.js');
    return QueueRunner.open({ ...options, queueUrl });
  }
  const size = workerCount(options.workers);
  return size === 1 ? new InProcessRunner(module, context) : new ThreadRunner(module, context, size);
}
