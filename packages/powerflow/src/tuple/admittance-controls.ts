import { susceptanceSign } from '@var/capability';
import type { Control, Study } from '@var/model';
import type { Admittances } from '../equations/admittances.js';
import { busOfControl } from './bus-of-control.js';

/** Writes the settings of taps, shunts and banks into the admittance matrix. */
export class AdmittanceControls {
  /** The places of the shunts and banks of each bus, whose susceptances add up. */
  private readonly placesByBus = new Map<number, number[]>();

  constructor(
    private readonly study: Study,
    private readonly controls: Control[],
    private readonly admittances: Admittances,
  ) {
    controls.forEach((control, place) => {
      if (!susceptanceSign(control.kind)) return;
      const bus = busOfControl(study, control);
      this.placesByBus.set(bus, [...(this.placesByBus.get(bus) ?? []), place]);
    });
  }

  /** After the setting of the tap, shunt or bank at `place` has changed. */
  apply(place: number, settings: Float64Array): void {
    const { study, controls, admittances } = this;
    const { kind, index } = controls[place];
    if (kind === 'tap') {
      for (const branch of study.taps[index].branches) admittances.setRatio(branch, settings[place]);
      return;
    }
    const bus = busOfControl(study, controls[place]);
    let susceptance = 0;
    for (const other of this.placesByBus.get(bus) ?? [])
      susceptance += susceptanceSign(controls[other].kind) * settings[other];
    admittances.setAddedSusceptance(bus, susceptance);
  }
}
