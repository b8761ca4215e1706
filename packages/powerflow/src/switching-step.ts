import { isBank } from '@var/model';
import type { Solvable } from './tuple/solvable.js';

/**
 * How far one step of each of some banks moves its own bus in normal operation, in p.u.: the more of a step up and
 * a step down, where its size allows them. An empty site is tried with one step. A step that leaves no solution
 * gives Infinity. The flow must stand at the operating point.
 */
export function switchingChanges(
  flow: Solvable,
  sizes: Float64Array,
  normal: Float64Array,
  banks: number[],
): number[] {
  if (!flow.solve(0, normal)) return banks.map(() => 0);
  const before = flow.vm.slice();
  return banks.map((candidate) => {
    const { bus, step = 0 } = flow.study.candidates[candidate];
    const place = flow.controls.findIndex((control) => isBank(control) && control.index === candidate);
    const top = Math.max(sizes[candidate], step);
    const changes = [normal[place] + step, normal[place] - step]
      .filter((value) => value > -step / 2 && value < top + step / 2)
      .map((value) =>
        flow.solve(0, normal.with(place, value)) ? Math.abs(flow.vm[bus] - before[bus]) : Infinity,
      );
    return Math.max(0, ...changes);
  });
}
