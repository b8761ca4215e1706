import type { Fault } from '@var/text';
import { attachControls } from './attach-controls.js';
import type { Admittance, Grid, GridBranch, GridBus, GridGenerator, Identity } from './grid.js';
import { append } from './groups.js';
import type { Branch, Bus, Generator, Network } from './network.js';
import { Findings } from './reading/findings.js';
import { GRID_SETTINGS } from './settings.js';

const RADIANS_PER_DEGREE = Math.PI / 180;

/** The units in service at each bus that has any, by bus number. */
type UnitsByBus = Map<number, GridGenerator[]>;

/**
 * The energised part of a grid, in p.u., with the bus types and set points that MATPOWER's power flow
 * gives it. `slackBus` replaces the slack of its island; `fileName` goes into the messages.
 */
export function buildNetwork(
  grid: Grid,
  options: { slackBus?: number; fileName?: string } = {},
): { network: Network; warnings: Fault[] } {
  const findings = new Findings(options.fileName);
  const { baseMva } = grid;
  const connected = connectedElements(grid, findings);
  const units: UnitsByBus = new Map();
  for (const unit of connected.generators) append(units, unit.bus, unit);
  checkSlackBus(options.slackBus, grid, units, findings);

  const islands = energisedIslands(connected, units, findings);
  const busById = new Map<number, Bus>();
  islands.forEach((members, island) => {
    const buses = members.map((bus) => toBus(bus, island, units.get(bus.id), baseMva, findings));
    chooseSlack(buses, units, options.slackBus, findings);
    for (const bus of buses) busById.set(bus.id, bus);
  });
  const buses = grid.buses.flatMap(({ id }) => busById.get(id) ?? []);
  for (const bus of buses) if (bus.type !== 'pq') bus.vm = setPoint(units.get(bus.id) ?? [], findings);
  for (const { bus: id, pMw, qMvar } of grid.fixedInjections) {
    const bus = busById.get(id);
    if (!bus) continue;
    bus.pFixed += pMw / baseMva;
    bus.qFixed += qMvar / baseMva;
  }

  const indexById = new Map(buses.map(({ id }, index) => [id, index]));
  const indexOf = (id: number) => indexById.get(id) as number;
  const generators = connected.generators.map((unit) =>
    toGenerator(unit, indexOf(unit.bus), buses[indexOf(unit.bus)], baseMva, findings),
  );
  const branches = connected.branches
    .filter(({ from }) => busById.has(from))
    .map((branch) => toBranch(branch, indexOf, baseMva, findings));
  const network = { baseMva, buses, generators, branches };
  attachControls(network, connected, findings);
  checkFinite(network, findings);
  return { network, warnings: findings.warnings };
}

/** Absurd values in a file can overflow on their way to p.u., and a grid made in memory can hold anything. */
function checkFinite({ buses, generators, branches }: Network, findings: Findings): void {
  const check = (kind: string, id: string | number, values: number[]) => {
    if (!values.every(Number.isFinite))
      findings.refuse(`${kind} ${id} has a value that is not finite in p.u.`);
  };
  for (const { id, pLoad, qLoad, pFixed, qFixed, shunt, vm, va } of buses)
    check('bus', id, [pLoad, qLoad, pFixed, qFixed, shunt.g, shunt.b, vm, va]);
  for (const { id, p, q } of generators) check('generator', id, [p, q]);
  for (const { id, series, fromShunt, toShunt, ratio, shift } of branches)
    check('branch', id, [
      series.g,
      series.b,
      fromShunt.g,
      fromShunt.b,
      toShunt.g,
      toShunt.b,
      ratio ** -2,
      shift,
    ]);
}

