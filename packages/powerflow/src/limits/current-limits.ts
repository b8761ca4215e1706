import type { Adjoint } from '../tuple/adjoint.js';
import type { Tuple } from '../tuple/tuple.js';
import { type Limit, type LimitGroup, TOLERANCES } from './limit.js';

/** (18): the larger of the currents at the two ends of each branch that has a rating. */
export class CurrentLimits implements LimitGroup {
  readonly limits: Limit[];
  private readonly branches: Int32Array;
  private readonly ratings: Float64Array;
  private readonly limitOfBranch: Int32Array;

  constructor(private readonly tuple: Tuple) {
    const { network, limits } = tuple.study;
    const { currentMax, enforceCurrent: enforced } = limits;
    this.branches = Int32Array.from(currentMax.keys()).filter((branch) => currentMax[branch] > 0);
    this.ratings = Float64Array.from(this.branches, (branch) => currentMax[branch]);
    this.limitOfBranch = new Int32Array(currentMax.length).fill(-1);
    for (const [limit, branch] of this.branches.entries()) this.limitOfBranch[branch] = limit;
    this.limits = Array.from(this.branches, (branch) => {
      const { id: element, from: bus } = network.branches[branch];
      return { kind: 'current', side: 'max', element, bus, tolerance: TOLERANCES.current, enforced };
    });
  }

  evaluate(excess: Float64Array): void {
    const { branches, ratings, limitOfBranch } = this;
    const { study, state, balance } = this.tuple;
    const { ends, nodeOfEnd } = balance.admittances;
    const { phasors } = balance.voltages;
    for (let limit = 0; limit < branches.length; limit++) {
      const end = branches[limit] << 1;
      const from = squareCurrent(ends, nodeOfEnd, phasors, end);
      const to = squareCurrent(ends, nodeOfEnd, phasors, end | 1);
      // The larger of the two, without a branch that the processor would guess wrong half of the time.
      excess[limit] = Math.sqrt(0.5 * (from + to + Math.abs(from - to))) - ratings[limit];
    }
    for (const branch of study.states[state].outBranches) {
      if (limitOfBranch[branch] >= 0) excess[limitOfBranch[branch]] = -Infinity;
    }
  }

  differentiate(limit: number, adjoint: Adjoint): void {
    const { admittances, voltages } = this.tuple.balance;
    const at = (end: number) => squareCurrent(admittances.ends, admittances.nodeOfEnd, voltages.phasors, end);
    const from = 2 * this.branches[limit];
    adjoint.addCurrent(at(from) >= at(from + 1) ? from : from + 1);
  }
}

function squareCurrent(
  ends: Float64Array,
  nodeOfEnd: Int32Array,
  phasors: Float64Array,
  end: number,
): number {
  const y = end << 2;
  const i = nodeOfEnd[end] << 1;
  const j = nodeOfEnd[end ^ 1] << 1;
  const re =
    ends[y] * phasors[i] -
    ends[y | 1] * phasors[i | 1] +
    ends[y | 2] * phasors[j] -
    ends[y | 3] * phasors[j | 1];
  const im =
    ends[y] * phasors[i | 1] +
    ends[y | 1] * phasors[i] +
    ends[y | 2] * phasors[j | 1] +
    ends[y | 3] * phasors[j];
  return re * re + im * im;
}
