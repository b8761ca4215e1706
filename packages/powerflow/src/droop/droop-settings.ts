import { susceptanceSign } from '@var/capability';
import { clamp, isMonitored, type Study, topOf } from '@var/model';
import { initialSettings } from '../check-settings.js';
import { SharedMismatch } from '../outer-loops/shared-mismatch.js';
import { SETTINGS } from '../settings.js';
import { busOfControl } from '../tuple/bus-of-control.js';
import { partsOf, type TupleParts } from '../tuple/parts.js';
import { DroopLoop, type DroopSource } from './droop-loop.js';

const { droop: DROOP } = SETTINGS;

/**
 * Settings for an operating point that has none to start from. One power flow puts every unit, shunt, bank and
 * converter on a voltage droop, so that they share the reactive power and keep reserves on both sides. The
 * references then rise together, until some buses leave their band. No contingency is looked at.
 */
export class DroopSettings {
  private readonly parts: TupleParts;
  private readonly loop: DroopLoop;
  private readonly monitored: number[];

  constructor(private readonly study: Study) {
    this.parts = partsOf(study, {});
    const { balance } = this.parts.tuple;
    this.loop = new DroopLoop(balance);
    const sharing = balance.loops.filter((loop) => loop instanceof SharedMismatch);
    balance.loops.splice(0, Infinity, this.loop, ...sharing);
    this.monitored = [...study.network.buses.keys()].filter((bus) => isMonitored(study, bus));
  }

  /** Banks are not on whole steps. Nothing if no reference gives a solution. */
  find(point: number, sizes: Float64Array): Float64Array | undefined {
    const { loop, study } = this;
    const { tuple } = this.parts;
    const { controls, balance } = tuple;
    const isSource = (place: number) => !['voltage', 'tap'].includes(controls[place].kind);
    const fixed = initialSettings(study).map((value, place) => (isSource(place) ? 0 : value));
    tuple.setPoint(point, sizes);
    tuple.enter(0, fixed, []);
    const sources = controls.map((_, place) => this.sourceAt(place, sizes));
    loop.sources = sources.filter((source) => source !== undefined);
    for (let node = 0; node < balance.size; node++) balance.free[2 * node + 1] = 1;

    let found: Float64Array | undefined;
    for (const shift of DROOP.shifts) {
      loop.shift = shift;
      const isSolved = found ? this.parts.solver.newton.solveLimited(DROOP.mismatch) : this.solveCold();
      if (found && (!isSolved || this.isTooHigh())) break;
      if (!isSolved) continue;
      found = fixed.map((value, place) => {
        const [source, control] = [sources[place], controls[place]];
        const vm = balance.voltages.vm[tuple.nodeOfControl[place]];
        const wanted = control.kind === 'voltage' ? vm : source ? loop.outputOf(source) : value;
        return clamp(wanted, control.min, topOf(control, sizes));
      });
    }
    return found;
  }

  private solveCold(): boolean {
    const { loop } = this;
    const { balance } = this.parts.tuple;
    const { newton } = this.parts.solver;
    balance.voltages.copy(balance.initialVoltages);
    for (const each of balance.loops) each.start('cold');
    return DROOP.flattenings.every((flattening) => {
      loop.flattening = flattening;
      return newton.solveLimited(DROOP.mismatch);
    });
  }

  private isTooHigh(): boolean {
    const { voltages, admittances } = this.parts.tuple.balance;
    const { normalVoltage } = this.study.limits;
    const above = this.monitored.filter(
      (bus) => voltages.vm[admittances.nodeOfBus[bus]] > normalVoltage[bus].max,
    );
    return above.length > DROOP.shareAboveBand * this.monitored.length;
  }

  private sourceAt(place: number, sizes: Float64Array): DroopSource | undefined {
    const { tuple, regulation } = this.parts;
    const control = tuple.controls[place];
    const sign = susceptanceSign(control.kind);
    const onRange = (least: number, most: number, reference: number, width: number) => {
      const [min, max] = [least, most].map((end) => clamp(end, -DROOP.widestRange, DROOP.widestRange));
      const node = tuple.nodeOfControl[place];
      return max > min
        ? { node, middle: (min + max) / 2, half: (max - min) / 2, reference, width, sign }
        : undefined;
    };
    if (control.kind === 'voltage') {
      if (!tuple.regulates[place]) return undefined;
      tuple.balance.voltages.setMagnitude(tuple.nodeOfControl[place], 1);
      regulation.update(place);
      const reference = Math.max(control.max - DROOP.units.belowTop, (control.min + control.max) / 2);
      return onRange(regulation.min[place], regulation.max[place], reference, DROOP.units.width);
    }
    if (sign === 0 && !tuple.injectsReactive(place)) return undefined;
    const band = this.study.limits.normalVoltage[busOfControl(this.study, control)];
    const reference = Math.max(band.max - DROOP.others.belowTop, (band.min + band.max) / 2);
    return onRange(control.min, topOf(control, sizes), reference, (sign || 1) * DROOP.others.width);
  }
}
