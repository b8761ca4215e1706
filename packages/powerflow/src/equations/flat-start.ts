import { SETTINGS } from '../settings.js';
import type { Balance } from './balance.js';
import type { Newton } from './newton.js';

const { decoupledRounds, maxSteps, stepLimit, vectorGroupShift } = SETTINGS.flatStart;

/**
 * Solves without a guess, where plain Newton fails. At flat voltages, taps and phase shifters drive
 * large flows through small impedances, whose losses throw the first step far off. Steps in the angles
 * alone and the magnitudes alone take those flows away; short Newton steps do the rest.
 */
export function solveFromFlat(newton: Newton): boolean {
  flatten(newton.balance);
  for (let round = 0; round < decoupledRounds; round++) {
    newton.stepIn('angles', stepLimit);
    newton.stepIn('magnitudes', stepLimit);
  }
  return newton.solveDamped(stepLimit, maxSteps);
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
