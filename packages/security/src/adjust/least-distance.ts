import { SETTINGS } from '../settings.js';

/**
 * The shortest x with lower ≤ x ≤ upper and aᵢ·x ≤ bᵢ: Goldfarb and Idnani's dual active-set method
 * for an identity Hessian. It starts at x = 0 and takes in the most violated constraint, dropping those
 * whose multipliers fall to zero on the way. The active normals are kept as N = Qᵀ·R, with orthonormal rows Q.
 */
export interface LeastDistanceProblem {
  lower: Float64Array;
  upper: Float64Array;
  rows: { normal: Float64Array; bound: number }[];
}

export interface LeastDistance {
  x: Float64Array;
  /** The rows with a positive multiplier. */
  activeRows: number[];
}

/** Undefined when the constraints contradict each other. */
export function solveLeastDistance(problem: LeastDistanceProblem): LeastDistance | undefined {
  const { lower, upper, rows } = problem;
  const n = lower.length;
  const x = new Float64Array(n);
  const norms = rows.map(({ normal }) => Math.sqrt(dot(normal, normal)) || 1);
  const active = new ActiveSet(n);
  const normal = new Float64Array(n);

  for (let round = 0; round < SETTINGS.leastDistance.rounds * (n + rows.length); round++) {
    // Constraints count rows first, then upper bounds, then lower bounds.
    let worst = -1;
    let excess: number = SETTINGS.leastDistance.satisfied;
    for (let k = 0; k < rows.length + 2 * n; k++) {
      const j = k - rows.length;
      const over =
        j < 0
          ? (dot(rows[k].normal, x) - rows[k].bound) / norms[k]
          : j < n
            ? x[j] - upper[j]
            : lower[j - n] - x[j - n];
      if (over > excess) {
        worst = k;
        excess = over;
      }
    }
    if (worst < 0) return { x, activeRows: active.members.filter((k) => k < rows.length) };
    const j = worst - rows.length;
    if (j < 0) for (let i = 0; i < n; i++) normal[i] = rows[worst].normal[i] / norms[worst];
    else normal.fill(0)[j % n] = j < n ? 1 : -1;
    if (!active.takeIn(worst, normal, excess, x)) return undefined;
  }
  return undefined;
}

class ActiveSet {
  readonly members: number[] = [];
  private readonly multipliers: number[] = [];
  private readonly q: Float64Array[] = [];
  /** Columns of R. */
  private readonly r: Float64Array[] = [];

  constructor(private readonly n: number) {}

  /** Moves x until the constraint holds. False if no move can. */
  takeIn(member: number, normal: Float64Array, violation: number, x: Float64Array): boolean {
    const { q, r, multipliers } = this;
    const [free, along, rates] = [0, 1, 1].map((more) => new Float64Array(this.n + more));
    let [excess, multiplier] = [violation, 0];
    for (;;) {
      // normal = Qᵀ·along + free. Moving against `free` keeps the active constraints, whose multipliers fall at R⁻¹·along.
      free.set(normal);
      for (let k = 0; k < q.length; k++) {
        along[k] = dot(q[k], free);
        addScaled(free, -along[k], q[k]);
      }
      rates.set(along);
      let [blocking, step] = [-1, Infinity];
      for (let k = q.length - 1; k >= 0; k--) {
        rates[k] /= r[k][k];
        for (let i = 0; i < k; i++) rates[i] -= r[k][i] * rates[k];
        if (rates[k] > 0 && multipliers[k] / rates[k] < step) {
          blocking = k;
          step = multipliers[k] / rates[k];
        }
      }
      const freeSquared = dot(free, free);
      const fullStep = freeSquared > SETTINGS.leastDistance.dependent ? excess / freeSquared : Infinity;
      step = Math.min(step, fullStep);
      if (step === Infinity) return false;

      addScaled(x, -step, free);
      for (let k = 0; k < q.length; k++) multipliers[k] -= step * rates[k];
      multiplier += step;
      excess -= step * freeSquared;
      if (step < fullStep) {
        this.drop(blocking);
        continue;
      }
      const length = Math.sqrt(freeSquared);
      along[q.length] = length;
      for (let i = 0; i < free.length; i++) free[i] /= length;
      q.push(free);
      r.push(along);
      multipliers.push(multiplier);
      this.members.push(member);
      return true;
    }
  }

  /** Removes a column of R, and makes R triangular again by Givens rotations. */
  private drop(place: number): void {
    const { q, r } = this;
    for (const list of [this.members, this.multipliers, r]) list.splice(place, 1);
    for (let k = place; k < r.length; k++) {
      const length = Math.hypot(r[k][k], r[k][k + 1]);
      const cos = r[k][k] / length;
      const sin = r[k][k + 1] / length;
      for (let j = k; j < r.length; j++) {
        const top = r[j][k];
        r[j][k] = cos * top + sin * r[j][k + 1];
        r[j][k + 1] = cos * r[j][k + 1] - sin * top;
      }
      const first = q[k];
      const second = q[k + 1];
      for (let i = 0; i < first.length; i++) {
        const top = first[i];
        first[i] = cos * top + sin * second[i];
        second[i] = cos * second[i] - sin * top;
      }
    }
    q.pop();
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}
