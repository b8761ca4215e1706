import { NoLimits } from '../limits.js';
import type { CollapseConstraint } from '../spec.js';
import { busLimit, type Constraint, type TupleModel } from '../tuple-model.js';

/**
 * Keeps a tuple on the stable side of voltage collapse at one bus. The balances (6) and (7) also hold on
 * the other side, where no power flow and no real grid goes. So the tuple gets a twin without limits,
 * whose voltage at that bus is a little lower, and that must take more reactive load there, not less.
 */
export function constraintCollapse(
  tuple: TupleModel,
  { bus, drop }: Pick<CollapseConstraint, 'bus' | 'drop'>,
  formulation: Constraint,
): void {
  const { program, study, spec } = tuple;
  const twin: TupleModel = {
    ...tuple,
    spec: { ...spec, elastic: undefined },
    study: { ...study, limits: { ...study.limits, enforceCurrent: false } },
    nodes: [],
    limits: new NoLimits(program),
  };
  formulation(twin);
  const { vm, qRow, group } = twin.nodes[bus];
  program.linearRow(drop, tuple.nodes[bus].vm, -1, vm, drop);
  const moreLoad = tuple.limits.variable(busLimit(tuple, 'diverged', bus), 0, 0, Infinity, group);
  program.monomials.add(qRow, 1, moreLoad);
}
