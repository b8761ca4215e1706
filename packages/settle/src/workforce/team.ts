import type { Study } from '@var/model';
import { applyVariant, type Task, type Variant, type Work } from './protocol.js';

export type RunTasks = (tasks: Task[], onResult: (result: unknown) => void) => Promise<unknown[]>;

/** The workers, set to one version of a study. */
export class Team {
  readonly study: Study;

  constructor(
    private readonly studies: Study[],
    private readonly variant: Variant,
    private readonly runTasks: RunTasks,
  ) {
    this.study = applyVariant(studies, variant);
  }

  /** The same workers on this study with other candidates, or without one contingency. */
  vary(change: Omit<Variant, 'study'>): Team {
    return new Team(this.studies, { ...this.variant, ...change }, this.runTasks);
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
