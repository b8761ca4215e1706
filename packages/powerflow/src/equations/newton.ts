import type { Balance } from './balance.js';
import { Jacobian } from './jacobian.js';

/** The largest mismatch of a solution, in p.u. */
const TOLERANCE = 1e-8;
const MAX_ITERATIONS = 25;
/** No iteration returns from a mismatch like this. */
const HOPELESS_MISMATCH = 1e4;
/** After a step shorter than this, full steps are safe. */
const NEAR = 0.01;
/** The longest limited step in a magnitude, in p.u., and in an angle; and the voltage from which none returns. */
const LIMITED = { magnitude: 0.1, angle: 0.6, hopelessVm: 0.2 };

/** Newton's method in polar form on the power mismatch. */
export class Newton {
  readonly jacobian: Jacobian;
  /** Steps taken since it was built. */
  iterations = 0;
  /** The mismatch, which a solve with the factors turns into the step. */
  private readonly work: Float64Array;
  private readonly tolerance: number;

  constructor(readonly balance: Balance) {
    this.jacobian = new Jacobian(balance);
    this.work = new Float64Array(2 * balance.size);
    // Beside a branch of next to no impedance, rounding alone exceeds the tolerance.
    this.tolerance = Math.max(TOLERANCE, 16 * Number.EPSILON * largest(balance.admittances.values));
  }

  /** Takes full steps from the present voltages, and returns whether they converge. */
  solve(): boolean {
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      const mismatch = this.mismatch();
      if (mismatch < this.tolerance) return true;
      if (!(mismatch < HOPELESS_MISMATCH)) return false;
      this.step(Infinity);
    }
    return false;
  }

  /** Like `solve`, with each step limited in length, and to a mismatch that may be coarser. */
  solveLimited(goal = 0): boolean {
    const { work } = this;
    const { voltages } = this.balance;
    for (let iteration = 0; ; iteration++) {
      const mismatch = this.mismatch();
      if (mismatch < Math.max(goal, this.tolerance)) return true;
      if (!(mismatch < HOPELESS_MISMATCH) || iteration === MAX_ITERATIONS) return false;
      this.findStep();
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

  /** Takes steps of at most `reach` until they are short by themselves, and then full ones. */
  solveDamped(reach: number, maxSteps: number): boolean {
    for (let step = 0; step < maxSteps && !Number.isNaN(this.mismatch()); step++) {
      if (this.step(reach) < NEAR) return this.solve();
    }
    return false;
  }

  /** A step in the angles alone, or in the magnitudes alone. */
  stepIn(part: 'angles' | 'magnitudes', reach: number): void {
    const { free } = this.balance;
    const roles = free.slice();
    for (let k = part === 'angles' ? 1 : 0; k < free.length; k += 2) free[k] = 0;
    this.mismatch();
    this.step(reach);
    free.set(roles);
  }

  /** Evaluates the balance, and returns its largest mismatch. */
  mismatch(): number {
    return Number.isNaN(this.balance.evaluate(this.work)) ? Number.NaN : largest(this.work);
  }

  /** After `mismatch`: a step, shortened so that no angle or relative magnitude moves by more than `reach`. */
  step(reach: number): number {
    this.findStep();
    const length = largest(this.work);
    this.balance.voltages.advance(this.work, Math.min(1, reach / length));
    return length;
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
