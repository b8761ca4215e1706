import { isMonitored, type VoltageBand } from '@var/model';
import type { Adjoint } from '../tuple/adjoint.js';
import type { Tuple } from '../tuple/tuple.js';
import { bothSides, type Limit, type LimitGroup, signOf } from './limit.js';

/** (21): the band of every monitored bus. */
export class VoltageLimits implements LimitGroup {
  readonly limits: Limit[];
  private readonly normalBands: Float64Array;
  private readonly contingencyBands: Float64Array;

  constructor(private readonly tuple: Tuple) {
    const { network, limits } = tuple.study;
    const flatten = (bands: VoltageBand[]) =>
      tuple.balance.space.floats(
        bands.flatMap(({ min, max }, bus) =>
          isMonitored(tuple.study, bus) ? [min, max] : [-Infinity, Infinity],
        ),
      );
    this.limits = network.buses.flatMap(({ id }, bus) => bothSides('voltage', String(id), bus));
    this.normalBands = flatten(limits.normalVoltage);
    this.contingencyBands = flatten(limits.contingencyVoltage);
  }

  evaluate(excess: Float64Array): void {
    const { study, state, balance } = this.tuple;
    const { nodeOfBus } = balance.admittances;
    const { vm } = balance.voltages;
    const bands = state === 0 ? this.normalBands : this.contingencyBands;
    const { space } = balance;
    if (space.kernel)
      space.kernel.bandExcess(
        vm.byteOffset,
        nodeOfBus.byteOffset,
        nodeOfBus.length,
        bands.byteOffset,
        space.addressOf(excess),
      );
    else
      for (let bus = 0; bus < nodeOfBus.length; bus++) {
        const magnitude = vm[nodeOfBus[bus]];
        excess[bus << 1] = bands[bus << 1] - magnitude;
        excess[(bus << 1) | 1] = magnitude - bands[(bus << 1) | 1];
      }
    for (const bus of study.states[state].lostBuses) excess.fill(-Infinity, 2 * bus, 2 * bus + 2);
  }

  differentiate(limit: number, adjoint: Adjoint): void {
    adjoint.addMagnitude(this.tuple.balance.admittances.nodeOfBus[limit >> 1], signOf(limit));
  }
}
