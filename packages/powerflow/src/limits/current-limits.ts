import { EndFlow } from '../equations/end-flow.js';
import type { Adjoint } from '../tuple/adjoint.js';
import type { Tuple } from '../tuple/tuple.js';
import { type Limit, type LimitGroup, TOLERANCES } from './limit.js';

/** (18): the larger of the currents at the two ends of each branch that has a rating. */
export class CurrentLimits implements LimitGroup {
  readonly limits: Limit[];
  private readonly branches: Int32Array;
  private readonly ratings: Float64Array;
  private readonly contingencyRatings: Float64Array;
  private readonly limitOfBranch: Int32Array;
  private readonly flow: EndFlow;

  constructor(private readonly tuple: Tuple) {
    const { network, limits } = tuple.study;
    const { currentMax, contingencyCurrentMax, enforceCurrent: enforced } = limits;
    const { space } = tuple.balance;
    const rated = [...currentMax.keys()].filter(
      (branch) => currentMax[branch] > 0 || contingencyCurrentMax?.[branch],
    );
    const ratingsOf = (all: number[]) => space.floats(rated.map((branch) => all[branch] || Infinity));
    this.branches = space.integers(rated);
    this.ratings = ratingsOf(currentMax);
    this.contingencyRatings = contingencyCurrentMax ? ratingsOf(contingencyCurrentMax) : this.ratings;
    this.flow = new EndFlow(tuple.balance);
    this.limitOfBranch = new Int32Array(currentMax.length).fill(-1);
    for (const [limit, branch] of this.branches.entries()) this.limitOfBranch[branch] = limit;
    this.limits = Array.from(this.branches, (branch) => {
      const { id: element, from: bus } = network.branches[branch];
      return { kind: 'current', side: 'max', element, bus, tolerance: TOLERANCES.current, enforced };
    });
  }

  evaluate(excess: Float64Array): void {
    const { limitOfBranch } = this;
    const { study, state } = this.tuple;
    this.evaluateAll(excess);
    for (const branch of study.states[state].outBranches) {
      if (limitOfBranch[branch] >= 0) excess[limitOfBranch[branch]] = -Infinity;
    }
  }

  private evaluateAll(excess: Float64Array): void {
    const { branches } = this;
    const ratings = this.tuple.state === 0 ? this.ratings : this.contingencyRatings;
    const { admittances, voltages, space } = this.tuple.balance;
    const { ends, nodeOfEnd } = admittances;
    const { phasors } = voltages;
    if (space.kernel) {
      space.kernel.currentExcess(
        branches.byteOffset,
        branches.length,
        ends.byteOffset,
        nodeOfEnd.byteOffset,
        phasors.byteOffset,
        ratings.byteOffset,
        space.addressOf(excess),
      );
      return;
    }
    for (let limit = 0; limit < branches.length; limit++) {
      const y = branches[limit] << 3;
      const i = nodeOfEnd[y >> 2] << 1;
      const j = nodeOfEnd[(y >> 2) | 1] << 1;
      const fromRe = phasors[i];
      const fromIm = phasors[i | 1];
      const toRe = phasors[j];
      const toIm = phasors[j | 1];
      const from = squareCurrent(ends, y, fromRe, fromIm, toRe, toIm);
      const to = squareCurrent(ends, y | 4, toRe, toIm, fromRe, fromIm);
      // The larger of the two, without a branch that the processor would guess wrong half of the time.
      excess[limit] = Math.sqrt(0.5 * (from + to + Math.abs(from - to))) - ratings[limit];
    }
  }

  differentiate(limit: number, adjoint: Adjoint): void {
    const from = 2 * this.branches[limit];
    adjoint.addCurrent(
      this.flow.evaluate(from).current >= this.flow.evaluate(from + 1).current ? from : from + 1,
    );
  }
}

/** |own·V + cross·V_other|², with the admittances from `at` on. */
function squareCurrent(
  y: Float64Array,
  at: number,
  re: number,
  im: number,
  otherRe: number,
  otherIm: number,
) {
  const a = y[at] * re - y[at | 1] * im + y[at | 2] * otherRe - y[at | 3] * otherIm;
  const b = y[at] * im + y[at | 1] * re + y[at | 2] * otherIm + y[at | 3] * otherRe;
  return a * a + b * b;
}