/** Leaves out what is switched off, and isolated buses with all that touches them. */
function connectedElements(grid: Grid, findings: Findings): Grid {
  const types = new Map<number, GridBus['type']>();
  for (const { id, type } of grid.buses) {
    if (types.has(id)) findings.refuse(`bus ${id} is defined twice`);
    types.set(id, type);
  }
  const isConnected = (element: string, inService: boolean, ends: number[]) => {
    for (const id of ends)
      if (!types.has(id)) findings.refuse(`${element} is at bus ${id}, which does not exist`);
    const isCutOff = ends.some((id) => types.get(id) === 'isolated');
    if (inService && isCutOff) findings.count('elements in service at an isolated bus are left out', element);
    return inService && !isCutOff;
  };
  return {
    ...grid,
    buses: grid.buses.filter(({ type }) => type !== 'isolated'),
    generators: grid.generators.filter((unit) =>
      isConnected(`generator ${unit.id}`, unit.inService, [unit.bus]),
    ),
    branches: grid.branches.filter(({ id, inService, from, to }) =>
      isConnected(`branch ${id}`, inService, [from, to]),
    ),
  };
}

function checkSlackBus(
  slackBus: number | undefined,
  grid: Grid,
  units: UnitsByBus,
  findings: Findings,
): void {
  if (slackBus === undefined || units.has(slackBus)) return;
  const exists = grid.buses.some(({ id }) => id === slackBus);
  findings.refuse(`the slack bus ${slackBus} ${exists ? 'has no generator in service' : 'does not exist'}`);
}

/** The connected components that have a generator, in the order of their first bus. */
function energisedIslands({ buses, branches }: Grid, units: UnitsByBus, findings: Findings): GridBus[][] {
  const neighbours = new Map<number, number[]>();
  for (const { from, to } of branches) {
    append(neighbours, from, to);
    append(neighbours, to, from);
  }
  const rootOf = new Map<number, number>();
  const components = new Map<number, GridBus[]>();
  for (const bus of buses) {
    const root = rootOf.get(bus.id) ?? bus.id;
    const waiting = [bus.id];
    for (const id of waiting) {
      if (rootOf.has(id)) continue;
      rootOf.set(id, root);
      for (const next of neighbours.get(id) ?? []) waiting.push(next);
    }
    append(components, root, bus);
  }

  const islands: GridBus[][] = [];
  for (const members of components.values()) {
    if (members.some(({ id }) => units.has(id))) islands.push(members);
    else
      for (const { id } of members)
        findings.count('buses that no generator reaches are left out, with their load', id);
  }
  if (islands.length === 0) findings.refuse('the grid has no generator in service');
  if (islands.length > 1)
    findings.warn(`the grid falls into ${islands.length} islands, each with its own slack`);
  return islands;
}

const identityOf = ({ name, mrid }: Identity): Identity => ({ ...(name && { name }), ...(mrid && { mrid }) });

const isRegulating = ({ hasFixedQ }: GridGenerator) => !hasFixedQ;

function toBus(
  bus: GridBus,
  island: number,
  units: GridGenerator[] | undefined,
  baseMva: number,
  findings: Findings,
): Bus {
  if (bus.type === 'slack' && !units)
    findings.count('slack buses without a generator in service become PQ buses', bus.id);
  if (!(bus.vmMin <= bus.vmMax && bus.vmMax > 0))
    findings.count('buses have voltage limits that no voltage meets', bus.id);
  return {
    id: bus.id,
    ...identityOf(bus),
    ...(bus.coordinates && { coordinates: bus.coordinates }),
    type:
      units && bus.type === 'slack' ? 'slack' : bus.type === 'pv' && units?.some(isRegulating) ? 'pv' : 'pq',
    island,
    pLoad: bus.loadMw / baseMva,
    qLoad: bus.loadMvar / baseMva,
    pFixed: 0,
    qFixed: 0,
    shunt: { g: bus.shuntMw / baseMva, b: bus.shuntMvar / baseMva },
    vm: bus.vm > 0 ? bus.vm : 1,
    va: bus.vaDeg * RADIANS_PER_DEGREE,
    vmMin: bus.vmMin,
    vmMax: bus.vmMax,
    baseKv: bus.baseKv,
  };
}

