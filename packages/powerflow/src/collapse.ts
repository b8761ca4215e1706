import { SETTINGS } from './settings.js';
import type { Support } from './tuple/easing.js';
import type { TupleFlow } from './tuple/tuple-flow.js';

/** How near a tuple without a solution comes to one: the bus whose voltage runs away fastest, and its last voltage. */
export interface Collapse extends Support {
  /** About the least relief at which it has a solution. */
  relief: number;
}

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
  const { reliefs, nudge } = SETTINGS.collapse;
  let [fails, solves]: number[] = [-1, reliefs.length];
  let last = flow.vm;
  while (solves - fails > 1) {
    const middle = (fails + solves) >> 1;
    if (flow.solve(state, settings, { relief: reliefs[middle], supports }))
      [solves, last] = [middle, flow.vm.slice()];
    else fails = middle;
  }
  const relief = reliefs[solves];
  if (relief === undefined) return undefined;
  const calmer = flow.solve(state, settings, { relief: relief + nudge, supports })
    ? flow.vm
    : last.map(() => 1);
  let [bus, change] = [0, 0];
  last.forEach((vm, other) => {
    if (vm > 0 && Math.abs(vm - calmer[other]) > Math.abs(change))
      [bus, change] = [other, vm - calmer[other]];
  });
  return { relief, bus, side: change > 0 ? 'max' : 'min', vm: last[bus] };
}
