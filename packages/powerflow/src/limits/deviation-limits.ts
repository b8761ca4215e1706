import { isMonitored } from '@var/model';
import type { Voltages } from '../equations/voltages.js';
import type { Adjoint } from '../tuple/adjoint.js';
import type { Tuple } from '../tuple/tuple.js';
import { bothSides, type Limit, type LimitGroup, signOf } from './limit.js';

/** How far a contingency moves the voltage of each monitored bus. Side `min` is a fall, and `max` a rise. */
export class DeviationLimits implements LimitGroup {
  readonly limits: Limit[];
  private readonly buses: Int32Array;

  /** `normal` gives the voltages of normal operation, if it has a solution. */
  constructor(
    private readonly tuple: Tuple,
    private readonly normal: () => Voltages | undefined,
  ) {
    const { study } = tuple;
    const { buses } = study.network;
    const applies = study.limits.voltageDeviation !== undefined;
    this.buses = Int32Array.from(buses.keys()).filter((bus) => applies && isMonitored(study, bus));
    this.limits = [...this.buses].flatMap((bus) => bothSides('deviation', String(buses[bus].id), bus));
  }

  evaluate(excess: Float64Array): void {
    const { buses } = this;
    const { state, balance, study, lost } = this.tuple;
    const before = state > 0 ? this.normal()?.vm : undefined;
    if (!before) {
      excess.fill(-Infinity);
      return;
    }
    const { nodeOfBus } = balance.admittances;
    const { vm } = balance.voltages;
    const allowed = study.limits.voltageDeviation ?? Infinity;
    for (let k = 0; k < buses.length; k++) {
      const node = nodeOfBus[buses[k]];
      const bound = lost[buses[k]] ? Infinity : allowed;
      excess[k << 1] = before[node] - vm[node] - bound;
      excess[(k << 1) | 1] = vm[node] - before[node] - bound;
    }
  }

  /** Only the part of this state. That of normal operation needs an adjoint of its own. */
  differentiate(limit: number, adjoint: Adjoint): void {
    adjoint.addMagnitude(this.tuple.balance.admittances.nodeOfBus[this.buses[limit >> 1]], signOf(limit));
  }
}
