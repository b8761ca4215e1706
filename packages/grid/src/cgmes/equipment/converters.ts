import type { FixedInjection } from '../../grid.js';
import { append } from '../../groups.js';
import { GRID_SETTINGS } from '../../settings.js';
import type { CgmesCase, End } from '../cgmes-case.js';
import type { CimObject } from '../cim-model.js';
import { CLASSES } from '../classes.js';
import { DisjointSets } from '../disjoint-sets.js';
import { solvedSurplus } from '../solved-surplus.js';
import { reactiveRangeAt } from './capability-curve.js';
import { isPlausible } from './regulation.js';

/**
 * Each HVDC converter is an injection on its AC side: SV's flow, or what SV's voltages imply, or else its schedule.
 * Comes after all other equipment, since the second needs the rest of the bus.
 */
export function readConverters(cgmes: CgmesCase): void {
  const converters = [...cgmes.atBuses(CLASSES.converters)].filter(([, { isOn }]) => isOn);
  const schedules = balancedSchedules(
    cgmes,
    converters.map(([converter]) => converter),
  );
  converters.forEach(([converter, end], index) => {
    const [flow] = end.terminal.referrers('SvPowerFlow', 'Terminal');
    const isAlone = converters.every(([other, { bus }]) => other === converter || bus !== end.bus);
    const { p, q } = flow
      ? { p: flow.number('p'), q: flow.number('q') }
      : (isAlone && solvedSurplus(cgmes, end.bus)) || schedules[index];
    cgmes.findings.count('HVDC converters are injections of fixed active power', converter.name);
    const voltageControl = voltageControlOf(cgmes, converter, end, -p);
    cgmes.draft.addInjection(
      { bus: end.bus.id, pMw: 0 - p, qMvar: 0 - q, ...(voltageControl && { voltageControl }) },
      undefined,
    );
  });
}

/** What each takes from the AC grid. Those that hold the DC voltage have no schedule, and balance their link. */
function balancedSchedules({ model }: CgmesCase, converters: CimObject[]): { p: number; q: number }[] {
  const linked = new DisjointSets<string | undefined>();
  for (const terminal of model.all('DCTerminal', 'ACDCConverterDCTerminal')) {
    const node = terminal.text('DCTopologicalNode') ?? terminal.text('DCNode');
    if (node && terminal.flag('connected') !== false)
      linked.join(terminal.text('DCConductingEquipment'), node);
  }
  const schedules = converters.map((converter) => ({ converter, ...scheduleOf(converter) }));
  const links = new Map<string | undefined, typeof schedules>();
  for (const schedule of schedules) append(links, linked.root(schedule.converter.id), schedule);
  for (const link of links.values()) {
    const free = link.filter(
      ({ converter, p }) => p === 0 && /^(udc|dcVoltage)$/.test(converter.choice('pPccControl') ?? ''),
    );
    const lacking = link.reduce(
      (sum, { converter, p }) => sum + (converter.optional('poleLossP') ?? 0) - p,
      0,
    );
    for (const schedule of free) schedule.p = lacking / free.length;
  }
  return schedules;
}

/** SSH's p and q are often 0, with the schedule in the targets. */
function scheduleOf(converter: CimObject): { p: number; q: number } {
  const target = converter.optional('targetPpcc') ?? 0;
  const signed = converter.choice('operatingMode') === 'inverter' ? -Math.abs(target) : target;
  const holdsQ = converter.choice('qPccControl') === 'reactivePcc';
  return {
    p: converter.optional('p') || signed,
    q: converter.optional('q') || (holdsQ ? (converter.optional('targetQpcc') ?? 0) : 0),
  };
}

function voltageControlOf(
  cgmes: CgmesCase,
  converter: CimObject,
  end: End,
  pMw: number,
): FixedInjection['voltageControl'] {
  if (converter.choice('qPccControl') !== 'voltagePcc') return undefined;
  const bus = cgmes.busAt(converter.find('PccTerminal')) ?? end.bus;
  const vmSet = (converter.optional('targetUpcc') ?? 0) / bus.baseKv;
  // Without a PccTerminal the target may be for the far side of a reactor, which SV then shows.
  const isElsewhere =
    !converter.find('PccTerminal') &&
    cgmes.solved.has(bus) &&
    Math.abs(bus.vm - vmSet) > GRID_SETTINGS.cgmes.heldWithin;
  if (!isPlausible(vmSet) || isElsewhere) return undefined;
  const [qMinMvar, qMaxMvar] = reactiveRangeAt(converter.find('CapabilityCurve'), pMw) ?? [
    -Infinity,
    Infinity,
  ];
  return { vmSet, qMinMvar, qMaxMvar, ...(bus !== end.bus && { regulatedBus: bus.id }) };
}
