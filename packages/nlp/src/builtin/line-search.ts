// The filter line search of Wächter and Biegler (2006), section 2.3, with second-order corrections.

import { SETTINGS } from '../settings.js';
import { Direction } from './direction.js';
import { betters, Filter, isAtMost, shortestUsefulLength } from './filter.js';
import type { Iterate } from './iterate.js';
import type { NewtonStep } from './newton-step.js';
import { addScaled } from './vectors.js';

export class LineSearch {
  readonly filter = new Filter();
  /** α of the last step, and that of z. */
  length = 0;
  dualLength = 0;
  /** How many steps in a row did little for the rows: they were short, or could not meet them. */
  shortSteps = 0;
  /** Whether the last step was too small to change the point. */
  wasTiny = false;
  /** Whether the last point tried could not be evaluated. */
  metInvalidNumber = false;
  private largestViolation = Infinity;
  private smallViolation = 0;
  private slope = 0;
  private wasBlocked = false;
  private blockedSteps = 0;
  private clearings = 0;
  private readonly corrected: Direction;
  private readonly correctedRows: Float64Array;

  constructor(
    private readonly iterate: Iterate,
    private readonly step: NewtonStep,
  ) {
    this.corrected = new Direction(iterate);
    this.correctedRows = new Float64Array(iterate.y.length);
  }

  /** Takes the present violation as the measure of what is large and small. */
  begin(): void {
    const usual = Math.max(1, this.iterate.point.violation);
    this.largestViolation = 1e4 * usual;
    this.smallViolation = 1e-4 * usual;
    this.length = this.shortSteps = this.blockedSteps = this.clearings = 0;
    this.filter.clear();
  }

  /** Moves the iterate along the Newton step. Returns false if no length is acceptable. */
  advance(centred: Direction): boolean {
    const { step, iterate } = this;
    const { direction } = step;
    this.wasBlocked = false;
    this.wasTiny = this.isTiny(direction.x);
    // Only the Newton step itself is sure to descend, so a centred one gets a single try.
    if (centred !== direction) {
      const length = centred.primalLength;
      this.slope = step.slope(centred.x);
      if (this.tryPoint(centred, length) && this.isAcceptable(length))
        return this.accept(centred, length, length);
    }
    this.slope = step.slope(direction.x);
    const longest = direction.primalLength;
    const shortest = Math.max(
      SETTINGS.lineSearch.shortestLength,
      0.05 * shortestUsefulLength(iterate.point.violation, this.slope),
    );
    for (let length = longest; length === longest || length >= shortest; length /= 2) {
      if (!this.tryPoint(direction, length)) continue;
      if (this.wasTiny || this.isAcceptable(length)) return this.accept(direction, length, length);
      if (length === longest && iterate.trial.violation >= iterate.point.violation && this.correct(longest))
        return true;
    }
    return false;
  }

  /** Takes the longest step whatever the filter says, and forgets the filter. */
  force(): boolean {
    const { direction } = this.step;
    if (!this.tryPoint(direction, direction.primalLength)) return false;
    this.accept(direction, direction.primalLength, direction.primalLength);
    this.filter.clear();
    return true;
  }

  /** Bends a step that the curvature of the rows has spoilt back towards them. */
  private correct(firstLength: number): boolean {
    const { corrected, correctedRows, step } = this;
    const { point, trial } = this.iterate;
    correctedRows.set(point.rows);
    for (
      let round = 0, length = firstLength;
      round < SETTINGS.lineSearch.mostCorrections && trial.violation > 0;
      round++
    ) {
      const before = trial.violation;
      addScaled(correctedRows, trial.rows, length, correctedRows);
      step.resolve(correctedRows, corrected);
      length = corrected.primalLength;
      if (!this.tryPoint(corrected, length)) return false;
      if (this.isAcceptable(firstLength)) return this.accept(corrected, length, firstLength);
      if (trial.violation > 0.99 * before) return false;
    }
    return false;
  }

  private tryPoint(direction: Direction, length: number): boolean {
    const { point, trial, barrier } = this.iterate;
    addScaled(trial.x, point.x, length, direction.x);
    this.metInvalidNumber = !trial.evaluate(barrier);
    return !this.metInvalidNumber;
  }

  private isAcceptable(length: number): boolean {
    const { point, trial, barrier } = this.iterate;
    const merit = trial.merit(barrier);
    const before = point.merit(barrier);
    if (trial.violation > this.largestViolation || merit - before > 1e5 * Math.max(10, Math.abs(before)))
      return false;
    const progresses =
      point.violation <= this.smallViolation && this.aimsAtMerit(length)
        ? this.lowersMerit(length)
        : betters(trial.violation, merit, point.violation, before);
    if (!progresses) return false;
    const isAdmitted = this.filter.admits(trial.violation, merit);
    this.wasBlocked ||= !isAdmitted;
    return isAdmitted;
  }

  /** The switching condition: the step promises more in merit than there is to gain in violation. */
  private aimsAtMerit(length: number): boolean {
    return this.slope < 0 && length * (-this.slope) ** 2.3 > this.iterate.point.violation ** 1.1;
  }

  private lowersMerit(length: number): boolean {
    const { point, trial, barrier } = this.iterate;
    return isAtMost(
      trial.merit(barrier),
      point.merit(barrier) + SETTINGS.lineSearch.armijo * length * this.slope,
    );
  }

  private accept(direction: Direction, length: number, testedLength: number): true {
    const { iterate, filter } = this;
    if (!this.aimsAtMerit(testedLength) || !this.lowersMerit(testedLength))
      filter.add(iterate.point.violation, iterate.point.merit(iterate.barrier));
    this.blockedSteps = this.wasBlocked ? this.blockedSteps + 1 : 0;
    if (
      this.blockedSteps >= SETTINGS.lineSearch.blocking.steps &&
      this.clearings++ < SETTINGS.lineSearch.blocking.mostClearings
    ) {
      filter.clear();
      this.blockedSteps = 0;
    }
    const { objective } = iterate.point;
    const gains =
      objective - iterate.trial.objective > SETTINGS.lineSearch.short * Math.max(1, Math.abs(objective));
    iterate.acceptTrial();
    iterate.moveMultipliers(length, direction.y, direction.dualLength, direction.z);
    this.length = length;
    this.dualLength = direction.dualLength;
    const isShort =
      length < SETTINGS.lineSearch.short && !gains && iterate.point.violation > this.smallViolation;
    this.shortSteps = isShort || this.step.contradicts ? this.shortSteps + 1 : 0;
    return true;
  }

  private isTiny(dx: Float64Array): boolean {
    const { x, violation } = this.iterate.point;
    for (let j = 0; j < x.length; j++)
      if (Math.abs(dx[j]) > 10 * Number.EPSILON * (1 + Math.abs(x[j]))) return false;
    return violation <= this.smallViolation;
  }
}
