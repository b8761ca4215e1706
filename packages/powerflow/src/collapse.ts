import type { Support } from './tuple/tuple.js';
import type { TupleFlow } from './tuple/tuple-flow.js';

/** How near a tuple without a solution comes to one: the bus whose voltage runs away fastest, and its last voltage. */
export interface Collapse extends Support {
  /** About the least relief at which it has a solution. */
  relief: number;
}

/** The reliefs that are tried, and how much more one must be to show where the voltage is heading. */
const RELIEFS = [0.01, 0.025, 0.05, 0.08, 0.12, 0.16, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const NUDGE = 0.02;

/**
 * Finds where a tuple collapses despite its `supports`, or nothing if even most of the relief gives no solution.
 * For a contingency, normal operation must have been solved.
 */
export function findCollapse(
  flow: TupleFlow,
  state: number,
  settings: Float64Array,
  supports: Support[] = [],
): Collapse | undefined {
  let [fails, solves] = [-1, RELIEFS.length];
  let last = flow.vm;
  while (solves - fails > 1) {
    const middle = (fails + solves) >> 1;
    if (flow.solve(state, settings, { relief: RELIEFS[middle], supports }))
      [solves, last] = [middle, flow.vm.slice()];
    else fails = middle;
  }
  const relief = RELIEFS[solves];
  if (relief === undefined) return undefined;
  const calmer = flow.solve(state, settings, { relief: relief + NUDGE, supports })
    ? flow.vm
    : last.map(() => 1);
  let [bus, change] = [0, 0];
  last.forEach((vm, other) => {
    if (vm > 0 && Math.abs(vm - calmer[other]) > Math.abs(change))
      [bus, change] = [other, vm - calmer[other]];
  });
  return { relief, bus, side: change > 0 ? 'max' : 'min', vm: last[bus] };
}
