import type { Iteration, Study } from '@var/model';
import type { Progress } from '@var/security';

type Clock = keyof Iteration['seconds'] | 'verification' | 'scarcity';

const PHASES: Record<Clock, string> = {
  scopf: 'Sizing the assets',
  opf: 'Optimising hard operating points',
  screening: 'Screening operating points',
  verification: 'Proving the plan',
  scarcity: 'Finding the hot spots',
};

/** What a run tells of itself: progress while it lasts, then its iterations and its time by phase. */
export class RunLog {
  readonly iterations: Iteration[] = [];
  readonly seconds: Record<Clock, number> = { scopf: 0, opf: 0, screening: 0, verification: 0, scarcity: 0 };
  readonly asideSeconds: Record<string, number> = {};
  private atLastIteration = { ...this.seconds };
  private progress: Progress = { phase: 'Starting', done: 0, total: 0 };

  constructor(private readonly onProgress?: (progress: Progress) => void) {}

  begin({ points, stage }: Study): void {
    this.report({ done: 0, total: points.length, stage, cost: undefined });
  }

  report(change: Partial<Progress>): void {
    this.progress = { ...this.progress, ...change };
    this.onProgress?.(this.progress);
  }

  advance(points: number): void {
    this.report({ done: this.progress.done + points });
  }

  async timed<T>(clock: Clock, work: () => Promise<T>): Promise<T> {
    this.report({ phase: PHASES[clock] });
    const startMs = performance.now();
    const result = await work();
    this.seconds[clock] += (performance.now() - startMs) / 1000;
    return result;
  }

  /** Work about the plan, not for it: it reports under one phase, and its iterations are not the plan's. */
  async aside<T>(name: string, phase: string, work: (log: RunLog) => Promise<T>): Promise<T> {
    const startMs = performance.now();
    const log = new RunLog(({ done }) => this.report({ phase, done }));
    const result = await work(log);
    this.asideSeconds[name] = (this.asideSeconds[name] ?? 0) + (performance.now() - startMs) / 1000;
    return result;
  }

  /** Adds a row, with the time since the last. */
  endIteration(row: Omit<Iteration, 'iteration' | 'seconds'>): void {
    const since = (clock: Clock) => this.seconds[clock] - this.atLastIteration[clock];
    const seconds = { scopf: since('scopf'), opf: since('opf'), screening: since('screening') };
    this.iterations.push({ iteration: this.iterations.length, ...row, seconds });
    this.atLastIteration = { ...this.seconds };
  }
}

export function countTuples(solutions: { states: number[] }[]): number {
  return solutions.reduce((sum, { states }) => sum + states.length + 1, 0);
}
