/** What a task module exports. The context arrives once; the handler then serves many tasks. */
export interface TaskModule<Context, Task, Result> {
  createHandler(context: Context): Handler<Task, Result> | Promise<Handler<Task, Result>>;
}

export type Handler<Task, Result> = (task: Task) => Result | Promise<Result>;

export interface RunnerOptions {
  /** A JavaScript file that is a `TaskModule`. Workers on a queue load their own instead. */
  module: URL;
  /** Structured-clone data that every task needs. It is copied when the runner is created. */
  context: unknown;
  /** 1 runs in process, more on that many threads. Default: the available cores. Unused with `queueUrl`. */
  workers?: number;
  /** `redis://` or `rediss://`. Tasks then run on the workers that serve this queue. */
  queueUrl?: string;
  /** Only workers that state the same version get the tasks. */
  version?: string;
  /** How long the queue may be without Redis, or without a worker, before a QueueError. Default: 20 s. */
  patienceMs?: number;
  /** Receives one-line messages for the user, such as why a run is waiting. */
  onNotice?: (message: string) => void;
}

export interface RunOptions<Result> {
  /** Stops the run, which rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called once for each task, in the order in which they finish. */
  onResult?: (result: Result, index: number) => void;
}

export interface Runner<Task, Result> {
  /** The results in task order. The first task that fails rejects the run. Runs may overlap. */
  run(tasks: readonly Task[], options?: RunOptions<Result>): Promise<Result[]>;
  /** Rejects unfinished runs and frees the threads, or the connections and keys. */
  close(): Promise<void>;
}

export interface ServeOptions extends Pick<RunnerOptions, 'version' | 'patienceMs' | 'onNotice'> {
  /** The only code that this worker runs, whatever it is sent. */
  module: URL;
  queueUrl: string;
  /** Threads for each runner that is served. Default: the available cores. */
  workers?: number;
  /** Hands unfinished tasks back to the queue and ends the service. */
  signal?: AbortSignal;
}
