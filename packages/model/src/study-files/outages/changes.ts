import type { DispatchShare, GridBus, PowerEvent, ShuntEvent } from '@var/grid';
import { listed, quote } from '@var/text';
import type { StudyContent } from '../../stages/source.js';
import type { PowerChange, ShuntChange, StateChanges, Taker } from '../../state-changes.js';
import { type Elements, isMiss, type Miss } from '../elements.js';
import { isNamedBy, type ShuntDevice, shuntChange, shuntDevices } from './shunt-changes.js';

type Report = (miss: Miss) => void;

/** Turns events of shunts, loads and generation, which are by number and in MW, into the changes of a state. */
export class ChangeReader {
  private readonly gridBuses: Map<number, GridBus>;
  private readonly controlled: Set<number>;
  private readonly withGenerators: Set<number>;
  /** A DEFAULT DISPATCH serves many events. */
  private readonly takersOf = new Map<DispatchShare[], Taker[]>();

  constructor(
    private readonly elements: Elements,
    content: Pick<StudyContent, 'shunts'>,
  ) {
    this.gridBuses = new Map(elements.grid.buses.map((bus) => [bus.id, bus]));
    this.controlled = new Set(content.shunts.map(({ bus }) => bus));
    this.withGenerators = new Set(elements.grid.generators.map(({ bus }) => bus));
  }

  shuntsAt(bus: number): ShuntDevice[] {
    return shuntDevices(this.gridBus(bus), this.controlled.has(bus));
  }

  /** Nothing if no event finds its element; `report` hears of each that does not. */
  read(
    { shunts = [], changes = [] }: { shunts?: ShuntEvent[]; changes?: PowerEvent[] },
    report: Report,
  ): StateChanges | undefined {
    const shuntChanges = [...new Set(shunts.map(({ bus }) => bus))].flatMap((id) =>
      this.readShunts(
        id,
        shunts.filter(({ bus }) => bus === id),
        report,
      ),
    );
    // An element that is named twice goes out once.
    const keys = changes.map((event, place) =>
      event.kind === 'load-outage' ? `${event.bus} ${event.id}` : place,
    );
    const isWhole = (bus: number) => keys.includes(`${bus} undefined`);
    const power = changes.flatMap((event, place) => {
      if (
        keys.indexOf(keys[place]) < place ||
        (event.kind === 'load-outage' && event.id && isWhole(event.bus))
      )
        return [];
      const change = this.readPower(event, report);
      return change ? { ...change, ...(event.dispatch && { takers: this.takers(event.dispatch) }) } : [];
    });
    if (shuntChanges.length + power.length === 0) return undefined;
    return { ...(shuntChanges.length > 0 && { shunts: shuntChanges }), ...(power.length > 0 && { power }) };
  }

  private gridBus(bus: number): GridBus {
    return this.gridBuses.get(this.elements.network.buses[bus].id) as GridBus;
  }

  private bus(id: number, report: Report): number | undefined {
    const found = this.elements.findBus(id);
    if (!isMiss(found)) return found;
    report(found);
  }

  private readShunts(id: number, events: ShuntEvent[], report: Report): ShuntChange | [] {
    const bus = this.bus(id, report);
    if (bus === undefined) return [];
    const devices = this.shuntsAt(bus);
    const effective = events.filter((event) => {
      if (event.addMvar !== 0 || devices.some((device) => isNamedBy(device, event))) return true;
      const labels =
        event.kind === 'fixed'
          ? (this.gridBus(bus).fixedShunts ?? [])
          : devices.filter(({ kind }) => kind === 'switched');
      const isUnknown =
        event.kind === 'fixed' &&
        event.id !== undefined &&
        !labels.some((part) => sameLabel(part.id, event.id));
      report(
        isUnknown
          ? noSuchPart('fixed shunt', id, event.id, labels)
          : { isIdle: true, message: `bus ${id} has no shunt in service` },
      );
      return false;
    });
    const { baseMva } = this.elements.network;
    return effective.length > 0
      ? shuntChange(devices, effective, { bus, isControlled: this.controlled.has(bus), baseMva })
      : [];
  }

  private readPower(event: PowerEvent, report: Report): PowerChange | undefined {
    const { elements } = this;
    if (event.kind === 'loss') {
      const found = (one: number | number[] | Miss) => (isMiss(one) ? [] : [one].flat());
      const [bus] = event.bus === undefined ? [] : found(elements.findBus(event.bus));
      const generators = event.generators.flatMap((id) => found(elements.findGenerators(id)));
      return generators.length > 0 || bus !== undefined
        ? { kind: 'loss', generators, ...(bus !== undefined && { bus }) }
        : undefined;
    }
    const bus = this.bus(event.bus, report);
    if (bus === undefined) return undefined;
    if (event.kind === 'load-outage') return this.loadOutage(bus, event.id, report);
    const { kind, part, keep, add } = event;
    const toBus = event.toBus === undefined ? undefined : this.bus(event.toBus, report);
    for (const id of kind === 'generation' ? [event.bus, event.toBus ?? event.bus] : []) {
      const units = elements.findGenerators(String(id));
      if (isMiss(units)) return void report(units);
    }
    return {
      kind,
      bus,
      part,
      keep,
      add: add / elements.network.baseMva,
      ...(toBus !== undefined && { toBus }),
    };
  }

  /** A file that has only the bus's total has one load there, whatever its label. */
  private loadOutage(bus: number, id: string | undefined, report: Report): PowerChange | undefined {
    const { loads, loadMw, loadMvar, id: number } = this.gridBus(bus);
    if (id === undefined || !loads) return { kind: 'load-outage', bus, pShare: 1, qShare: 1 };
    const part = loads.find((load) => sameLabel(load.id, id));
    if (!part) return void report(noSuchPart('load', number, id, loads));
    const live = loads.filter(({ mw, mvar }) => mw !== 0 || mvar !== 0);
    if (live.length > 0 && !live.includes(part))
      return void report({ isIdle: true, message: `load ${id} at bus ${number} is not in service` });
    const even = 1 / Math.max(1, live.length);
    const pShare = loadMw === 0 ? even : part.mw / loadMw;
    return { kind: 'load-outage', bus, pShare, qShare: loadMvar === 0 ? pShare : part.mvar / loadMvar };
  }

  private takers(shares: DispatchShare[]): Taker[] {
    const takers =
      this.takersOf.get(shares) ??
      shares.flatMap(({ buses: ids, isSubsystem, weight }) => {
        const isLoad = !isSubsystem && !this.withGenerators.has(ids[0]);
        const buses = ids
          .filter((id) => isLoad || this.withGenerators.has(id))
          .flatMap((id) => this.bus(id, () => {}) ?? []);
        return buses.length > 0 ? { buses, isLoad, weight } : [];
      });
    this.takersOf.set(shares, takers);
    return takers;
  }
}

const sameLabel = (label: string, other = '') => label.toUpperCase() === other.toUpperCase();

function noSuchPart(noun: string, bus: number, id = '', parts: { id: string }[]): Miss {
  const advice = parts.length > 0 ? `; it has ${listed(parts.map((part) => quote(part.id)))}` : '';
  return { isIdle: false, message: `bus ${bus} has no ${noun} ${quote(id)}${advice}` };
}
