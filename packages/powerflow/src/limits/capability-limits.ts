import type { Adjoint } from '../tuple/adjoint.js';
import type { Tuple } from '../tuple/tuple.js';
import { bothSides, type Limit, type LimitGroup, signOf } from './limit.js';
import { ReactiveSource } from './reactive-source.js';

/** (26)–(30) of the units and plants whose reactive power is a setting. A constant limit is that setting's range. */
export class CapabilityLimits implements LimitGroup {
  readonly limits: Limit[] = [];
  private readonly devices: { source: ReactiveSource; place: number }[] = [];

  constructor(private readonly tuple: Tuple) {
    const { units, renewables, network } = tuple.study;
    const add = (source: ReactiveSource, place: number, element: string) => {
      this.devices.push({ source, place });
      this.limits.push(...bothSides('reactive', element, source.bus));
    };
    tuple.controls.forEach(({ kind, index }, place) => {
      if (kind === 'generator-q' && units[index].machine)
        add(new ReactiveSource(tuple, 'generator', index), place, network.generators[index].id);
      if (kind === 'renewable-q' && renewables[index].converter)
        add(new ReactiveSource(tuple, 'renewable', index), place, renewables[index].name);
    });
  }

  evaluate(excess: Float64Array): void {
    for (let k = 0; k < this.devices.length; k++) {
      const { source, place } = this.devices[k];
      const q = this.tuple.settings[place];
      const runs = source.update();
      excess[2 * k] = runs ? source.min - q : -Infinity;
      excess[2 * k + 1] = runs ? q - source.max : -Infinity;
    }
  }

  differentiate(limit: number, adjoint: Adjoint): void {
    const { source, place } = this.devices[limit >> 1];
    adjoint.addSetting(place, signOf(limit));
    source.differentiate(signOf(limit), adjoint);
  }
}
