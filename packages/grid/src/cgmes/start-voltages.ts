import type { GridBranch } from '../grid.js';
import { append } from '../groups.js';
import type { CgmesCase } from './cgmes-case.js';

/** A bus that SV leaves out, as it does star points and often the boundary, starts from a neighbour's voltage. */
export function fillStartVoltages({ draft, solved }: CgmesCase): void {
  const branchesAt = new Map<number, GridBranch[]>();
  for (const branch of draft.grid.branches)
    if (branch.inService) for (const end of [branch.from, branch.to]) append(branchesAt, end, branch);
  // A set is walked in the order of insertion, so this is a breadth-first search.
  const known = new Set(solved);
  for (const bus of known) {
    for (const { from, to, ratio, shiftDeg } of branchesAt.get(bus.id) ?? []) {
      const [next, sign] = from === bus.id ? [draft.bus(to, undefined), -1] : [draft.bus(from, undefined), 1];
      if (known.has(next)) continue;
      [next.vm, next.vaDeg] = [
        bus.vm * (ratio ? ratio ** sign : bus.baseKv / next.baseKv),
        bus.vaDeg + sign * shiftDeg,
      ];
      next.isUnsolved = true;
      known.add(next);
    }
  }
}
