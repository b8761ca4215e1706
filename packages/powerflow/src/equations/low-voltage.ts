import { SETTINGS } from '../settings.js';
import type { Newton } from './newton.js';

const { collapsed, suspect } = SETTINGS.lowVoltage;

/**
 * Whether a solution is none that a grid can stay at: a voltage is next to nothing, or it is low and lies on the
 * lower branch of its nose curve, where it falls when reactive power is injected.
 */
export function isLowVoltageSolution(newton: Newton): boolean {
  const { free, voltages, scratch, couplings, size } = newton.balance;
  const { vm } = voltages;
  let lowest = -1;
  for (let node = 0; node < size; node++)
    if (free[2 * node + 1] && (lowest < 0 || vm[node] < vm[lowest])) lowest = node;
  if (lowest < 0 || vm[lowest] >= suspect) return false;
  if (vm[lowest] < collapsed) return true;
  newton.mismatch();
  newton.factorExactly();
  // At all low buses at once: beside a negative reactance, a bus's response to its own injection may be negative.
  scratch.fill(0);
  for (let node = 0; node < size; node++)
    if (vm[node] < suspect && !couplings?.isCoupled(node)) scratch[2 * node + 1] = free[2 * node + 1];
  const probe = scratch.slice();
  newton.jacobian.lu.solve(scratch);
  return probe.reduce((sum, injected, equation) => sum + injected * scratch[equation], 0) < 0;
}
