import {
  buildNetwork,
  type Grid,
  type GridBranch,
  type GridBus,
  type GridGenerator,
  type Network,
} from '@var/model';

export function bus(id: number, type: GridBus['type'], rest: Partial<GridBus> = {}): GridBus {
  const plain = { loadMw: 0, loadMvar: 0, shuntMw: 0, shuntMvar: 0, vm: 1, vaDeg: 0 };
  return { id, type, ...plain, vmMin: 0.9, vmMax: 1.1, baseKv: 220, ...rest };
}

/** `id` is `bus-unit`. */
export function unit(id: string, rest: Partial<GridGenerator> = {}): GridGenerator {
  const powers = { pMw: 0, pMinMw: 0, pMaxMw: 300, qMvar: 0, qMinMvar: -100, qMaxMvar: 100 };
  return { id, bus: Number.parseInt(id, 10), inService: true, ...powers, vmSet: 1, ratingMva: 250, ...rest };
}

/** `id` is `from-to-circuit`. */
export function branch(id: string, rest: Partial<GridBranch> = {}): GridBranch {
  const [from, to] = id.split('-').map(Number);
  const limits = { rateMva: 0, angleMinDeg: -Infinity, angleMaxDeg: Infinity };
  return { id, from, to, inService: true, r: 0, x: 0.1, b: 0, ratio: 0, shiftDeg: 0, ...limits, ...rest };
}

export function networkOf(buses: GridBus[], generators: GridGenerator[], branches: GridBranch[]): Network {
  const grid: Grid = { baseMva: 100, buses, generators, branches, fixedInjections: [] };
  return buildNetwork(grid).network;
}
