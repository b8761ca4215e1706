import { EventEmitter } from 'node:events';
import type { FastifyBaseLogger } from 'fastify';
import pLimit from 'p-limit';
import { diskFault } from '../disk-fault.js';
import type { ServerLimits } from '../options.js';
import { Refusal } from '../refusal.js';
import type { Run } from '../schemas.js';
import { compute, OUR_FAULT } from './compute.js';
import type { Program } from './program.js';
import type { RunStore } from './store.js';

const now = () => new Date().toISOString();
export const isUnfinished = ({ state }: Run) => state === 'queued' || state === 'running';

/** All runs, and the queue of those that wait. They start in the order of submission. */
export class Runs extends EventEmitter<{ run: [Run]; deleted: [id: string] }> {
  private readonly byId = new Map<string, Run>();
  /** A change of state reaches the disk before anyone hears of it, and before the next change starts. */
  private readonly inTurn = pLimit(1);
  private readonly active = new Map<string, { controller: AbortController; ended: Promise<void> }>();
  private isWorking = false;
  private lastNumber = 0;

  constructor(
    private readonly store: RunStore,
    private readonly program: Program,
    private readonly log: FastifyBaseLogger,
    private readonly limits: ServerLimits,
    private readonly maxRuns = 1,
  ) {
    super();
    this.setMaxListeners(0);
  }

  async load(): Promise<void> {
    for (const run of await this.store.load(this.log)) {
      this.byId.set(run.id, isUnfinished(run) ? { ...run, state: 'queued' } : run);
      this.lastNumber = run.number;
    }
  }

  startWork(): void {
    this.isWorking = true;
    this.startNext();
  }

  /** Leaves the active runs unfinished on the disk, for the next server to resume. */
  async stopWork(): Promise<void> {
    this.isWorking = false;
    await Promise.all([...this.active.keys()].map((id) => this.interrupt(id)));
    await this.inTurn(() => {});
  }

  /** The newest first. */
  list(): Run[] {
    return [...this.byId.values()].reverse();
  }

  get waiting(): Run[] {
    return [...this.byId.values()].filter(({ state }) => state === 'queued');
  }

  get(id: string): Run {
    const run = this.byId.get(id);
    if (!run) throw new Refusal(404, 'There is no such run.');
    return run;
  }

  /** Turns a draft of the store into a run. */
  add(draft: Pick<Run, 'id' | 'name' | 'options' | 'warnings'>): Promise<Run> {
    return this.inTurn(async () => {
      const [number, submittedAt] = [++this.lastNumber, now()];
      const run: Run = { number, ...draft, state: 'queued', submittedAt, files: [], faults: [], notices: [] };
      await this.store.add(run);
      return this.publish(run);
    });
  }

  async cancel(id: string): Promise<Run> {
    const run = await this.change(id, ['queued', 'running'], { state: 'cancelled', endedAt: now() });
    await this.interrupt(id);
    return run;
  }

  resume(id: string): Promise<Run> {
    return this.change(id, ['cancelled', 'failed'], {
      state: 'queued',
      endedAt: undefined,
      stoppedBy: undefined,
      faults: [],
      files: [],
    });
  }

  async remove(id: string): Promise<void> {
    await this.inTurn(() => this.byId.delete(this.get(id).id));
    await this.interrupt(id);
    await this.store.remove(id);
    this.emit('deleted', id);
  }

  private change(id: string, from: Run['state'][], change: Partial<Run>): Promise<Run> {
    return this.inTurn(async () => {
      const before = this.get(id);
      if (!from.includes(before.state))
        throw new Refusal(
          409,
          `The run must be ${from.join(' or ')} for that, but its state is ${before.state}.`,
        );
      const run = { ...before, ...change, progress: undefined };
      await this.store.save(run);
      this.log.info({ run: id, state: run.state, outcome: run.outcome }, 'run changed');
      return this.publish(run);
    });
  }

  private publish(run: Run): Run {
    this.byId.set(run.id, run);
    this.emit('run', run);
    this.startNext();
    return run;
  }

  private async interrupt(id: string): Promise<void> {
    const active = this.active.get(id);
    active?.controller.abort();
    await active?.ended;
  }

  private startNext(): void {
    for (const { id } of this.isWorking ? this.waiting : []) {
      if (this.active.size >= this.maxRuns) return;
      if (this.active.has(id)) continue;
      const controller = new AbortController();
      const ended = this.work(id, controller.signal).finally(() => {
        this.active.delete(id);
        this.startNext();
      });
      this.active.set(id, { controller, ended });
    }
  }

  private async work(id: string, signal: AbortSignal): Promise<void> {
    const { program, store, limits } = this;
    const log = this.log.child({ run: id });
    const report = (change: Partial<Run>) => {
      const run = this.byId.get(id);
      if (run && isUnfinished(run) && !signal.aborted) this.publish({ ...run, ...change });
    };
    try {
      const run = await this.change(id, ['queued'], { state: 'running', startedAt: now(), notices: [] });
      const result = await compute(run, { program, store, limits, log, signal, report });
      if (!signal.aborted) await this.change(id, ['running'], { ...result, endedAt: now() });
    } catch (error) {
      // A refusal means that it was cancelled or deleted meanwhile.
      if (error instanceof Refusal) return;
      // On the disk, which may be full, it stays unfinished: the next server tries again.
      log.error({ err: error }, 'run failed');
      report({
        state: 'failed',
        faults: [{ message: diskFault(error) ?? OUR_FAULT }],
        progress: undefined,
        endedAt: now(),
      });
    }
  }
}
