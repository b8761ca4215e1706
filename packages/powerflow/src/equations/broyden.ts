import { SETTINGS } from '../settings.js';
import type { Balance } from './balance.js';
import type { Jacobian } from './jacobian.js';

const { broyden: BROYDEN } = SETTINGS;

type Outcome = 'converged' | 'interrupted' | 'failed';

/**
 * Broyden's method from a nearby solution: each step costs one solve with old factors J₀, corrected by the
 * steps s₀ … sₙ taken since. The product form of the inverse needs no other memory:
 *
 *   z = J₀⁻¹·mismatch;   z += sⱼ₊₁·(sⱼ·z)/|sⱼ|² for j < n;   sₙ₊₁ = z / (1 − sₙ·z/|sₙ|²).
 */
export class Broyden {
  private readonly steps: Float64Array[];
  private readonly squares = new Float64Array(BROYDEN.memory);

  constructor(
    private readonly balance: Balance,
    private readonly jacobian: Jacobian,
  ) {
    this.steps = Array.from({ length: BROYDEN.memory + 1 }, () => new Float64Array(2 * balance.size));
  }

  /**
   * With `rows`, only those differ from the solution whose factors were kept, and only they are factored.
   * It gives up as soon as the mismatch grows, so false does not mean that there is no solution.
   */
  solve(rows: Int32Array | undefined): boolean {
    const mismatch = this.balance.evaluate(this.steps[0], rows);
    if (rows) this.jacobian.factorFromKept(rows);
    else this.jacobian.factor();
    return this.iterate(mismatch, rows) === 'converged';
  }

  /**
   * The same where outer loops take part, from the kept factors or the present ones. After each step,
   * `controlsAct` gets the total mismatch, and interrupts the iteration if it has changed the equations.
   */
  solveWithControls(
    rows: Int32Array,
    fromKept: boolean,
    controlsAct: (mismatch: number) => boolean,
  ): Outcome {
    const mismatch = this.balance.evaluate(this.steps[0]);
    if (fromKept) this.jacobian.factorFromKept(rows);
    else this.jacobian.factorRows(rows);
    return this.iterate(mismatch, undefined, controlsAct);
  }

  private iterate(first: number, rows?: Int32Array, controlsAct?: (mismatch: number) => boolean): Outcome {
    const { balance, jacobian, steps, squares } = this;
    for (let taken = 0, factorisations = 1, mismatch = first; ; ) {
      jacobian.lu.solve(steps[taken], taken === 0 && factorisations === 1 ? rows : undefined);
      this.correctStep(taken);
      balance.voltages.advance(steps[taken], 1);
      const previous = mismatch;
      mismatch = balance.evaluate(steps[taken + 1]);
      const rate = mismatch / previous;
      if (controlsAct?.(mismatch)) return 'interrupted';
      if (mismatch < BROYDEN.totalMismatch && !(Math.sqrt(squares[taken]) * rate > BROYDEN.voltageError))
        return 'converged';
      if (!(rate < 1)) return 'failed';
      if (++taken < BROYDEN.memory && rate < BROYDEN.slowRate) continue;
      if (++factorisations > BROYDEN.maxFactorisations) return 'failed';
      jacobian.factor();
      steps[0].set(steps[taken]);
      taken = 0;
    }
  }

  /** Turns J₀⁻¹·mismatch in `steps[n]` into that step. */
  private correctStep(n: number): void {
    const { steps, squares } = this;
    const z = steps[n];
    let product = dot(steps[0], z);
    for (let j = 0; j < n; j++) {
      const share = product / squares[j];
      const next = steps[j + 1];
      // In the last round `next` is z itself, and the product is its square.
      const weight = j + 1 < n ? share : share / (1 - share);
      let even = 0;
      let odd = 0;
      for (let k = 0; k < z.length; k += 2) {
        const a = next[k];
        const b = next[k | 1];
        const first = z[k] + weight * a;
        const second = z[k | 1] + weight * b;
        z[k] = first;
        z[k | 1] = second;
        even += a * first;
        odd += b * second;
      }
      product = (even + odd) * (j + 1 < n ? 1 : 1 + weight);
    }
    squares[n] = product;
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let even = 0;
  let odd = 0;
  for (let k = 0; k < a.length; k += 2) {
    even += a[k] * b[k];
    odd += a[k | 1] * b[k | 1];
  }
  return even + odd;
}
