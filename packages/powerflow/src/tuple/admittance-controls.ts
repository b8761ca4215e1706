import { susceptanceSign } from '@var/capability';
import type { Control, ShuntChange, StateChanges, Study } from '@var/model';
import type { Admittances } from '../equations/admittances.js';
import { busOfControl } from './bus-of-control.js';

/** Writes the settings of taps, shunts and banks into the admittance matrix, with what a contingency does to the latter two. */
export class AdmittanceControls {
  /** The places of the shunts and banks of each bus, whose susceptances add up. */
  private readonly placesByBus = new Map<number, number[]>();
  /** By place: the share of a shunt's or bank's setting that is in service in this state. */
  readonly shares: Float64Array;
  private readonly changeOfBus = new Map<number, ShuntChange>();

  constructor(
    private readonly study: Study,
    private readonly controls: Control[],
    private readonly admittances: Admittances,
  ) {
    this.shares = new Float64Array(controls.length).fill(1);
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
    this.sumShunts(busOfControl(study, controls[place]), settings);
  }

  /** Makes a contingency's changes of shunts and banks, or undoes them. */
  switchOutage({ shunts = [], asset }: StateChanges, isOut: boolean, settings: Float64Array): void {
    for (const change of shunts) {
      if (isOut) this.changeOfBus.set(change.bus, change);
      else this.changeOfBus.delete(change.bus);
      this.setShare(change.bus, 'shunt', isOut ? change.settingShare : 1, settings);
    }
    if (asset) this.setShare(asset.bus, asset.type, isOut ? 0 : 1, settings);
  }

  private setShare(bus: number, kind: string, share: number, settings: Float64Array): void {
    for (const place of this.placesByBus.get(bus) ?? [])
      if (this.controls[place].kind === kind) this.shares[place] = share;
    this.sumShunts(bus, settings);
  }

  private sumShunts(bus: number, settings: Float64Array): void {
    const change = this.changeOfBus.get(bus);
    let susceptance = change?.b ?? 0;
    for (const place of this.placesByBus.get(bus) ?? [])
      susceptance += susceptanceSign(this.controls[place].kind) * this.shares[place] * settings[place];
    this.admittances.setAddedSusceptance(bus, susceptance, change?.g);
  }
}
