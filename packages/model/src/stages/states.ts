import { type Fault, InputError } from '../input-error.js';
import { LIMITS } from '../limits.js';
import type { State } from '../study.js';
import { grouped, quote } from '../text/wording.js';
import { type Fleet, largestUnit } from './fleet.js';
import type { Outage } from './source.js';
import { Topology } from './topology.js';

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

/** Normal operation, then each outage that still trips something in this fleet. */
export function listStates(fleet: Fleet, outages: Outage[]): State[] {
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

  for (const { name, branches, generators: listed } of outages) {
    const generators = listed.map((unit) => indexOf[unit]).filter((unit) => unit >= 0);
    if (branches.length + generators.length === 0) continue;
    const after = generators.some((unit) => slacks.has(unit))
      ? replaceSlacks(fleet, topology, { name, branches, generators })
      : { slackGenerators, lostBuses: topology.cutOff(branches) };
    if (after.lostBuses.length === network.buses.length) {
      faults.push({ message: `the contingency ${quote(name)} leaves no generator that can hold a voltage` });
    }
    lostInAll += after.lostBuses.length;
    checkLostBuses(lostInAll);
    const outBranches = inOrder([...branches, ...after.lostBuses.flatMap((bus) => topology.branchesAt[bus])]);
    const outGenerators = inOrder([...generators, ...after.lostBuses.flatMap((bus) => generatorsAt[bus])]);
    states.push({ name, outBranches, outGenerators, ...after });
  }
  if (faults.length > 0) throw new InputError(faults);
  return states;
}
