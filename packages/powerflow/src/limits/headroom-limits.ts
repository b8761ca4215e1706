import type { Adjoint } from '../tuple/adjoint.js';
import type { Participation } from '../tuple/participation.js';
import type { Tuple } from '../tuple/tuple.js';
import { bothSides, type Limit, type LimitGroup, signOf } from './limit.js';

/** (14) where the balance is distributed: the mismatch of each island, within the headroom of its running units. */
export class HeadroomLimits implements LimitGroup {
  readonly limits: Limit[];

  constructor(
    { study }: Tuple,
    private readonly participation: Participation,
  ) {
    const { buses, generators } = study.network;
    const { slackGenerators } = study.states[0];
    this.limits = slackGenerators.flatMap((unit) => {
      const { bus } = generators[unit];
      const element =
        slackGenerators.length > 1 ? `all units in the island of bus ${buses[bus].id}` : 'all units';
      return bothSides('slack', element, bus, study.limits.enforceSlackPower);
    });
  }

  evaluate(excess: Float64Array): void {
    const { power, roomUp, roomDown } = this.participation;
    for (let island = 0; island < power.length; island++) {
      excess[2 * island] = -power[island] - roomDown[island];
      excess[2 * island + 1] = power[island] - roomUp[island];
    }
  }

  differentiate(limit: number, adjoint: Adjoint): void {
    adjoint.addSharedPower(limit >> 1, signOf(limit));
  }
}
