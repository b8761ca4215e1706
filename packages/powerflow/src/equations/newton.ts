import { SETTINGS } from '../settings.js';
import type { Balance } from './balance.js';
import { Jacobian } from './jacobian.js';

const { newton: NEWTON } = SETTINGS;
const { limited: LIMITED } = NEWTON;

/** Newton's method in polar form on the power mismatch. */
export class Newton {
  readonly jacobian: Jacobian;
  /** Steps with new factors since it was built. */
  iterations = 0;
  /** The mismatch, which a solve with the factors turns into the step. */
  private readonly work: Float64Array;
  /** The largest mismatch of a solution. */
  readonly tolerance: number;

  constructor(readonly balance: Balance) {
    this.jacobian = new Jacobian(balance);
    this.work = balance.space.floats(2 * balance.size);
    // Beside a branch of next to no impedance, rounding alone exceeds the tolerance.
    this.tolerance = Math.max(
      NEWTON.tolerance,
      NEWTON.roundings * Number.EPSILON * largest(balance.admittances.values),
    );
  }

  /** Takes full steps from the present voltages, and returns whether they converge. */
  solve(): boolean {
    for (let iteration = 0; iteration < NEWTON.maxIterations; iteration++) {
      const mismatch = this.mismatch();
      if (mismatch < this.tolerance) return true;
      if (!(mismatch < NEWTON.hopelessMismatch)) return false;
      this.step(Infinity);
    }
    return false;
  }

  /**
   * Like `solve`, with each step limited in length, and to a mismatch that may be coarser. Factors serve on for as
   * long as each step leaves little of the mismatch.
   */
  solveLimited(goal = 0): boolean {
    const { work } = this;
    const { voltages } = this.balance;
    for (let iteration = 0, previous = 0; ; ) {
      const mismatch = this.mismatch();
      if (mismatch < Math.max(goal, this.tolerance)) return true;
      if (!(mismatch < NEWTON.hopelessMismatch) || iteration === NEWTON.maxIterations) return false;
      if (mismatch < LIMITED.keptFactorsRate * previous) this.jacobian.lu.solve(work);
      else {
        if (iteration >= LIMITED.restrainFrom && this.restrain()) this.mismatch();
        this.findStep();
        iteration++;
      }
      previous = mismatch;
      let longest = 1;
      for (let node = 0; node < voltages.vm.length; node++) {
        if (voltages.vm[node] < LIMITED.hopelessVm) return false;
        const turn = Math.abs(work[2 * node]) / LIMITED.angle;
        const stretch = Math.abs(work[2 * node + 1] * voltages.vm[node]) / LIMITED.magnitude;
        if (turn > longest) longest = turn;
        if (stretch > longest) longest = stretch;
      }
      voltages.advance(work, 1 / longest);
    }
  }

  /** After `mismatch`: factors the Jacobian, for itself and for the outer loops. */
  factorExactly(): void {
    this.jacobian.factor();
    for (const loop of this.balance.loops) loop.linearise?.(this.jacobian);
  }

  /** Takes steps of at most `stepLimit` until they are short by themselves, and then full ones. */
  solveDamped(stepLimit: number, maxSteps: number): boolean {
    for (let step = 0; step < maxSteps && !Number.isNaN(this.mismatch()); step++) {
      if (this.step(stepLimit) < NEWTON.shortStep) return this.solve();
    }
    return false;
  }

  /** A step in the angles alone, or in the magnitudes alone. */
  stepIn(part: 'angles' | 'magnitudes', stepLimit: number): void {
    const { free } = this.balance;
    const roles = free.slice();
    for (let k = part === 'angles' ? 1 : 0; k < free.length; k += 2) free[k] = 0;
    this.mismatch();
    this.step(stepLimit);
    free.set(roles);
  }

  /** Evaluates the balance, and returns its largest mismatch. */
  mismatch(): number {
    return Number.isNaN(this.balance.evaluate(this.work)) ? Number.NaN : largest(this.work);
  }

  /** After `mismatch`: a step, shortened so that no angle or relative magnitude moves by more than `stepLimit`. */
  step(stepLimit: number): number {
    this.findStep();
    const length = largest(this.work);
    this.balance.voltages.advance(this.work, Math.min(1, stepLimit / length));
    return length;
  }

  private restrain(): boolean {
    let hasActed = false;
    for (const loop of this.balance.loops) if (loop.restrain?.()) hasActed = true;
    return hasActed;
  }

  private findStep(): void {
    this.factorExactly();
    // What the loops inject may depend on how they were just linearised.
    if (this.balance.loops.length > 0) this.balance.evaluate(this.work);
    this.jacobian.lu.solve(this.work);
    this.iterations++;
  }
}

function largest(values: Float64Array): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) if (Math.abs(values[k]) > most) most = Math.abs(values[k]);
  return most;
}