/** The bus that was asked for; else the file's slacks; else, as in MATPOWER, the first PV bus. */
function chooseSlack(
  island: Bus[],
  units: UnitsByBus,
  slackBus: number | undefined,
  findings: Findings,
): void {
  const slacks = island.filter(({ type }) => type === 'slack');
  const chosen = island.find(({ id }) => id === slackBus);
  if (chosen) {
    for (const bus of slacks) bus.type = 'pv';
    chosen.type = 'slack';
  } else if (slacks.length > 1) {
    for (const { id } of slacks)
      findings.count('slack buses share an island, and a power flow holds the angle of each', id);
  } else if (slacks.length === 0) {
    const bus = island.find(({ type }) => type === 'pv') ?? (island.find(({ id }) => units.has(id)) as Bus);
    bus.type = 'slack';
    findings.count('generator buses become the slack of an island that has none', bus.id);
  }
}

/** The voltage that a bus holds: that of its last unit, as in MATPOWER. */
function setPoint(all: GridGenerator[], findings: Findings): number {
  const units = all.some(isRegulating) ? all.filter(isRegulating) : all;
  const { id, bus, vmSet } = units[units.length - 1];
  if (!(vmSet > 0)) findings.refuse(`generator ${id} has a voltage set point of ${vmSet} p.u.`);
  if (units.some((unit) => unit.vmSet !== vmSet))
    findings.count('buses whose units differ in voltage set point hold that of the last unit', bus);
  return vmSet;
}

function toGenerator(
  unit: GridGenerator,
  index: number,
  bus: Bus,
  baseMva: number,
  findings: Findings,
): Generator {
  if (unit.pMinMw > unit.pMaxMw || unit.qMinMvar > unit.qMaxMvar)
    findings.count('generators have a lower limit above the upper one', unit.id);
  return {
    id: unit.id,
    ...identityOf(unit),
    bus: index,
    p: unit.pMw / baseMva,
    pMin: unit.pMinMw / baseMva,
    pMax: unit.pMaxMw / baseMva,
    q: unit.qMvar / baseMva,
    qMin: unit.qMinMvar / baseMva,
    qMax: unit.qMaxMvar / baseMva,
    vmSet: bus.type === 'pq' && unit.vmSet > 0 ? unit.vmSet : bus.vm,
    ...(unit.hasFixedQ && { hasFixedQ: true }),
    rating: unit.ratingMva / baseMva,
    ...(unit.cost ? { cost: unit.cost } : {}),
  };
}

function toBranch(
  branch: GridBranch,
  indexOf: (id: number) => number,
  baseMva: number,
  findings: Findings,
): Branch {
  if (branch.from === branch.to) findings.refuse(`branch ${branch.id} starts and ends at the same bus`);
  const { r } = branch;
  const isJumper = Math.hypot(r, branch.x) < GRID_SETTINGS.negligibleImpedance;
  if (isJumper)
    findings.count(
      `branches without impedance get a reactance of ${GRID_SETTINGS.jumperReactance} p.u.`,
      branch.id,
    );
  const x = isJumper ? GRID_SETTINGS.jumperReactance : branch.x;
  const withCharging = (shunt?: Admittance) => ({ g: shunt?.g ?? 0, b: (shunt?.b ?? 0) + branch.b / 2 });
  return {
    id: branch.id,
    ...identityOf(branch),
    from: indexOf(branch.from),
    to: indexOf(branch.to),
    series: { g: r / (r * r + x * x), b: -x / (r * r + x * x) },
    fromShunt: withCharging(branch.fromShunt),
    toShunt: withCharging(branch.toShunt),
    isLine: branch.ratio === 0,
    ratio: branch.ratio || 1,
    ...(branch.impedanceCorrection && { impedanceCorrection: branch.impedanceCorrection }),
    shift: branch.shiftDeg * RADIANS_PER_DEGREE,
    rate: branch.rateMva / baseMva,
    ...(branch.rateBMva ? { rateB: branch.rateBMva / baseMva } : {}),
    ...(branch.rateCMva ? { rateC: branch.rateCMva / baseMva } : {}),
    angleMin: branch.angleMinDeg * RADIANS_PER_DEGREE,
    angleMax: branch.angleMaxDeg * RADIANS_PER_DEGREE,
  };
}
