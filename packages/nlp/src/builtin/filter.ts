import { SETTINGS } from '../settings.js';

/** Pairs of violation θ and merit φ. A new point must better each of them in one or the other. */
export class Filter {
  private readonly violations: number[] = [];
  private readonly merits: number[] = [];
  private count = 0;

  clear(): void {
    this.count = 0;
  }

  add(violation: number, merit: number): void {
    this.violations[this.count] = violation;
    this.merits[this.count++] = merit;
  }

  admits(violation: number, merit: number): boolean {
    for (let k = 0; k < this.count; k++)
      if (!betters(violation, merit, this.violations[k], this.merits[k])) return false;
    return true;
  }
}

export function betters(
  violation: number,
  merit: number,
  otherViolation: number,
  otherMerit: number,
): boolean {
  return (
    violation < (1 - SETTINGS.lineSearch.violationMargin) * otherViolation ||
    isAtMost(merit, otherMerit - SETTINGS.lineSearch.meritMargin * otherViolation)
  );
}

/** ≤, but for rounding. */
export function isAtMost(value: number, limit: number): boolean {
  return value - limit <= 10 * Number.EPSILON * Math.abs(limit);
}

/** α_min: below this length a step with this slope of the merit could not better its own start. */
export function shortestUsefulLength(violation: number, slope: number): number {
  return slope < 0
    ? Math.min(SETTINGS.lineSearch.violationMargin, (SETTINGS.lineSearch.meritMargin * violation) / -slope)
    : SETTINGS.lineSearch.violationMargin;
}
