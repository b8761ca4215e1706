import type { GridBus, GridGenerator } from '../../grid.js';
import type { CgmesCase, End } from '../cgmes-case.js';
import type { CimObject } from '../cim-model.js';
import { CLASSES } from '../classes.js';
import { reactiveRangeAt } from './capability-curve.js';
import { consumptionOf, equivalentsInUse, ownTargetKv } from './injections.js';
import { isPlausible, voltageTargetOf } from './regulation.js';

/** A generator with what decides whether it holds a voltage, and whether it is the slack. */
export interface Unit {
  generator: GridGenerator;
  bus: GridBus;
  regulates: boolean;
  /** 1 comes first, and 0 is none. */
  referencePriority: number;
}

type Range = [min: number, max: number];

const FUELS: Record<string, string> = {
  HydroGeneratingUnit: 'hydro',
  NuclearGeneratingUnit: 'nuclear',
  WindGeneratingUnit: 'wind',
  PowerElectronicsWindUnit: 'wind',
  SolarGeneratingUnit: 'solar',
  PhotoVoltaicUnit: 'solar',
};

/** Machines, external grids, inverters, SVCs, and the equivalents that hold a voltage. */
export function readGenerators(cgmes: CgmesCase): Unit[] {
  const equivalents = [...equivalentsInUse(cgmes)].filter(([equipment, { bus }]) =>
    ownTargetKv(equipment, bus),
  );
  return [...cgmes.atBuses(CLASSES.generators), ...equivalents].map(([equipment, end]) => {
    const unit = readUnit(cgmes, equipment, end);
    cgmes.draft.addGenerator(unit.generator, undefined);
    return unit;
  });
}

function readUnit(cgmes: CgmesCase, equipment: CimObject, end: End): Unit {
  const { bus } = end;
  const plant = equipment.find('GeneratingUnit') ?? equipment.find('PowerElectronicsUnit');
  const inService = end.isOn;
  const { pMw, qMvar } = outputOf(cgmes, equipment, plant, end);
  const target = inService ? targetOf(cgmes, equipment, bus) : undefined;
  const [pMinMw, pMaxMw] = activeRange(equipment, plant, pMw);
  let [qMinMvar, qMaxMvar] = reactiveRange(equipment, pMw, bus.baseKv * bus.vm);
  // EQ requires both limits, so an exporter that has none writes 0. The unit's own Q then says otherwise.
  if (target && qMinMvar === 0 && qMaxMvar === 0 && qMvar !== 0) {
    cgmes.findings.count(
      'units that hold a voltage with Q limits of 0 and 0 may use their whole ratedS as Q, or any Q if they have none',
      equipment.name,
    );
    qMaxMvar = Math.max(equipment.optional('ratedS') || Infinity, Math.abs(qMvar));
    qMinMvar = -qMaxMvar;
  }
  const [fuel, share] = [plant && FUELS[plant.kind], equipment.optional('qPercent')];
  if (target && equipment.optional('slope'))
    cgmes.findings.count('SVCs hold their target without their slope', equipment.name);
  const generator: GridGenerator = {
    id: `${bus.id}-${cgmes.draft.count(`generator ${bus.id}`)}`,
    name: equipment.name,
    mrid: equipment.id,
    bus: bus.id,
    inService,
    pMw,
    pMinMw,
    pMaxMw,
    qMvar,
    qMinMvar,
    qMaxMvar,
    vmSet: target?.vm ?? bus.vm,
    ...(target && target.bus !== bus && { regulatedBus: target.bus.id }),
    ...(target && share && { reactiveSharePercent: share }),
    ratingMva: equipment.optional('ratedS') || cgmes.baseMva,
    ...(fuel && { fuel }),
  };
  return {
    generator,
    bus,
    regulates: !!target,
    referencePriority: equipment.optional('referencePriority') ?? 0,
  };
}

/** SSH's, but SV's where the solver decides it: the P of a unit that shares the balance, and the Q of one with a control. */
function outputOf(
  cgmes: CgmesCase,
  equipment: CimObject,
  plant: CimObject | undefined,
  end: End,
): { pMw: number; qMvar: number } {
  const { p, q } = consumptionOf(cgmes, equipment, end);
  const [flow] = end.terminal.referrers('SvPowerFlow', 'Terminal');
  const balances =
    equipment.kind === 'ExternalNetworkInjection' ||
    equipment.optional('referencePriority') ||
    plant?.optional('normalPF');
  const isControlled = equipment.find('RegulatingControl')?.flag('enabled');
  return {
    pMw: 0 - (balances ? (flow?.optional('p') ?? p) : p),
    qMvar: 0 - (isControlled ? (flow?.optional('q') ?? q) : q),
  };
}

function targetOf(
  cgmes: CgmesCase,
  equipment: CimObject,
  bus: GridBus,
): { bus: GridBus; vm: number } | undefined {
  if (equipment.text('RegulatingControl')) return voltageTargetOf(cgmes, equipment, bus);
  const isOwnControlOn = equipment.choice('sVCControlMode') === 'voltage' && equipment.flag('controlEnabled');
  const kv = isOwnControlOn ? equipment.optional('voltageSetPoint') : ownTargetKv(equipment, bus);
  return kv && isPlausible(kv / bus.baseKv) ? { bus, vm: kv / bus.baseKv } : undefined;
}

/** The machines of one GeneratingUnit share its range equally. The range always holds the output, as of a pump. */
function activeRange(equipment: CimObject, plant: CimObject | undefined, pMw: number): Range {
  const machines = plant?.referrers('SynchronousMachine', 'GeneratingUnit').length || 1;
  const isSource =
    CLASSES.injections.includes(equipment.kind) || equipment.kind === 'ExternalNetworkInjection';
  const limit = (side: 'min' | 'max', none: number) =>
    (plant?.optional(`${side}OperatingP`) ??
      (plant ?? equipment).optional(`${side}P`) ??
      (isSource ? none : pMw)) / machines;
  if (equipment.choice('operatingMode') === 'condenser') return [pMw, pMw];
  return [Math.min(limit('min', -Infinity), pMw), Math.max(limit('max', Infinity), pMw)];
}

/** A capability curve comes before minQ and maxQ. An SVC's ratings are reactances, which give Mvar at `kv`. */
function reactiveRange(equipment: CimObject, pMw: number, kv: number): Range {
  if (equipment.kind === 'StaticVarCompensator') {
    const mvar = (rating: string) => kv ** 2 / Math.abs(equipment.optional(rating) || Infinity);
    return [-mvar('inductiveRating'), mvar('capacitiveRating')];
  }
  const curve = equipment.find('InitialReactiveCapabilityCurve') ?? equipment.find('ReactiveCapabilityCurve');
  return (
    reactiveRangeAt(curve, pMw) ?? [
      equipment.optional('minQ') ?? -Infinity,
      equipment.optional('maxQ') ?? Infinity,
    ]
  );
}
