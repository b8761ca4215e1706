import { SETTINGS } from '../settings.js';
import type { Newton } from './newton.js';
import type { Deadband } from './outer-loop.js';

const { maxRounds, cyclingFrom, exactDeadband, roundMismatch } = SETTINGS.outerLoops;

/** Newton's method with limited steps, and the controls at each of its solutions, until all are stable. */
export class OuterRounds {
  /** The nodes whose equations the last check changed. */
  protected readonly changed: number[] = [];
  private round = 0;

  constructor(protected readonly newton: Newton) {}

  /** Only this may declare divergence. */
  solve(): boolean {
    const { newton } = this;
    for (this.round = 0; this.round < maxRounds; this.round++) {
      if (!newton.solveLimited(roundMismatch)) return false;
      if (!this.isStable(exactDeadband, this.round >= cyclingFrom)) continue;
      if (!newton.solveLimited()) return false;
      if (this.isStable(exactDeadband, this.round >= cyclingFrom)) return true;
    }
    return false;
  }

  protected isStable(deadband: Deadband, isCycling: boolean): boolean {
    let isStable = true;
    this.changed.length = 0;
    for (const loop of this.newton.balance.loops) {
      const answer = loop.check?.(deadband, isCycling, this.changed) ?? 'stable';
      if (answer !== 'stable') isStable = false;
      if (answer === 'stepped') this.round = 0;
    }
    return isStable;
  }
}
