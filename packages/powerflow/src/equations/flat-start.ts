import type { Balance } from './balance.js';
import type { Newton } from './newton.js';

const DECOUPLED_ROUNDS = 4;
const MAX_STEPS = 15;
/** The most that a step may move an angle, in radians, or a magnitude, relatively. */
const REACH = 0.5;
/** Shifts from 30° up are those of a transformer's vector group: they turn all that lies behind it. */
const VECTOR_GROUP_SHIFT = 0.52;

/**
 * Solves without a guess, where plain Newton fails. At flat voltages, taps and phase shifters drive
 * large flows through small impedances, whose losses throw the first step far off. Steps in the angles
 * alone and the magnitudes alone take those flows away; short Newton steps do the rest.
 */
export function solveFromFlat(newton: Newton): boolean {
  flatten(newton.balance);
  for (let round = 0; round < DECOUPLED_ROUNDS; round++) {
    newton.stepIn('angles', REACH);
    newton.stepIn('magnitudes', REACH);
  }
  return newton.solveDamped(REACH, MAX_STEPS);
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
      const turn = Math.abs(shift) < VECTOR_GROUP_SHIFT ? 0 : shift;
      angles.set(nodeOfEnd[end ^ 1], end & 1 ? va + turn : va - turn);
    }
  }
}
