import { SETTINGS } from '../settings.js';
import type { Balance } from './balance.js';
import { isLowVoltageSolution } from './low-voltage.js';
import type { Newton } from './newton.js';
import { spreadAlongTree } from './tree-start.js';
import { Voltages } from './voltages.js';

const { decoupledRounds, maxSteps, stepLimit, vectorGroupShift } = SETTINGS.flatStart;

/**
 * Solves without a guess, where plain Newton fails: from the voltages of the grid without load, and else from flat
 * ones. Where ratios and shifts disagree around a loop, they drive large flows through small impedances, whose losses
 * throw the first step far off. Steps in the angles alone and the magnitudes alone take those flows away; short
 * Newton steps do the rest. Only a solution that `isAccepted` counts.
 */
export function solveFromFlat(newton: Newton, isAccepted = () => !isLowVoltageSolution(newton)): boolean {
  const { voltages } = newton.balance;
  const held = new Voltages(voltages.vm.length);
  held.copy(voltages);
  return [spreadAlongTree, flatten].some((start) => {
    voltages.copy(held);
    start(newton.balance);
    for (let round = 0; round < decoupledRounds; round++) {
      newton.stepIn('angles', stepLimit);
      newton.stepIn('magnitudes', stepLimit);
    }
    return newton.solveDamped(stepLimit, maxSteps) && isAccepted();
  });
}

/** Sets each free magnitude to 1, and spreads the angle of each slack over its island. */
function flatten({ voltages, free, admittances }: Balance): void {
  const { endsOfNode, nodeOfEnd, isOut, network } = admittances;
  const angles = new Map<number, number>();
  for (const [node, va] of voltages.va.entries()) if (!free[2 * node]) angles.set(node, va);
  for (const [node, va] of angles) {
    voltages.set(node, free[2 * node + 1] ? 1 : voltages.vm[node], va);
    for (const end of endsOfNode[node]) {
      if (isOut[end >> 1] || angles.has(nodeOfEnd[end ^ 1])) continue;
      const { shift } = network.branches[end >> 1];
      const turn = Math.abs(shift) < vectorGroupShift ? 0 : shift;
      angles.set(nodeOfEnd[end ^ 1], end & 1 ? va + turn : va - turn);
    }
  }
}
