import type { PointSolution } from '@var/scopf';
import { type Attempt, type Build, type Executor, SolutionStore } from '@var/security';

/** @deprecated Use `SolutionStore` of `@var/security`. */
export class Ledger extends SolutionStore {
  get team(): Executor {
    return this.executor;
  }

  drafts(): PointSolution[] {
    return this.solutions();
  }

  settle(points: number[], build: Build, onSettled?: (count: number) => void): Promise<Attempt[]> {
    return this.secure(points, build, onSettled);
  }
}
