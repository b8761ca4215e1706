import type { Newton } from './newton.js';

const DECOUPLED_ROUNDS = 4;
const MAX_STEPS = 15;
/** The most that a step may move an angle, in radians, or a magnitude, relatively. */
const REACH = 0.5;
/** After a step shorter than this, full steps are safe. */
const NEAR = 0.01;

/**
 * Solves without a guess, where plain Newton fails. At flat voltages, taps and phase shifters drive
 * large flows through small impedances, whose losses throw the first step far off. Steps in the angles
 * alone and the magnitudes alone take those flows away; short Newton steps do the rest.
 */
export function solveFromFlat(newton: Newton): boolean {
  const { voltages, free, size } = newton.balance;
  const reference = voltages.va.find((_, node) => !free[2 * node]) ?? 0;
  for (let node = 0; node < size; node++) {
    const vm = free[2 * node + 1] ? 1 : voltages.vm[node];
    voltages.set(node, vm, free[2 * node] ? reference : voltages.va[node]);
  }
  const roles = free.slice();
  for (let half = 0; half < 2 * DECOUPLED_ROUNDS; half++) {
    for (let k = 1 - (half & 1); k < free.length; k += 2) free[k] = 0;
    newton.mismatch();
    newton.step(REACH);
    free.set(roles);
  }
  for (let step = 0; step < MAX_STEPS && !Number.isNaN(newton.mismatch()); step++) {
    if (newton.step(REACH) < NEAR) return newton.solve();
  }
  return false;
}
