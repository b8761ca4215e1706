import { isMonitored } from '@var/model';
import type { Voltages } from '../equations/voltages.js';
import type { Adjoint } from '../tuple/adjoint.js';
import type { Tuple } from '../tuple/tuple.js';
import { bothSides, type Limit, type LimitGroup, signOf } from './limit.js';

/** How far a contingency moves the voltage of each monitored bus. Side `min` is a fall, and `max` a rise. */
export class DeviationLimits implements LimitGroup {
  readonly limits: Limit[];
  private readonly nodes: Int32Array;
  /** By bus: its place among `nodes`, or −1. */
  private readonly placeOfBus: Int32Array;
  /** By limit, where buses have their own: how much more it allows than the least. */
  private readonly allowances: Float64Array;

  /** `normal` gives the voltages of normal operation, if it has a solution. */
  constructor(
    private readonly tuple: Tuple,
    private readonly normal: () => Voltages | undefined,
  ) {
    const { study, balance } = tuple;
    const { buses } = study.network;
    const applies = study.limits.voltageDeviation !== undefined;
    const monitored = [...buses.keys()].filter((bus) => applies && isMonitored(study, bus));
    this.nodes = balance.space.integers(monitored.map((bus) => balance.admittances.nodeOfBus[bus]));
    this.placeOfBus = new Int32Array(buses.length).fill(-1);
    for (const [place, bus] of monitored.entries()) this.placeOfBus[bus] = place;
    const { busDeviations, voltageDeviation = 0 } = study.limits;
    const own = busDeviations
      ? monitored.flatMap((bus) => [busDeviations[bus].drop, busDeviations[bus].rise])
      : [];
    this.allowances = Float64Array.from(own, (allowed) => allowed - voltageDeviation);
    this.limits = monitored.flatMap((bus) => bothSides('deviation', String(buses[bus].id), bus));
  }

  evaluate(excess: Float64Array): void {
    const { nodes, placeOfBus } = this;
    const { state, balance, study } = this.tuple;
    const before = state > 0 ? this.normal()?.vm : undefined;
    if (!before) {
      excess.fill(-Infinity);
      return;
    }
    const { space } = balance;
    const { vm } = balance.voltages;
    const allowed = study.limits.voltageDeviation ?? Infinity;
    if (space.kernel)
      space.kernel.deviationExcess(
        vm.byteOffset,
        space.addressOf(before),
        nodes.byteOffset,
        nodes.length,
        allowed,
        space.addressOf(excess),
      );
    else
      for (let k = 0; k < nodes.length; k++) {
        excess[k << 1] = before[nodes[k]] - vm[nodes[k]] - allowed;
        excess[(k << 1) | 1] = vm[nodes[k]] - before[nodes[k]] - allowed;
      }
    for (let k = 0; k < this.allowances.length; k++) excess[k] -= this.allowances[k];
    for (const bus of study.states[state].lostBuses)
      if (placeOfBus[bus] >= 0) excess.fill(-Infinity, 2 * placeOfBus[bus], 2 * placeOfBus[bus] + 2);
  }

  /** Only the part of this state. That of normal operation needs an adjoint of its own. */
  differentiate(limit: number, adjoint: Adjoint): void {
    adjoint.addMagnitude(this.nodes[limit >> 1], signOf(limit));
  }
}
