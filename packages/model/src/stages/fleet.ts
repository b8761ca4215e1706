import type { Bus, Generator, Network } from '@var/grid';
import { InputError } from '@var/text';
import type { Unit } from '../study.js';
import type { StudyContent } from './source.js';

/** The generators that run at one stage. */
export interface Fleet {
  network: Network;
  units: Unit[];
  /** By island. */
  slackGenerators: number[];
  /** For each generator of the study's content, its index at this stage, or -1. */
  indexOf: Int32Array;
}

/** Of several generators, the first at the bus of the one with the largest Pmax. */
export function largestUnit(generators: Generator[], among: number[]): number | undefined {
  if (among.length === 0) return undefined;
  const largest = among.reduce((best, unit) => (generators[unit].pMax > generators[best].pMax ? unit : best));
  return among.find((unit) => generators[unit].bus === generators[largest].bus);
}

function chooseSlacks(buses: Bus[], generators: Generator[]): number[] {
  const slackBuses = buses.filter(({ type }) => type === 'slack').sort((a, b) => a.island - b.island);
  const byIsland = slackBuses.map((): number[] => []);
  for (const [unit, { bus }] of generators.entries()) byIsland[buses[bus].island].push(unit);
  return byIsland.map((units, island) => {
    const slack =
      units.find((unit) => buses[generators[unit].bus].type === 'slack') ?? largestUnit(generators, units);
    if (slack !== undefined) return slack;
    throw new InputError({ message: `no generator is left in the island of bus ${slackBuses[island].id}` });
  });
}

/** The fleet once the stages up to index `stage` have retired their generators. */
export function fleetAt(content: StudyContent, stage: number): Fleet {
  const { network, machines, minRegulatingMvar } = content;
  const retired = new Set([
    ...content.retired,
    ...content.stages.slice(0, stage + 1).flatMap(({ retire }) => retire),
  ]);
  const running = [...network.generators.keys()].filter((unit) => !retired.has(unit));
  const generators = running.map((unit) => network.generators[unit]);
  const indexOf = new Int32Array(network.generators.length).fill(-1);
  for (const [index, unit] of running.entries()) indexOf[unit] = index;

  const slackGenerators = chooseSlacks(network.buses, generators);
  const slackBuses = new Set(slackGenerators.map((unit) => generators[unit].bus));
  // Summed in p.u., in file order, so that a range right on the threshold falls as in an independent check.
  const qRange = new Map<number, number>();
  for (const { bus, qMin, qMax } of generators) qRange.set(bus, (qRange.get(bus) ?? 0) + (qMax - qMin));
  const buses = network.buses.map((bus, index): Bus => {
    const type = slackBuses.has(index) ? 'slack' : qRange.has(index) && bus.type !== 'pq' ? 'pv' : 'pq';
    return type === bus.type ? bus : { ...bus, type };
  });
  // Where voltages are released, a unit without a range is simply one that is always at its limit.
  const isEveryUnit = Boolean(content.releasesVoltage) && minRegulatingMvar === 0;
  const units = generators.map(({ bus }, index): Unit => {
    const regulating =
      isEveryUnit || slackBuses.has(bus) || (qRange.get(bus) ?? 0) * network.baseMva > minRegulatingMvar;
    const machine = machines[running[index]];
    return machine ? { regulating, machine } : { regulating };
  });
  return { network: { ...network, buses, generators }, units, slackGenerators, indexOf };
}
