import type { Grid, GridBranch, GridBus } from '../../grid.js';
import { append } from '../../groups.js';
import { endShunts, isZero } from '../../writing/end-shunts.js';

/** A three-winding transformer, as the reader leaves it: three branches to a bus of its own. */
export interface Star {
  bus: GridBus;
  legs: GridBranch[];
}

/** The star points at which nothing else has come to stand, in rising order. */
export function findStars({ buses, branches, generators, fixedInjections }: Grid): Star[] {
  const legsOf = new Map<number, GridBranch[]>();
  for (const branch of branches) append(legsOf, branch.to, branch);
  const inUse = new Set([
    ...branches.map(({ from }) => from),
    ...generators.flatMap(({ bus, regulatedBus }) => [bus, regulatedBus]),
    ...fixedInjections.map(({ bus }) => bus),
  ]);
  return buses
    .filter(({ id, name }) => name?.startsWith('star of ') && !inUse.has(id))
    .filter((bus) => !(bus.loadMw || bus.loadMvar || bus.shuntMw || bus.shuntMvar || bus.switchedShunts))
    .map((bus) => ({ bus, legs: legsOf.get(bus.id) ?? [] }))
    .filter(
      ({ legs }) => legs.length === 3 && legs.every((leg) => leg.ratio > 0 && isZero(endShunts(leg).to)),
    )
    .sort((a, b) => a.bus.id - b.bus.id);
}
