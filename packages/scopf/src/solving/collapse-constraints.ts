import { regulatedBuses, settingsInState } from '@var/model';
import type { TupleFlow } from '@var/powerflow';
import { SETTINGS } from '../settings.js';
import type { PointResult, PointSpec } from '../spec.js';

/**
 * The cheapest sizes can lie at voltage collapse, or on its far side, with every voltage still in its band.
 * A power flow then diverges or finds other voltages. For each such state, this names the bus that is farthest off.
 */
export function missingCollapseConstraints(
  { flow }: { flow: TupleFlow },
  sizes: Float64Array,
  { point, settings, tuples, guards = [] }: PointResult,
): NonNullable<PointSpec['guards']> {
  const held = new Set(regulatedBuses(flow.study).map(({ bus }) => bus));
  flow.setPoint(point, sizes);
  return tuples.flatMap(({ state, vm }) => {
    const converged = flow.solve(state, settingsInState(settings, state));
    const reference = converged ? flow.vm : state > 0 ? tuples[0].vm : vm.map(() => 1);
    const { lostBuses } = flow.study.states[state];
    let [bus, farthest]: number[] = [-1, SETTINGS.solving.collapse.otherSolution];
    for (let other = 0; other < vm.length; other++) {
      const distance = Math.abs(reference[other] - vm[other]);
      if (distance > farthest && !held.has(other) && !lostBuses.includes(other))
        [bus, farthest] = [other, distance];
    }
    const drop = SETTINGS.solving.collapse.drops.at(
      guards.filter((constraint) => constraint.state === state).length,
    );
    return bus < 0 || drop === undefined ? [] : [{ state, bus, drop }];
  });
}
