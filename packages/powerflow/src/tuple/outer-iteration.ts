import type { Broyden } from '../equations/broyden.js';
import type { Newton } from '../equations/newton.js';
import type { Deadband } from '../equations/outer-loop.js';

const MOST_ROUNDS = 40;
/** After this many rounds the controls are taken to cycle, and act one at a time. */
const CYCLING_FROM = 13;
const EXACT: Deadband = { power: 1e-7, voltage: 1e-7 };
/** The largest mismatch, in p.u., at which a round of Newton's method lets the controls act. */
const ROUND_MISMATCH = 1e-5;
/** The total mismatch, in p.u., from which the quick path lets them act, and their deadband for each p.u. of it. */
const QUICK = { mismatch: 0.5, deadband: { power: 0.3, voltage: 0.02 }, rounds: 10 };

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
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (!newton.solveLimited(ROUND_MISMATCH)) return false;
      if (!this.isStable(EXACT, round >= CYCLING_FROM)) continue;
      if (!newton.solveLimited()) return false;
      if (this.isStable(EXACT, round >= CYCLING_FROM)) return true;
    }
    return false;
  }

  /**
   * From the solution whose factors were kept, which differs in `rows`. A control acts as soon as it is clearly
   * past its threshold, and only the rows that it changes are factored again. False proves nothing.
   */
  solveQuickly(rows: Int32Array): boolean {
    const { broyden, changed } = this;
    const { pattern } = this.newton.balance.admittances;
    let outcome = broyden.solveWithControls(rows, true, this.controlsAct);
    for (let round = 0; outcome === 'interrupted' && round < QUICK.rounds; round++)
      outcome = broyden.solveWithControls(pattern.rowsAffectedBy(changed), false, this.controlsAct);
    return outcome === 'converged';
  }

  private readonly controlsAct = (totalMismatch: number): boolean => {
    if (totalMismatch > QUICK.mismatch) return false;
    this.deadband.power = Math.max(EXACT.power, QUICK.deadband.power * totalMismatch);
    this.deadband.voltage = Math.max(EXACT.voltage, QUICK.deadband.voltage * totalMismatch);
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
