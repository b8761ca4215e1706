import type { Grid, GridBranch, GridGenerator } from '../grid.js';
import { append } from '../groups.js';

/** Finds the elements of a grid by their bus. */
export class GridIndex {
  private readonly buses: Set<number>;
  private readonly branches = new Map<number, GridBranch[]>();
  private readonly generators = new Map<number, GridGenerator[]>();
  /** The branches to each star point, by its three buses in rising order and its circuit. */
  private readonly stars = new Map<string, GridBranch[]>();

  constructor({ buses, branches, generators }: Grid) {
    this.buses = new Set(buses.map(({ id }) => id));
    for (const generator of generators)
      if (generator.inService) append(this.generators, generator.bus, generator);
    const byStar = new Map<number, GridBranch[]>();
    for (const branch of branches) {
      if (branch.inService) for (const end of [branch.from, branch.to]) append(this.branches, end, branch);
      if (branch.ratio !== 0) append(byStar, branch.to, branch);
    }
    for (const [star, legs] of byStar) {
      const circuits = new Set(legs.map(({ id, from }) => id.slice(`${from}-${star}-`.length)));
      if (legs.length === 3 && circuits.size === 1)
        this.stars.set(
          starKey(
            legs.map(({ from }) => from),
            [...circuits][0],
          ),
          legs,
        );
    }
  }

  /** What is in service at a bus, if there is such a bus. */
  at(bus: number): { branches: GridBranch[]; generators: GridGenerator[] } | undefined {
    return this.buses.has(bus)
      ? { branches: this.branches.get(bus) ?? [], generators: this.generators.get(bus) ?? [] }
      : undefined;
  }

  /** The three branches of a three-winding transformer, whatever their status. */
  windings(buses: number[], circuit: string): GridBranch[] | undefined {
    return this.stars.get(starKey(buses, circuit));
  }
}

function starKey(buses: number[], circuit: string): string {
  return `${buses.toSorted((a, b) => a - b)} ${circuit}`;
}
