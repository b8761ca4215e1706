// A primal-dual interior-point method with a filter line search, after Wächter and Biegler (2006).
// It follows the minima of   φ(x) = f(x) − μ·Σ ln gap   subject to   c(x) = 0   as μ falls.

import type { SymmetricFactor } from '@var/sparse';
import type { Status } from '../problem.js';
import { SETTINGS } from '../settings.js';
import { Centring } from './centring.js';
import type { StandardForm } from './form/standard-form.js';
import { Iterate } from './iterate.js';
import { LineSearch } from './line-search.js';
import { NewtonStep } from './newton-step.js';
import { maxNorm } from './vectors.js';

/** What a run is for: the optimum, or a point that violates the rows less. */
export interface Goal<Outcome> {
  leastBarrier: number;
  /** Called once in each iteration. An outcome ends the run. */
  judge(): Outcome | undefined;
  isStalled(): boolean;
  /** Called in place of a step that cannot be taken. It moves the iterate, or ends the run. */
  recover(hasDirection: boolean): Outcome | undefined;
}

export class InteriorPoint {
  readonly iterate: Iterate;
  readonly step: NewtonStep;
  readonly search: LineSearch;
  private readonly centring: Centring;
  private multiplierSize = Infinity;
  private leaps = 0;

  constructor(form: StandardForm, ldl: SymmetricFactor) {
    this.iterate = new Iterate(form);
    this.step = new NewtonStep(this.iterate, ldl);
    this.centring = new Centring(this.iterate, this.step);
    this.search = new LineSearch(this.iterate, this.step);
  }

  run<Outcome>(goal: Goal<Outcome>): Outcome | Status {
    const { iterate, step, search } = this;
    const { form } = iterate;
    search.begin();
    for (;;) {
      this.tameMultipliers();
      if (!iterate.measure()) return 'invalid-number';
      const verdict = goal.judge();
      if (verdict) return verdict;

      this.lowerBarrier(goal.leastBarrier);
      form.differentiateTwice(iterate.point.x, iterate.barrier, iterate.y);
      const { hessian, hessianDiagonal } = form.derivatives;
      if (!Number.isFinite(maxNorm(hessian) + maxNorm(hessianDiagonal))) return 'invalid-number';

      const hasDirection = step.compute();
      if (hasDirection && !goal.isStalled() && search.advance(this.centring.improve())) continue;
      const failure = goal.recover(hasDirection);
      if (failure) return failure;
    }
  }

  /** Nearly dependent rows let the multipliers leap in a direction in which they cancel, but ruin the Hessian. */
  private tameMultipliers(): void {
    const size = maxNorm(this.iterate.y);
    if (
      size >
        Math.max(SETTINGS.multipliers.leap.size, SETTINGS.multipliers.leap.growth * this.multiplierSize) &&
      this.leaps++ < SETTINGS.multipliers.leap.most
    )
      this.step.resetMultipliers();
    this.multiplierSize = maxNorm(this.iterate.y);
  }

  /** Lowers μ, superlinearly, for as long as the iterate solves the barrier problem. */
  private lowerBarrier(least: number): void {
    const { iterate, search } = this;
    const before = iterate.barrier;
    let barrier = before;
    while (
      barrier > least &&
      (iterate.error(barrier) <= SETTINGS.barrier.solvedWithin * barrier ||
        (search.wasTiny && barrier === before))
    )
      barrier = Math.max(
        least,
        Math.min(SETTINGS.barrier.fall.factor * barrier, barrier ** SETTINGS.barrier.fall.power),
      );
    if (
      search.length >= SETTINGS.barrier.goodStep.primal &&
      search.dualLength >= SETTINGS.barrier.goodStep.dual &&
      this.step.shift === 0
    )
      barrier = Math.max(least, Math.min(barrier, SETTINGS.barrier.goodStep.share * iterate.meanProduct));
    if (barrier === before) return;
    iterate.barrier = barrier;
    search.filter.clear();
    if (!iterate.form.dependsOnBarrier) return;
    iterate.point.evaluate(barrier);
    iterate.measure();
  }
}
