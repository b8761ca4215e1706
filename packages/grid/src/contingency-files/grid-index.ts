import type { Grid, GridBranch, GridBus, GridGenerator } from '../grid.js';
import { append } from '../groups.js';
import { BusNames } from './bus-names.js';

/** Finds the elements of a grid by their bus. */
export class GridIndex {
  readonly names: BusNames;
  readonly buses: Map<number, GridBus>;
  private readonly branches = new Map<number, GridBranch[]>();
  private readonly generators = new Map<number, GridGenerator[]>();
  /** The branches to each star point, by its three buses in rising order and its circuit. */
  private readonly stars = new Map<string, GridBranch[]>();

  private branchIds: Map<string | undefined, string> | undefined;

  constructor(
    readonly grid: Grid,
    otherBusNames?: ReadonlyMap<number, string>,
  ) {
    const { buses, branches, generators } = grid;
    this.names = new BusNames(grid, otherBusNames);
    this.buses = new Map(buses.map((bus) => [bus.id, bus]));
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

  /** The id of the branch that has this name. */
  branchNamed(name: string): string | undefined {
    this.branchIds ??= new Map(
      this.grid.branches.map((branch) => [branch.name?.trim().toUpperCase(), branch.id]),
    );
    return this.branchIds.get(name.toUpperCase());
  }

  /** The three branches of a three-winding transformer, whatever their status. */
  windings(buses: number[], circuit: string): GridBranch[] | undefined {
    return this.stars.get(starKey(buses, circuit));
  }

  /** The lines and transformers in service, in file order. The windings of one transformer are one circuit. */
  circuits(): Circuit[] {
    const wholes = new Map<GridBranch, GridBranch[]>();
    for (const legs of this.stars.values()) {
      const star = legs[0].to;
      const live = legs.filter(({ inService }) => inService);
      const { loadMw, loadMvar } = this.buses.get(star) as GridBus;
      // Three transformers may also meet at a real bus, which has something else too.
      const isBare =
        !loadMw && !loadMvar && !this.generators.has(star) && this.branches.get(star)?.length === live.length;
      for (const leg of isBare ? live : []) wholes.set(leg, live);
    }
    return this.grid.branches.flatMap((branch) => {
      const legs = wholes.get(branch);
      if (legs) return legs[0] === branch ? { branches: legs, buses: legs.map(({ from }) => from) } : [];
      return branch.inService ? { branches: [branch], buses: [branch.from, branch.to] } : [];
    });
  }
}

/** What one fault takes out, and the numbers of the buses at its ends. */
export interface Circuit {
  branches: GridBranch[];
  buses: number[];
}

export const circuitsOf = (grid: Grid): Circuit[] => new GridIndex(grid).circuits();

function starKey(buses: number[], circuit: string): string {
  return `${buses.toSorted((a, b) => a - b)} ${circuit}`;
}
