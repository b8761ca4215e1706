import type { Study } from '@var/model';
import type { Checkpoint } from '@var/workers';
import { applyVariant, REVISION, type Task, type Variant, type Work } from './protocol.js';

export type RunTasks = (tasks: Task[], onResult: (result: unknown) => void) => Promise<unknown[]>;

/** Runs tasks on the workers, for one version of a study. */
export class Executor {
  readonly study: Study;

  constructor(
    private readonly studies: Study[],
    private readonly variant: Variant,
    private readonly runTasks: RunTasks,
    private readonly checkpoint?: Checkpoint,
  ) {
    this.study = applyVariant(studies, variant);
  }

  /** The same workers on this study with other candidates, or without one contingency. */
  vary(change: Omit<Variant, 'study'>): Executor {
    return new Executor(
      this.studies,
      { ...this.variant, ...(change.candidates && { everySite: undefined }), ...change },
      this.runTasks,
      this.checkpoint,
    );
  }

  /** Keeps the result of a computation of many small tasks in the checkpoint, as one. It must depend on `request` alone. */
  async remember<Result>(request: unknown, compute: () => Promise<Result>): Promise<Result> {
    const key = this.checkpoint?.keyOf([REVISION, this.variant, request]);
    const known = key && this.checkpoint?.get(key);
    if (known) return known as Result;
    const result = await compute();
    if (key) this.checkpoint?.put(key, result);
    return result;
  }

  /** Runs requests in parallel. The results come in their order. */
  run<Kind extends keyof Work>(
    kind: Kind,
    requests: Work[Kind]['request'][],
    onResult?: (result: Work[Kind]['result']) => void,
  ): Promise<Work[Kind]['result'][]> {
    type Result = Work[Kind]['result'];
    const tasks = requests.map((request) => ({ variant: this.variant, kind, request }));
    return this.runTasks(tasks, (result) => onResult?.(result as Result)) as Promise<Result[]>;
  }
}
