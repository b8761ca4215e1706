import { shareReactive } from '../share-reactive.js';
import type { Adjoint } from '../tuple/adjoint.js';
import type { Support } from '../tuple/easing.js';
import type { PlantSite } from '../tuple/plants.js';
import type { Regulation } from '../tuple/regulation.js';
import type { Tuple } from '../tuple/tuple.js';
import { bothSides, type Limit, type LimitGroup, signOf } from './limit.js';
import type { ReactiveSource } from './reactive-source.js';

/**
 * (11)–(13), (16), (26): the reactive power that a bus needs to hold its voltage, within the sum of the
 * ranges of its regulating units and dynamic assets. A bus that releases its voltage has no such limit.
 */
export class RegulationLimits implements LimitGroup {
  readonly limits: Limit[];
  private readonly poolOfBus: Map<number, number>;

  constructor(
    private readonly tuple: Tuple,
    private readonly regulation: Regulation,
  ) {
    const { buses, generators } = tuple.study.network;
    this.poolOfBus = new Map(tuple.plants.map(({ bus }, pool) => [bus, pool]));
    this.limits = regulation.pools.flatMap(([{ kind, index, bus }, ...others]) => {
      const isOneUnit = kind === 'generator' && others.length === 0;
      return bothSides('reactive', isOneUnit ? generators[index].id : String(buses[bus].id), bus);
    });
  }

  evaluate(excess: Float64Array): void {
    const { regulation } = this;
    regulation.refresh();
    excess.fill(-Infinity);
    for (const pool of regulation.holding) {
      if (regulation.isVariable[pool]) regulation.update(pool);
      const q = this.tuple.balance.shortfall(2 * regulation.nodes[pool] + 1);
      excess[2 * pool] = regulation.min[pool] - q;
      excess[2 * pool + 1] = q - regulation.max[pool];
    }
  }

  differentiate(limit: number, adjoint: Adjoint): void {
    const { pools, nodes } = this.regulation;
    adjoint.addShortfall(2 * nodes[limit >> 1] + 1, signOf(limit));
    for (const source of pools[limit >> 1]) source.differentiate(signOf(limit), adjoint);
  }

  /** What a support gives (side `min`) or takes (`max`) beyond the range of its bus's own sources. */
  supportExcess({ bus, side }: Support): number {
    const { regulation, tuple } = this;
    const node = tuple.balance.admittances.nodeOfBus[bus];
    const pool = this.poolOfBus.get(bus);
    const own =
      pool === undefined
        ? (side === 'min' ? 1 : -1) * tuple.balance.shortfall(2 * node + 1)
        : this.beyondRange(pool, side);
    // Beside a support, plants that regulate the bus from afar stand at their limits. Without one they have room.
    if (tuple.isSupported[node] || !tuple.balance.couplings) return own;
    const isAfar = (plant: PlantSite, k: number) =>
      regulation.isActive[k] && plant.bus !== bus && tuple.regulated[plant.place].bus === bus;
    return tuple.plants.reduce(
      (sum, plant, k) => (isAfar(plant, k) ? sum + this.beyondRange(k, side) : sum),
      own,
    );
  }

  private beyondRange(pool: number, side: Support['side']): number {
    const { regulation } = this;
    const q = this.tuple.balance.shortfall(2 * regulation.nodes[pool] + 1);
    regulation.update(pool);
    return side === 'min' ? q - regulation.max[pool] : regulation.min[pool] - q;
  }

  differentiateSupport({ bus, side }: Support, adjoint: Adjoint): void {
    const [sign, pool] = [side === 'min' ? 1 : -1, this.poolOfBus.get(bus)] as const;
    adjoint.addShortfall(2 * this.tuple.balance.admittances.nodeOfBus[bus] + 1, sign);
    if (pool === undefined) return;
    this.regulation.update(pool);
    for (const source of this.regulation.pools[pool]) source.differentiate(sign, adjoint);
  }

  /** The reactive power of a regulating unit or a dynamic asset at a bus. */
  output(bus: number, kind: ReactiveSource['kind'], index: number): number {
    const pool = this.poolOfBus.get(bus);
    const sources = pool === undefined ? [] : this.share(pool);
    return sources.find((source) => source.kind === kind && source.index === index)?.q ?? 0;
  }

  reserve(): { up: number; down: number } {
    const { regulation } = this;
    const { balance } = this.tuple;
    const { isActive } = regulation;
    let up = 0;
    let down = 0;
    const add = (min: number, max: number, q: number) => {
      if (q < max && max < Infinity) up += max - q;
      if (q > min && min > -Infinity) down += q - min;
    };
    for (let pool = 0; pool < isActive.length; pool++) {
      if (!isActive[pool]) continue;
      const [min, max] = [regulation.min[pool], regulation.max[pool]];
      // Units with constant, finite ranges all stand at one fraction of them, so their pool speaks for them.
      if (!regulation.isVariable[pool] && max - min < Infinity)
        add(min, max, balance.shortfall(2 * regulation.nodes[pool] + 1));
      else
        for (const source of this.share(pool))
          if (source.kind === 'generator') add(source.min, source.max, source.q);
    }
    return { up, down };
  }

  private share(pool: number): ReactiveSource[] {
    const { regulation, tuple } = this;
    regulation.update(pool);
    const total = regulation.isActive[pool] ? tuple.balance.shortfall(2 * regulation.nodes[pool] + 1) : 0;
    shareReactive(total, regulation.pools[pool]);
    return regulation.pools[pool];
  }
}
