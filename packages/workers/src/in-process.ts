import { setImmediate } from 'node:timers/promises';
import type { Handler, TaskModule } from './runner.js';
import { Scheduler } from './scheduler.js';

/** Runs one task at a time on the calling thread. Data is copied as for threads, so both behave alike. */
export class InProcessRunner extends Scheduler {
  private readonly handler: Promise<Handler<unknown, unknown> | undefined>;
  private isWorking = false;

  constructor(module: URL, context: unknown) {
    super();
    const copy = structuredClone(context);
    this.handler = import(module.href)
      .then((loaded: TaskModule<unknown, unknown, unknown>) => {
        if (typeof loaded.createHandler === 'function') return loaded.createHandler(copy);
        throw new TypeError(`${module.href} does not export createHandler.`);
      })
      .catch((error) => void this.fail(error));
  }

  protected dispatch(): void {
    if (!this.isWorking) void this.work();
  }

  /** A synchronous task cannot be stopped on its own thread; its result is dropped. */
  protected withdraw(): void {}

  protected async release(): Promise<void> {}

  private async work(): Promise<void> {
    this.isWorking = true;
    const handle = await this.handler;
    while (handle) {
      // Signals, timers and progress output get their turn between tasks.
      await setImmediate();
      const run = this.nextRun();
      if (!run) break;
      const index = run.take();
      try {
        run.deliver(index, structuredClone(await handle(structuredClone(run.tasks[index]))));
      } catch (error) {
        run.fail(error);
      }
    }
    this.isWorking = false;
  }
}
