import type { Fault } from '@var/text';
import { append } from './groups.js';
import { correctedSeries } from './impedance-correction.js';
import type { Branch, Bus, Generator, Network } from './network.js';
import { Findings } from './reading/findings.js';

/** What a grid file may describe beyond fixed injections, fixed admittances and generators that hold their own bus. */
export const GRID_CONTROLS = [
  'remoteRegulation',
  'switchedShunts',
  'converters',
  'voltageDependentLoads',
  'impedanceCorrection',
  'taps',
] as const;

export type GridControl = (typeof GRID_CONTROLS)[number];

const WITHOUT: Record<GridControl, string> = {
  remoteRegulation: 'generators that regulate a remote bus hold their own bus at its set point instead',
  switchedShunts: 'switched shunts keep their initial value',
  converters: 'converters that hold a voltage inject a fixed Q instead',
  voltageDependentLoads:
    "loads of constant current or admittance become constant power at the file's voltage",
  impedanceCorrection: 'transformers keep their nominal impedance: correction tables are not applied',
  taps: 'regulating transformers keep their ratio',
};

const isRemote = ({ regulatedBus }: Pick<Generator, 'regulatedBus'>) => regulatedBus !== undefined;

/** The names of the elements that have each control. */
export function elementsWithControls({
  buses,
  generators,
  branches,
}: Network): Record<GridControl, string[]> {
  const idsOf = <Element extends { id: string | number }>(
    list: Element[],
    has: (element: Element) => unknown,
  ) => list.filter(has).map(({ id }) => String(id));
  return {
    remoteRegulation: [
      ...idsOf(generators, isRemote),
      ...idsOf(buses, ({ converters }) => converters?.some(isRemote)),
    ],
    switchedShunts: idsOf(buses, ({ switchedShunts }) => switchedShunts),
    converters: idsOf(buses, ({ converters }) => converters),
    voltageDependentLoads: idsOf(buses, ({ voltageDependentLoad }) => voltageDependentLoad),
    impedanceCorrection: idsOf(branches, ({ impedanceCorrection }) => impedanceCorrection),
    taps: idsOf(branches, ({ tapControl }) => tapControl),
  };
}

/** One warning for each kind of control that a network has and that is not `applied`. `remedy` says how to apply it. */
export function warnOfControls(
  network: Network,
  applied: readonly GridControl[],
  { fileName, remedy }: { fileName?: string; remedy?: (control: GridControl) => string } = {},
): Fault[] {
  const findings = new Findings(fileName);
  const elements = elementsWithControls(network);
  for (const control of GRID_CONTROLS.filter((one) => !applied.includes(one))) {
    const message = WITHOUT[control] + (remedy ? `; ${remedy(control)}` : '');
    for (const element of elements[control]) findings.count(message, element);
  }
  return findings.warnings;
}

/**
 * A network that has only the `applied` controls. Impedances are corrected, and converters become generators
 * without active power, `bus-VSC1`, after all others. The units that hold one bus get the set point of the last.
 */
export function selectControls(network: Network, applied: readonly GridControl[]): Network {
  const has = (control: GridControl) => applied.includes(control);
  const buses = network.buses.map(
    ({ vmStored, switchedShunts, voltageDependentLoad, converters, ...bus }): Bus => ({
      ...bus,
      ...(has('remoteRegulation') && vmStored && vmStored > 0 ? { vm: vmStored } : {}),
      ...(has('switchedShunts') && switchedShunts && { switchedShunts }),
      ...(has('voltageDependentLoads') && voltageDependentLoad && { voltageDependentLoad }),
    }),
  );
  const units = network.generators.map((unit) => ({ ...unit }));
  if (has('converters')) addConverters(network, buses, units);
  const generators = has('remoteRegulation')
    ? units
    : units.map(({ regulatedBus, reactiveShare, ...unit }): Generator => unit);
  if (has('remoteRegulation') || has('converters')) agreeOnSetPoints(buses, generators);
  const branches = network.branches.map((source): Branch => {
    const { tapControl, impedanceCorrection, ...branch } = source;
    if (has('impedanceCorrection')) branch.series = correctedSeries(source, source.ratio);
    if (!has('taps') || !tapControl) return branch;
    return {
      ...branch,
      tapControl,
      ...(has('impedanceCorrection') &&
        impedanceCorrection && { impedanceCorrection, nominalSeries: source.nominalSeries ?? source.series }),
    };
  });
  return { ...network, buses, generators, branches };
}

function addConverters(source: Network, buses: Bus[], generators: Generator[]): void {
  source.buses.forEach(({ id, converters = [] }, bus) => {
    if (converters.length > 0 && buses[bus].type === 'pq') {
      buses[bus].type = 'pv';
      for (const unit of generators) if (unit.bus === bus) unit.hasFixedQ = true;
    }
    const holder =
      converters.length > 0 &&
      source.buses[bus].type !== 'pq' &&
      source.generators.findLast((unit) => unit.bus === bus && !unit.hasFixedQ);
    converters.forEach((stated, index) => {
      const { q, qMin, qMax } = stated;
      // Beside generators it regulates as they do.
      const { vmSet, regulatedBus, reactiveShare } = holder || stated;
      const converter = { q, qMin, qMax, vmSet, regulatedBus, reactiveShare };
      buses[bus].qFixed -= converter.q;
      generators.push({ id: `${id}-VSC${index + 1}`, bus, p: 0, pMin: 0, pMax: 0, rating: 1, ...converter });
    });
  });
}

/** The last unit of a bus says what all there regulate, and the last of those that regulate a bus at what voltage. */
function agreeOnSetPoints(buses: Bus[], generators: Generator[]): void {
  const regulating = generators.filter(({ bus }) => buses[bus].type !== 'pq');
  const lastAt = new Map(
    regulating.filter(({ hasFixedQ }) => !hasFixedQ).map((unit) => [unit.bus, { ...unit }]),
  );
  const byTarget = new Map<number, Generator[]>();
  for (const unit of regulating) {
    const { regulatedBus, reactiveShare, vmSet } = lastAt.get(unit.bus) ?? unit;
    delete unit.regulatedBus;
    delete unit.reactiveShare;
    Object.assign(
      unit,
      { vmSet },
      regulatedBus !== undefined && { regulatedBus },
      reactiveShare && { reactiveShare },
    );
    append(byTarget, regulatedBus ?? unit.bus, unit);
  }
  for (const [target, units] of byTarget) {
    const { vmSet } = units.findLast(({ bus }) => buses[bus].type === 'slack') ?? units[units.length - 1];
    for (const unit of units) unit.vmSet = vmSet;
    if (units.some(({ bus }) => bus === target)) buses[target].vm = vmSet;
  }
}
