import {
  type Control,
  type ControlKind,
  dispatchAfter,
  dispatchAt,
  holdsVoltage,
  listControls,
  type State,
  type Study,
} from '@var/model';
import { Balance } from '../equations/balance.js';

/** The sign with which a setting adds to the susceptance of its bus. */
export const SUSCEPTANCE_SIGN: Partial<Record<ControlKind, number>> = { shunt: 1, capacitor: 1, reactor: -1 };

/**
 * Writes one tuple of a study, with its sizes and settings, into a power balance. It touches only what
 * differs from the tuple before, and computes that afresh, so the balance is the same whatever came before.
 */
export class Tuple {
  readonly controls: Control[];
  readonly balance: Balance;
  /** The node at which each control acts; −1 for a tap. */
  readonly nodeOfControl: Int32Array;
  readonly sizes: Float64Array;
  readonly settings: Float64Array;
  point = -1;
  state = 0;
  /** By generator: 1 if it runs in this state, and its active power before the slack takes the mismatch. */
  readonly running: Uint8Array;
  dispatch: Float64Array = new Float64Array(0);
  private normalDispatch = this.dispatch;
  private isScheduleStale = true;
  private readonly places = new Map<string, number>();
  private readonly voltageControls: number[] = [];
  private readonly reactiveControls: number[] = [];
  private readonly susceptanceControlsByBus = new Map<number, number[]>();

  constructor(readonly study: Study) {
    this.controls = listControls(study);
    this.balance = new Balance(study.network);
    this.sizes = new Float64Array(study.candidates.length);
    this.settings = new Float64Array(this.controls.length).fill(Number.NaN);
    this.running = new Uint8Array(study.network.generators.length);
    this.nodeOfControl = new Int32Array(this.controls.length).fill(-1);
    this.controls.forEach((control, place) => {
      this.places.set(`${control.kind} ${control.index}`, place);
      if (control.kind === 'tap') return;
      const bus = busOfControl(study, control);
      this.nodeOfControl[place] = this.balance.admittances.nodeOfBus[bus];
      if (control.kind === 'voltage') this.voltageControls.push(place);
      else if (!SUSCEPTANCE_SIGN[control.kind]) this.reactiveControls.push(place);
      else this.susceptanceControlsByBus.set(bus, [...(this.susceptanceControlsByBus.get(bus) ?? []), place]);
    });
  }

  /** The place of an element's control among the settings, or −1. */
  placeOf(kind: ControlKind, index: number): number {
    return this.places.get(`${kind} ${index}`) ?? -1;
  }

  setPoint(point: number, sizes: Float64Array): void {
    if (point !== this.point) this.normalDispatch = dispatchAt(this.study, point);
    this.point = point;
    this.sizes.set(sizes);
    this.isScheduleStale = true;
  }

  enter(state: number, settings: Float64Array): void {
    if (state !== this.state) {
      this.switchOutage(this.state, false);
      this.switchOutage(state, true);
      this.state = state;
    }
    for (let place = 0; place < settings.length; place++) {
      if (settings[place] === this.settings[place]) continue;
      this.settings[place] = settings[place];
      this.applySetting(place);
    }
    if (!this.isScheduleStale) return;
    this.assignRoles();
    this.schedule();
    this.isScheduleStale = false;
  }

  /** Puts the buses that hold their voltage at their settings. */
  holdVoltages(): void {
    const { voltages, free } = this.balance;
    for (const place of this.voltageControls) {
      const node = this.nodeOfControl[place];
      if (free[2 * node + 1] || this.isLost(this.controls[place].index)) continue;
      voltages.setMagnitude(node, this.settings[place]);
    }
  }

  /** A generator's active power in the solved balance. */
  activePower(generator: number): number {
    if (!this.running[generator]) return 0;
    const node = this.balance.admittances.nodeOfBus[this.study.network.generators[generator].bus];
    return this.dispatch[generator] + (this.isSlack(generator) ? this.balance.shortfall(2 * node) : 0);
  }

  isSlack(generator: number): boolean {
    return this.running[generator] === 1 && this.study.states[this.state].slackGenerators.includes(generator);
  }

  isLost(bus: number): boolean {
    return this.study.states[this.state].lostBuses.includes(bus);
  }

