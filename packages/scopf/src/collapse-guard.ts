import { NoLimits } from './limits.js';
import type { CollapseGuard } from './spec.js';
import { addTuple, type Shared, type Tuple, type TupleInput } from './tuple.js';

/**
 * Keeps a tuple on the stable side of voltage collapse at one bus. The balances (6) and (7) also hold on
 * the other side, where no power flow and no real grid goes. So the tuple gets a twin without limits,
 * whose voltage at that bus is a little lower, and that must take more reactive load there, not less.
 */
export function addCollapseGuard(
  shared: Shared,
  input: TupleInput,
  tuple: Tuple,
  { bus, drop }: CollapseGuard,
): void {
  const { program, study, spec } = shared;
  const twin = addTuple(
    {
      ...shared,
      spec: { ...spec, elastic: undefined },
      study: { ...study, limits: { ...study.limits, enforceCurrent: false } },
    },
    input,
    new NoLimits(program),
  );
  const node = twin.nodes[bus];
  program.linearRow(drop, tuple.nodes[bus].vm, -1, node.vm, drop);
  const label = { kind: 'diverged', element: String(study.network.buses[bus].id), bus } as const;
  program.monomials.add(node.qRow, 1, tuple.limits.variable(label, 0, 0, Infinity, node.group));
}
