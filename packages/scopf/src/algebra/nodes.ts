import type { Branch, Bus } from '@var/model';
import type { Program } from './program.js';
import { NONE } from './terms.js';

/** A bus in one tuple: its variables, and its balances (6) and (7) as "all that leaves it = 0". */
export interface Node {
  group: number;
  va: number;
  vm: number;
  pRow: number;
  qRow: number;
}

/** Adds the balances of a bus with its load and its fixed shunt. */
export function addNode(
  program: Program,
  bus: Bus,
  loadFactor: number,
  at: Pick<Node, 'group' | 'va' | 'vm'>,
): Node {
  const [pRow, qRow] = [program.row(0, 0, at.group), program.row(0, 0, at.group)];
  program.addConstant(pRow, loadFactor * bus.pLoad - bus.pFixed);
  program.addConstant(qRow, loadFactor * bus.qLoad - bus.qFixed);
  program.monomials.add(pRow, bus.shunt.g, NONE, at.vm, 2);
  program.monomials.add(qRow, -bus.shunt.b, NONE, at.vm, 2);
  return { group: at.group, va: at.va, vm: at.vm, pRow, qRow };
}

/** Adds a branch's flows to the balances of its ends, and its loading to `limitRows` if there are any. */
export function addFlows(
  program: Program,
  nodes: Node[],
  branch: Branch,
  index: number,
  tap = NONE,
  limitRows: readonly number[] = [NONE, NONE],
): void {
  const [from, to] = [nodes[branch.from], nodes[branch.to]];
  program.branches.add({
    branch: index,
    variables: [from.va, to.va, from.vm, to.vm, tap],
    rows: [from.pRow, from.qRow, to.pRow, to.qRow, limitRows[0], limitRows[1]],
  });
}

/** Dividing a square by twice its limit L gives a row in the quantity's own unit near L; its bound is then L/2. */
export function squareScale(limit: number): number {
  return limit > 0 ? 0.5 / limit : 0;
}