  private switchOutage(state: number, isOut: boolean): void {
    const outage = this.study.states[state];
    for (const branch of outage.outBranches) this.balance.admittances.setOut(branch, isOut);
    if (losesPower(outage)) this.isScheduleStale = true;
  }

  private applySetting(place: number): void {
    const { study, controls, settings } = this;
    const { admittances } = this.balance;
    const { kind, index } = controls[place];
    if (kind === 'voltage') return;
    if (kind === 'generator-q' || kind === 'renewable-q') this.isScheduleStale = true;
    else if (kind === 'tap') {
      for (const branch of study.taps[index].branches) admittances.setRatio(branch, settings[place]);
    } else {
      const bus = busOfControl(study, controls[place]);
      let susceptance = 0;
      for (const other of this.susceptanceControlsByBus.get(bus) ?? [])
        susceptance += (SUSCEPTANCE_SIGN[controls[other].kind] ?? 0) * settings[other];
      admittances.setAddedSusceptance(bus, susceptance);
    }
  }

  /** Which units run, and which angles and magnitudes are held. A lost bus holds both, and so drops out. */
  private assignRoles(): void {
    const { running, sizes } = this;
    const { free } = this.balance;
    const { nodeOfBus } = this.balance.admittances;
    const { network, units, candidates, states } = this.study;
    const { outGenerators, lostBuses, slackGenerators } = states[this.state];
    running.fill(1);
    for (const unit of outGenerators) running[unit] = 0;
    free.fill(1);
    for (let unit = 0; unit < units.length; unit++) {
      if (running[unit] && units[unit].regulating) free[2 * nodeOfBus[network.generators[unit].bus] + 1] = 0;
    }
    for (let k = 0; k < candidates.length; k++) {
      if (holdsVoltage(candidates[k], sizes[k])) free[2 * nodeOfBus[candidates[k].bus] + 1] = 0;
    }
    for (const unit of slackGenerators) free[2 * nodeOfBus[network.generators[unit].bus]] = 0;
    for (const bus of lostBuses) free.fill(0, 2 * nodeOfBus[bus], 2 * nodeOfBus[bus] + 2);
  }

  private schedule(): void {
    const { study, running } = this;
    const { scheduled } = this.balance;
    const { nodeOfBus } = this.balance.admittances;
    const { buses, generators } = study.network;
    const { loadFactor, renewableP } = study.points[this.point];
    this.dispatch = dispatchAfter(study, this.point, this.state, this.normalDispatch);
    for (let bus = 0; bus < buses.length; bus++) {
      const { pLoad, qLoad, pFixed, qFixed } = buses[bus];
      scheduled[2 * nodeOfBus[bus]] = pFixed - loadFactor * pLoad;
      scheduled[2 * nodeOfBus[bus] + 1] = qFixed - loadFactor * qLoad;
    }
    for (let unit = 0; unit < generators.length; unit++) {
      if (running[unit]) scheduled[2 * nodeOfBus[generators[unit].bus]] += this.dispatch[unit];
    }
    for (let plant = 0; plant < renewableP.length; plant++)
      scheduled[2 * nodeOfBus[study.renewables[plant].bus]] += renewableP[plant];
    for (const place of this.reactiveControls) {
      if (this.injectsReactive(place)) scheduled[2 * this.nodeOfControl[place] + 1] += this.settings[place];
    }
  }

  /** Whether a setting is the reactive power of a plant, or of a unit that runs. */
  injectsReactive(place: number): boolean {
    const { kind, index } = this.controls[place];
    return kind === 'renewable-q' || (kind === 'generator-q' && this.running[index] === 1);
  }
}

/** Whether an outage changes injections and what is held, beside admittances. */
export function losesPower({ outGenerators, lostBuses }: State): boolean {
  return outGenerators.length > 0 || lostBuses.length > 0;
}

/** The bus at which a control acts; a tap's from bus. */
export function busOfControl(study: Study, { kind, index }: Control): number {
  switch (kind) {
    case 'voltage':
      return index;
    case 'generator-q':
      return study.network.generators[index].bus;
    case 'shunt':
      return study.shunts[index].bus;
    case 'tap':
      return study.network.branches[study.taps[index].branches[0]].from;
    case 'renewable-q':
      return study.renewables[index].bus;
    default:
      return study.candidates[index].bus;
  }
}
