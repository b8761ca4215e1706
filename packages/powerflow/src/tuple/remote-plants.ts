import type { Plant, VoltageGroup } from '../outer-loops/shared-voltage.js';
import type { Regulation } from './regulation.js';
import type { Tuple } from './tuple.js';

/** A pool of `Regulation`, as `SharedVoltage` sees it. */
class Pool implements Plant {
  readonly node: number;
  readonly weight: number;
  readonly mayRelease: boolean;

  constructor(
    readonly index: number,
    private readonly regulation: Regulation,
    { plants, study }: Tuple,
  ) {
    const [unit] = plants[index].generators;
    this.node = regulation.nodes[index];
    this.weight = study.network.generators[unit]?.reactiveShare ?? 1;
    this.mayRelease = regulation.mayRelease[index];
  }

  get min(): number {
    return this.regulation.min[this.index];
  }

  get max(): number {
    return this.regulation.max[this.index];
  }

  update(mode: number): void {
    const { regulation, index } = this;
    if (!regulation.isVariable[index]) return;
    if (mode === 0) regulation.update(index);
    else regulation.lineariseLimit(index, mode > 0 ? 1 : -1);
  }
}

/** The plants that hold a bus from afar in a tuple, grouped by that bus. */
export class RemotePlants {
  private readonly pools: Map<number, Pool>;
  private groups: { place: number; group: VoltageGroup }[] = [];
  private list: VoltageGroup[] = [];
  private revision = -1;

  constructor(
    private readonly tuple: Tuple,
    private readonly regulation: Regulation,
  ) {
    const shared = [...tuple.plants.keys()].filter((pool) => tuple.plants[pool].isShared);
    this.pools = new Map(shared.map((pool) => [pool, new Pool(pool, regulation, tuple)]));
  }

  readonly groupsNow = (): VoltageGroup[] => {
    if (this.revision !== this.tuple.revision) this.regroup();
    for (const { place, group } of this.groups) group.setPoint = this.tuple.settings[place];
    return this.list;
  };

  /** A plant whose regulated bus is cut off holds its own. One at a supported bus leaves it to the support. */
  private regroup(): void {
    const { plants, regulated, lost, isSupported, supports, balance } = this.tuple;
    const byTarget = new Map<number, { place: number; group: VoltageGroup }>();
    this.revision = this.tuple.revision;
    this.regulation.refresh();
    for (const [index, pool] of this.pools) {
      if (!this.regulation.isActive[index] || isSupported[pool.node]) continue;
      const { place, bus } = plants[index];
      const targetBus = lost[regulated[place].bus] ? bus : regulated[place].bus;
      const side = supports.find((support) => support.bus === targetBus)?.side;
      const entry = byTarget.get(targetBus) ?? {
        place,
        group: {
          target: balance.admittances.nodeOfBus[targetBus],
          setPoint: 1,
          plants: [],
          pinned: side === 'min' ? 1 : side === 'max' ? -1 : 0,
        },
      };
      entry.group.plants.push(pool);
      byTarget.set(targetBus, entry);
    }
    this.groups = [...byTarget.values()];
    this.list = this.groups.map(({ group }) => group);
  }
}
