import { Topology } from '@var/grid';
import { type Fault, grouped, InputError, quote } from '@var/text';
import { LIMITS } from '../limits.js';
import type { PowerChange, StateChanges } from '../state-changes.js';
import type { State } from '../study.js';
import { type Fleet, largestUnit } from './fleet.js';
import type { Outage } from './source.js';

type Survivors = Pick<State, 'slackGenerators' | 'lostBuses'>;

const inOrder = (indices: number[]) => [...new Set(indices)].sort((a, b) => a - b);

/**
 * Where an outage trips a slack generator, another unit that regulates takes over: one at the same bus,
 * else the largest still connected to that bus, else the largest of the island. An island without one is lost.
 */
function replaceSlacks({ network, units, slackGenerators }: Fleet, topology: Topology, outage: Outage) {
  const { buses, generators } = network;
  const tripped = new Set(outage.generators);
  const cutOff = new Set(topology.cutOff(outage.branches));
  const slacks = slackGenerators.map((slack, island) => {
    if (!tripped.has(slack)) return slack;
    const able = [...generators.keys()].filter(
      (unit) => !tripped.has(unit) && units[unit].regulating && buses[generators[unit].bus].island === island,
    );
    const beside = able.find((unit) => generators[unit].bus === generators[slack].bus);
    const connected = able.filter((unit) => !cutOff.has(generators[unit].bus));
    return beside ?? largestUnit(generators, connected) ?? largestUnit(generators, able) ?? slack;
  });
  const roots = slacks.filter((unit) => !tripped.has(unit)).map((unit) => generators[unit].bus);
  return { slackGenerators: slacks, lostBuses: topology.unreachable(roots, outage.branches) };
}

function checkLostBuses(count: number): void {
  if (count <= LIMITS.lostBuses) return;
  const message = `the contingencies together cut off more than the limit of ${grouped(LIMITS.lostBuses)} buses`;
  throw new InputError({ message });
}

/** Where an outage splits an island, the part with most buses survives, if a unit can hold a voltage in it. */
function keepLargestPart(fleet: Fleet, topology: Topology, outage: Outage, after: Survivors): Survivors {
  const { buses, generators } = fleet.network;
  const isAble = (unit: number) => fleet.units[unit].regulating && !outage.generators.includes(unit);
  const slackGenerators = after.slackGenerators.map((slack, island) => {
    const lost = after.lostBuses.filter((bus) => buses[bus].island === island);
    const size = lost.length > 0 ? buses.filter((bus) => bus.island === island).length : 0;
    let [best, most] = [slack, size - lost.length];
    const open = new Set(lost.length > most ? lost : []);
    for (const root of open) {
      const beyond = new Set(topology.unreachable([root], outage.branches));
      const part = new Set(lost.filter((bus) => !beyond.has(bus)));
      for (const bus of part) open.delete(bus);
      const able = [...generators.keys()].filter((unit) => part.has(generators[unit].bus) && isAble(unit));
      if (part.size > most && able.length > 0)
        [best, most] = [largestUnit(generators, able) as number, part.size];
    }
    return best;
  });
  if (slackGenerators.every((slack, island) => slack === after.slackGenerators[island])) return after;
  const roots = slackGenerators.filter(isAble).map((unit) => generators[unit].bus);
  return { slackGenerators, lostBuses: topology.unreachable(roots, outage.branches) };
}

/** The changes with the generators of a fleet, if any is left. */
function changesWith(
  { power: given = [], ...others }: StateChanges,
  indexOf: Int32Array,
): StateChanges | undefined {
  const power = given.flatMap((change): PowerChange | [] => {
    if (change.kind !== 'loss') return change;
    const generators = change.generators.map((unit) => indexOf[unit]).filter((unit) => unit >= 0);
    return generators.length > 0 || change.bus !== undefined ? { ...change, generators } : [];
  });
  const changes = { ...others, ...(power.length > 0 && { power }) };
  return Object.keys(changes).length > 0 ? changes : undefined;
}

/** Normal operation, then each outage that still trips something in this fleet. */
export function listStates(fleet: Fleet, outages: Outage[], distributedBalance = false): State[] {
  const { network, slackGenerators, indexOf } = fleet;
  const states: State[] = [{ name: '', outBranches: [], outGenerators: [], lostBuses: [], slackGenerators }];
  if (outages.length === 0) return states;
  const topology = new Topology(network);
  // A long feeder passes the limit by its bridges alone, which shows before any list is made.
  checkLostBuses(
    outages.reduce(
      (sum, { branches }) => sum + (branches.length > 0 ? topology.countBeyond(branches[0]) : 0),
      0,
    ),
  );
  const generatorsAt = network.buses.map((): number[] => []);
  for (const [unit, { bus }] of network.generators.entries()) generatorsAt[bus].push(unit);
  const slacks = new Set(slackGenerators);
  const faults: Fault[] = [];
  let lostInAll = 0;

  for (const { name, branches, generators: listed, changes: given } of outages) {
    const generators = listed.map((unit) => indexOf[unit]).filter((unit) => unit >= 0);
    const changes = given && changesWith(given, indexOf);
    if (branches.length + generators.length === 0 && !changes) continue;
    const outage = { name, branches, generators };
    const withSlack = generators.some((unit) => slacks.has(unit))
      ? replaceSlacks(fleet, topology, outage)
      : { slackGenerators, lostBuses: topology.cutOff(branches) };
    const after = distributedBalance ? keepLargestPart(fleet, topology, outage, withSlack) : withSlack;
    if (after.lostBuses.length === network.buses.length) {
      faults.push({ message: `the contingency ${quote(name)} leaves no generator that can hold a voltage` });
    }
    lostInAll += after.lostBuses.length;
    checkLostBuses(lostInAll);
    const outBranches = inOrder([...branches, ...after.lostBuses.flatMap((bus) => topology.branchesAt[bus])]);
    const outGenerators = inOrder([...generators, ...after.lostBuses.flatMap((bus) => generatorsAt[bus])]);
    states.push({ name, outBranches, outGenerators, ...after, ...(changes && { changes }) });
  }
  if (faults.length > 0) throw new InputError(faults);
  return states;
}
