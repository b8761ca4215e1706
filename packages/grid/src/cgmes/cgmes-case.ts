import type { Admittance, GridBranch, GridBus } from '../grid.js';
import type { Findings } from '../reading/findings.js';
import { GridDraft } from '../reading/grid-draft.js';
import { GRID_SETTINGS } from '../settings.js';
import { BusNumbers } from './bus-numbers.js';
import type { CimModel, CimObject } from './cim-model.js';
import { isConnected, isInService, terminalsOf } from './terminals.js';

/** A terminal at its bus. */
export interface End {
  terminal: CimObject;
  bus: GridBus;
  /** Connected, and of equipment in service. */
  isOn: boolean;
}

type BusData = Pick<GridBus, 'baseKv' | 'vm' | 'vaDeg' | 'vmMin' | 'vmMax' | 'area' | 'coordinates'>;
export type BranchData = Omit<GridBranch, 'id' | 'from' | 'to' | 'inService' | 'angleMinDeg' | 'angleMaxDeg'>;

/** A model on its way to a grid: what the readers of its equipment share. */
export class CgmesCase {
  readonly draft: GridDraft;
  readonly baseMva = GRID_SETTINGS.cgmes.baseMva;
  /** The buses that SV gives a voltage. */
  readonly solved = new Set<GridBus>();
  readonly nodes = new Map<GridBus, { node: CimObject; terminals: CimObject[] }>();
  /** By terminal, and by node. */
  private readonly buses = new Map<CimObject, GridBus>();
  private readonly numbers = new BusNumbers();

  constructor(
    readonly model: CimModel,
    readonly findings: Findings,
  ) {
    this.draft = new GridDraft(this.baseMva, undefined, findings);
  }

  addBus({ id: mrid, name }: CimObject, data: BusData): GridBus {
    const empty = { loadMw: 0, loadMvar: 0, shuntMw: 0, shuntMvar: 0 };
    const bus: GridBus = { id: this.numbers.next(mrid), name, mrid, type: 'pq', ...empty, ...data };
    this.draft.addBus(bus, undefined);
    return bus;
  }

  attach(bus: GridBus, node: CimObject, terminals: CimObject[]): void {
    this.nodes.set(bus, { node, terminals });
    for (const object of [node, ...terminals]) this.buses.set(object, bus);
  }

  busAt(terminalOrNode: CimObject | undefined): GridBus | undefined {
    return terminalOrNode && this.buses.get(terminalOrNode);
  }

  /** Nothing for a terminal without a node, which TP may leave a disconnected one. */
  end(terminal: CimObject): End | undefined {
    const [bus, equipment] = [this.busAt(terminal), terminal.follow('ConductingEquipment')];
    const isOn = isConnected(terminal) && isInService(equipment);
    if (!bus && isOn) this.findings.count('terminals that are at no node count as open', equipment.name);
    return bus && { terminal, bus, isOn };
  }

  ends(equipment: CimObject, count: number): (End | undefined)[] {
    const terminals = terminalsOf(equipment);
    if (terminals.length < count) equipment.refuse(`has ${terminals.length} of its ${count} terminals`);
    return terminals.slice(0, count).map((terminal) => this.end(terminal));
  }

  /** Each element of these classes that stands at a bus, with its one terminal. */
  *atBuses(kinds: string[]): Generator<[CimObject, End]> {
    for (const equipment of this.model.all(...kinds)) {
      const [end] = this.ends(equipment, 1);
      if (end) yield [equipment, end];
    }
  }

  /** A branch that is open at one end is out of service, but still draws its charging at the other. */
  addBranch(from: Omit<End, 'terminal'> | undefined, to: typeof from, data: BranchData): void {
    const live = [from, to].filter((end) => end?.isOn);
    if (live.length === 1 && live[0]) this.addShunt(live[0].bus, openEnded(data, live[0] === from));
    if (!from || !to) return;
    const ends = [from.bus.id, to.bus.id];
    const id = `${ends.join('-')}-${this.draft.count(`branch ${ends.toSorted()}`)}`;
    const noAngleLimits = { angleMinDeg: -Infinity, angleMaxDeg: Infinity };
    const isLoop = live.length === 2 && from.bus === to.bus;
    if (isLoop) this.addShunt(from.bus, looped(data));
    const inService = live.length === 2 && !isLoop;
    this.draft.addBranch({ id, from: ends[0], to: ends[1], inService, ...data, ...noAngleLimits }, undefined);
  }

  private addShunt(bus: GridBus, { g, b }: Admittance): void {
    bus.shuntMw += g * this.baseMva;
    bus.shuntMvar += b * this.baseMva;
  }
}

function endShunts({ b, fromShunt, toShunt }: BranchData): Admittance[] {
  return [fromShunt, toShunt].map((shunt) => ({ g: shunt?.g ?? 0, b: (shunt?.b ?? 0) + b / 2 }));
}

/** y_near + y_far / (1 + z·y_far), seen through the ratio from the from side. */
function openEnded(branch: BranchData, isFromLive: boolean): Admittance {
  const { r, x, ratio } = branch;
  const [near, far] = isFromLive ? endShunts(branch) : endShunts(branch).reverse();
  const [re, im] = [1 + r * far.g - x * far.b, r * far.b + x * far.g];
  const [size, scale] = [re * re + im * im, isFromLive && ratio ? ratio ** -2 : 1];
  return {
    g: scale * (near.g + (far.g * re + far.b * im) / size),
    b: scale * (near.b + (far.b * re - far.g * im) / size),
  };
}

/** With both ends at one bus, as a bypassed series capacitor has them, the shunts remain. */
function looped(branch: BranchData): Admittance {
  const [from, to] = endShunts(branch);
  return { g: from.g + to.g, b: from.b + to.b };
}
