import type { NamedOutage } from '@var/grid';
import type { PlanFiles, Study } from '@var/model';

/** The contingencies that the list cannot state, since what they change differs from case to case. */
export function unlistedOutages({ study, sizes }: PlanFiles): string[] {
  const built = new Set(
    study.candidates.flatMap(({ bus, type }, k) => (sizes[k] > 0 ? `${bus} ${type}` : [])),
  );
  return study.states
    .filter(
      ({ changes }) => changes && (!changes.asset || built.has(`${changes.asset.bus} ${changes.asset.type}`)),
    )
    .map(({ name }) => name);
}

/** What each of the others trips. What only goes dark with the buses that it cuts off is left to the other program. */
export function outagesOf({ network, states }: Study): NamedOutage[] {
  const { branches, generators } = network;
  return states
    .slice(1)
    .filter(({ changes }) => !changes)
    .map(({ name, outBranches, outGenerators, lostBuses }) => {
      const lost = new Set(lostBuses);
      const opened = outBranches
        .map((k) => branches[k])
        .filter(({ from, to }) => !lost.has(from) || !lost.has(to));
      // An island without a link to the rest is lost by the trip of its units.
      const tripped = outGenerators
        .map((k) => generators[k])
        .filter(({ bus }) => opened.length === 0 || !lost.has(bus));
      return { name, branches: opened.map(({ id }) => id), generators: tripped.map(({ id }) => id) };
    });
}
