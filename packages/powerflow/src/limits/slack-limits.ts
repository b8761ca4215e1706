import type { Adjoint } from '../tuple/adjoint.js';
import type { Tuple } from '../tuple/tuple.js';
import { bothSides, type Limit, type LimitGroup, signOf } from './limit.js';

/** The range of a slack that is off, with no unit to take over. */
const OFF = { pMin: 0, pMax: 0 };

/** (14): the active power of each generator that takes the mismatch in some state. */
export class SlackLimits implements LimitGroup {
  readonly limits: Limit[];
  private readonly units: number[];

  constructor(private readonly tuple: Tuple) {
    const { network, states, limits } = tuple.study;
    const mayBeOff = tuple.study.commitment || tuple.study.offAtZero;
    const slacks = mayBeOff ? network.generators.keys() : states.flatMap((state) => state.slackGenerators);
    this.units = [...new Set(slacks)];
    this.limits = this.units.flatMap((unit) => {
      const { id, bus } = network.generators[unit];
      return bothSides('slack', id, bus, limits.enforceSlackPower);
    });
  }

  evaluate(excess: Float64Array): void {
    const { tuple, units } = this;
    for (let k = 0; k < units.length; k++) {
      const { pMin, pMax } = tuple.running[units[k]] ? tuple.study.network.generators[units[k]] : OFF;
      const applies = tuple.isSlack(units[k]);
      const p = tuple.activePower(units[k]);
      excess[2 * k] = applies ? pMin - p : -Infinity;
      excess[2 * k + 1] = applies ? p - pMax : -Infinity;
    }
  }

  differentiate(limit: number, adjoint: Adjoint): void {
    adjoint.addActivePower(this.units[limit >> 1], signOf(limit));
  }
}
