import { addFlows, squareScale } from '../algebra/nodes.js';
import { NONE } from '../algebra/terms.js';
import type { LimitLabel } from '../limits.js';
import type { TupleModel } from '../tuple-model.js';

/** The rows that bound the current at the two ends of a branch. */
export type CurrentRows = readonly [from: number, to: number];

/** (19): the ratio of a controlled transformer, or −1 for a branch that keeps its own. */
export function variableTapRatio(tuple: TupleModel, branch: number): number {
  const tap = tuple.sets.tapOf.get(branch);
  return tap === undefined ? NONE : tuple.setting('tap', tap);
}

/** (18): (ratio·|I_from|)² ≤ (ratio·Imax)² and |I_to|² ≤ Imax². `constraintBranchFlow` writes the left sides. */
export function constraintCurrentLimit(
  { program, study, limits }: TupleModel,
  branch: number,
  ratio: number,
): CurrentRows | undefined {
  const currentMax = study.limits.enforceCurrent ? study.limits.currentMax[branch] : 0;
  if (currentMax === 0) return undefined;
  const { id, from, ratio: fixedRatio } = study.network.branches[branch];
  const label: LimitLabel = { kind: 'current', element: id, bus: from };
  const bound = squareScale(currentMax) * currentMax ** 2;
  const fromRow = limits.row(label, -Infinity, ratio === NONE ? bound * fixedRatio ** 2 : 0);
  if (ratio !== NONE) program.monomials.add(fromRow, -bound, NONE, ratio, 2);
  return [fromRow, limits.row(label, -Infinity, bound)];
}

/** The π model: a branch's flows enter the balances of its ends, and its currents their limits. */
export function constraintBranchFlow(
  { program, study, nodes }: TupleModel,
  branch: number,
  ratio: number,
  currents?: CurrentRows,
): void {
  addFlows(program, nodes, study.network.branches[branch], branch, ratio, currents);
}
