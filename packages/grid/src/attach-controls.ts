import type { Grid, GridBus, GridGenerator, GridSwitchedShunt, RegulatedBand } from './grid.js';
import type { Bus, Generator, Network } from './network.js';
import type { Findings } from './reading/findings.js';

/** The index of the bus that a device at `own` regulates, given that bus's number. */
type Locate = (id: number, own: number, device: string) => number;

/** Gives a network the voltage controls and the voltage-dependent loads of the grid that it was built from. */
export function attachControls(network: Network, grid: Grid, findings: Findings): void {
  const { buses, generators, branches, baseMva } = network;
  const indexById = new Map(buses.map(({ id }, index) => [id, index]));
  const locate: Locate = (id, own, device) => {
    const index = indexById.get(id);
    if (index !== undefined && buses[index].island === buses[own].island) return index;
    findings.count('devices that regulate a bus out of their reach regulate their own', device);
    return own;
  };

  for (const source of grid.buses) {
    const index = indexById.get(source.id);
    if (index === undefined) continue;
    attachLoad(buses[index], source, baseMva);
    for (const shunt of source.switchedShunts ?? []) attachShunt(network, index, shunt, locate);
  }
  const storedVm = new Map(grid.buses.map(({ id, vm }) => [id, vm]));
  grid.generators.forEach((unit, index) => {
    const generator = generators[index];
    const bus = buses[generator.bus];
    if (bus.type === 'pq' || unit.hasFixedQ) return;
    Object.assign(generator, regulationOf(unit, generator.bus, `generator ${unit.id}`, locate));
    if (generator.regulatedBus !== undefined) bus.vmStored = storedVm.get(bus.id);
  });
  warnOfSetPoints(network, findings);
  for (const { bus: id, qMvar, voltageControl: control } of grid.fixedInjections) {
    const index = indexById.get(id);
    if (index === undefined || !control) continue;
    if (!(control.vmSet > 0 && control.qMinMvar <= control.qMaxMvar)) {
      findings.count('converters without a set point or a range of Q hold no voltage', id);
      continue;
    }
    buses[index].converters ??= [];
    buses[index].converters.push({
      q: qMvar / baseMva,
      qMin: control.qMinMvar / baseMva,
      qMax: control.qMaxMvar / baseMva,
      vmSet: control.vmSet,
      ...regulationOf(control, index, `converter ${id}`, locate),
    });
  }
  const energised = grid.branches.filter(({ from }) => indexById.has(from));
  energised.forEach(({ id, tapControl, ratioRange, tapPositions = 0 }, index) => {
    if (!tapControl || !ratioRange || !(ratioRange.min < ratioRange.max)) return;
    branches[index].tapControl = {
      ...bandOf(tapControl, branches[index].to, `transformer ${id}`, locate),
      ratioMin: ratioRange.min,
      ratioMax: ratioRange.max,
      ratioStep: tapPositions > 1 ? (ratioRange.max - ratioRange.min) / (tapPositions - 1) : 0,
    };
  });
}

function warnOfSetPoints({ buses, generators }: Network, findings: Findings): void {
  const setPoints = new Map<number, Set<number>>();
  for (const { bus, regulatedBus = bus, vmSet } of generators)
    if (buses[bus].type !== 'pq')
      setPoints.set(regulatedBus, (setPoints.get(regulatedBus) ?? new Set()).add(vmSet));
  for (const [bus, { size }] of setPoints)
    if (size > 1)
      findings.count(
        'buses that plants regulate at different set points get that of the last',
        buses[bus].id,
      );
}

function regulationOf(
  { regulatedBus: id, reactiveSharePercent }: Pick<GridGenerator, 'regulatedBus' | 'reactiveSharePercent'>,
  own: number,
  device: string,
  locate: Locate,
): Pick<Generator, 'regulatedBus' | 'reactiveShare'> {
  const regulatedBus = id === undefined ? own : locate(id, own, device);
  return {
    ...(regulatedBus !== own && { regulatedBus }),
    ...(reactiveSharePercent !== undefined && { reactiveShare: reactiveSharePercent / 100 }),
  };
}

function bandOf({ regulatedBus, vmLow, vmHigh }: RegulatedBand, own: number, device: string, locate: Locate) {
  return {
    regulatedBus: locate(regulatedBus, own, device),
    vmLow: Math.min(vmLow, vmHigh),
    vmHigh: Math.max(vmLow, vmHigh),
  };
}

function attachLoad(bus: Bus, { voltageDependentLoad: load, vm }: GridBus, baseMva: number): void {
  if (!load) return;
  bus.voltageDependentLoad = {
    pCurrent: load.currentMw / baseMva,
    qCurrent: load.currentMvar / baseMva,
    pAdmittance: load.admittanceMw / baseMva,
    qAdmittance: load.admittanceMvar / baseMva,
    atVm: vm > 0 ? vm : 1,
  };
}

function attachShunt(network: Network, index: number, shunt: GridSwitchedShunt, locate: Locate): void {
  const { id, control, initialMvar, blocks } = shunt;
  const positionsMvar = [...switchedOn(blocks, -1).reverse(), 0, ...switchedOn(blocks, 1)];
  if (!control || positionsMvar.length === 1) return;
  const bus = network.buses[index];
  bus.switchedShunts ??= [];
  bus.switchedShunts.push({
    id,
    initial: initialMvar / network.baseMva,
    positions: positionsMvar.map((mvar) => mvar / network.baseMva),
    isContinuous: control.isContinuous,
    ...bandOf(control, index, `switched shunt ${bus.id}`, locate),
  });
}

/** The Mvar after each step of the reactors (−1) or the capacitors (1). */
function switchedOn(blocks: GridSwitchedShunt['blocks'], sign: 1 | -1): number[] {
  const totals: number[] = [];
  for (const { steps, stepMvar } of blocks) {
    if (Math.sign(stepMvar) !== sign) continue;
    const before = totals.at(-1) ?? 0;
    for (let step = 1; step <= steps; step++) totals.push(before + step * stepMvar);
  }
  return totals;
}
