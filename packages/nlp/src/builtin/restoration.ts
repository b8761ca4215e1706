import type { SymmetricFactor } from '@var/sparse';
import type { Status } from '../problem.js';
import { SETTINGS } from '../settings.js';
import { FeasibilityForm } from './form/feasibility-form.js';
import type { ScaledForm } from './form/scaled-form.js';
import { type Goal, InteriorPoint } from './interior-point.js';
import type { Monitor } from './monitor.js';

type Outcome = Status | 'restored';

/** The feasibility phase: the same method on the least violation, until the main filter admits the point. */
export class Restoration implements Goal<Outcome> {
  readonly leastBarrier = 1e-11;
  private readonly form: FeasibilityForm;
  private readonly phase: InteriorPoint;
  private wantedViolation = 0;
  private iterations = 0;
  private calls = 0;
  private lastRecovery = 0;
  private plateau = { objective: Infinity, length: 0 };

  constructor(
    private readonly main: InteriorPoint,
    form: ScaledForm,
    ldl: SymmetricFactor,
    private readonly monitor: Monitor,
  ) {
    this.form = new FeasibilityForm(form);
    this.phase = new InteriorPoint(this.form, ldl);
  }

  /** Moves the main iterate to a point from which it can go on, or returns why there is none. */
  restore(): Status | undefined {
    const { iterate, search, step } = this.main;
    search.filter.add(iterate.point.violation, iterate.point.merit(iterate.barrier));
    this.wantedViolation = SETTINGS.restoration.remaining ** ++this.calls * iterate.point.violation;
    search.shortSteps = search.length = 0;
    this.iterations = 0;
    this.lastRecovery = -1;
    this.plateau.objective = Infinity;
    this.form.centreOn(iterate.point.x);
    this.phase.iterate.barrier = Math.max(
      iterate.barrier,
      SETTINGS.restoration.violationPrice * iterate.primalError,
    );
    this.phase.iterate.point.x.set(iterate.point.x);
    this.startAfresh();
    const outcome = this.phase.run(this);
    if (outcome !== 'restored') return outcome;
    if (iterate.barrier < SETTINGS.restoration.restartBarrier) {
      iterate.barrier = SETTINGS.restoration.restartBarrier;
      search.filter.clear();
    }
    step.resetMultipliers();
    return undefined;
  }

  isStalled(): boolean {
    return false;
  }

  judge(): Outcome | undefined {
    if (this.iterations++ === 0) return undefined;
    const { iterate, search } = this.main;
    const { point, barrier } = iterate;
    const own = this.phase.iterate;
    for (let j = 0; j < point.x.length; j++) point.x[j] = own.point.x[j];
    point.evaluate(barrier);
    if (
      point.violation <= this.wantedViolation &&
      search.filter.admits(point.violation, point.merit(barrier))
    )
      return 'restored';
    const isLeast = own.error(0) <= SETTINGS.restoration.tolerance && own.barrier <= 1e-8;
    // Unless p and n hold it, the violation is only what the last step left behind.
    if (isLeast && (this.monitor.isFeasible(iterate) || own.point.violation > point.violation / 2)) {
      search.filter.clear();
      return 'restored';
    }
    return this.monitor.count(iterate, own) ?? (isLeast || this.hasSettled() ? 'infeasible' : undefined);
  }

  /** Whether the violation has stopped falling well above zero, and the barrier no longer holds it up. */
  private hasSettled(): boolean {
    const { iterate, search } = this.phase;
    const { objective } = iterate.point;
    const slack = SETTINGS.restoration.settled.share * objective;
    const isNearLeast =
      iterate.meanProduct * iterate.z.length + this.form.pull <= slack &&
      iterate.dualError <= SETTINGS.restoration.settled.dualError;
    if (isNearLeast && Math.abs(objective - this.plateau.objective) <= slack)
      this.plateau.length += search.length;
    else this.plateau = { objective, length: 0 };
    return (
      this.plateau.length >= SETTINGS.restoration.settled.length &&
      !this.monitor.isFeasible(this.main.iterate)
    );
  }

  recover(): Outcome | undefined {
    if (this.lastRecovery === this.iterations - 1)
      return this.phase.search.metInvalidNumber ? 'invalid-number' : 'numerical-failure';
    this.lastRecovery = this.iterations;
    this.startAfresh();
    this.phase.search.filter.clear();
    return undefined;
  }

  private startAfresh(): void {
    const { iterate } = this.phase;
    const { point, barrier, y, z } = iterate;
    this.form.absorbViolation(point.x, barrier);
    point.evaluate(barrier);
    iterate.centreMultipliers(2 * SETTINGS.restoration.violationPrice);
    // The multipliers of p come last but for those of n, and stationarity in p is ρ − y − z = 0.
    for (let i = 0; i < y.length; i++)
      y[i] = SETTINGS.restoration.violationPrice - z[z.length - 2 * y.length + i];
  }
}
