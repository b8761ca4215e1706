import type { Broyden } from '../equations/broyden.js';
import type { Newton } from '../equations/newton.js';
import type { Deadband } from '../equations/outer-loop.js';
import { SETTINGS } from '../settings.js';

const { maxRounds, cyclingFrom, exactDeadband, roundMismatch, quick } = SETTINGS.outerLoops;

/** Solves a balance together with its outer loops: Newton's method or Broyden's, until all are stable. */
export class OuterIteration {
  private readonly changed: number[] = [];
  private readonly deadband: Deadband = { power: 0, voltage: 0 };

  constructor(
    private readonly newton: Newton,
    private readonly broyden: Broyden,
  ) {}

  /** Newton's method with limited steps, and the controls at each of its solutions. Only this may declare divergence. */
  solve(): boolean {
    const { newton } = this;
    for (let round = 0; round < maxRounds; round++) {
      if (!newton.solveLimited(roundMismatch)) return false;
      if (!this.isStable(exactDeadband, round >= cyclingFrom)) continue;
      if (!newton.solveLimited()) return false;
      if (this.isStable(exactDeadband, round >= cyclingFrom)) return true;
    }
    return false;
  }

  /**
   * From the solution whose factors were kept, which differs in `rows`. A control acts as soon as it is clearly
   * past its threshold, and the factors are mended only where it acts. False proves nothing.
   */
  solveQuickly(rows: Int32Array, isLocal: boolean): boolean {
    const { broyden, changed } = this;
    let outcome = broyden.solveWithControls(rows, true, isLocal, this.controlsAct);
    for (let round = 0; outcome === 'interrupted' && round < quick.rounds; round++)
      outcome = broyden.solveWithControls(broyden.factors.rowsFor(changed), false, true, this.controlsAct);
    return outcome === 'converged';
  }

  private readonly controlsAct = (totalMismatch: number): boolean => {
    if (totalMismatch > quick.mismatch) return false;
    this.deadband.power = Math.max(exactDeadband.power, quick.deadband.power * totalMismatch);
    this.deadband.voltage = Math.max(exactDeadband.voltage, quick.deadband.voltage * totalMismatch);
    return !this.isStable(this.deadband, false);
  };

  private isStable(deadband: Deadband, isCycling: boolean): boolean {
    let isStable = true;
    this.changed.length = 0;
    for (const loop of this.newton.balance.loops)
      if (loop.check?.(deadband, isCycling, this.changed) === 'unstable') isStable = false;
    return isStable;
  }
}
