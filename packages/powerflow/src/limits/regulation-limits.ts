import { isDynamic } from '@var/model';
import { shareReactive } from '../share-reactive.js';
import type { Adjoint } from '../tuple/adjoint.js';
import type { Tuple } from '../tuple/tuple.js';
import { bothSides, type Limit, type LimitGroup, signOf } from './limit.js';
import { ReactiveSource } from './reactive-source.js';

/**
 * (11)–(13), (16), (26): the reactive power that a bus needs to hold its voltage, within the sum of the
 * ranges of its regulating units and dynamic assets.
 */
export class RegulationLimits implements LimitGroup {
  readonly limits: Limit[];
  private readonly pools: ReactiveSource[][];
  private readonly poolByBus = new Map<number, ReactiveSource[]>();

  constructor(private readonly tuple: Tuple) {
    const { units, candidates, network } = tuple.study;
    const sources = [
      ...units.flatMap(({ regulating }, k) =>
        regulating ? [new ReactiveSource(tuple, 'generator', k)] : [],
      ),
      ...candidates.flatMap(({ type }, k) =>
        isDynamic(type) ? [new ReactiveSource(tuple, 'asset', k)] : [],
      ),
    ];
    for (const source of sources)
      this.poolByBus.set(source.bus, [...(this.poolByBus.get(source.bus) ?? []), source]);
    this.pools = [...this.poolByBus.values()];
    this.limits = this.pools.flatMap(([{ kind, index, bus }, ...others]) => {
      const isOneUnit = kind === 'generator' && others.length === 0;
      return bothSides(
        'reactive',
        isOneUnit ? network.generators[index].id : String(network.buses[bus].id),
        bus,
      );
    });
  }

  evaluate(excess: Float64Array): void {
    const { pools } = this;
    const { balance } = this.tuple;
    for (let k = 0; k < pools.length; k++) {
      const pool = pools[k];
      const equation = 2 * pool[0].node + 1;
      let min = 0;
      let max = 0;
      let holds = false;
      for (let member = 0; member < pool.length; member++) {
        if (!pool[member].update()) continue;
        min += pool[member].min;
        max += pool[member].max;
        holds = balance.free[equation] === 0;
      }
      const q = balance.shortfall(equation);
      excess[2 * k] = holds ? min - q : -Infinity;
      excess[2 * k + 1] = holds ? q - max : -Infinity;
    }
  }

  differentiate(limit: number, adjoint: Adjoint): void {
    const pool = this.pools[limit >> 1];
    adjoint.addShortfall(2 * pool[0].node + 1, signOf(limit));
    for (const source of pool) source.differentiate(signOf(limit), adjoint);
  }

  /** The reactive power of a regulating unit or a dynamic asset at a bus. */
  output(bus: number, kind: ReactiveSource['kind'], index: number): number {
    const pool = this.poolByBus.get(bus) ?? [];
    this.share(pool);
    return pool.find((source) => source.kind === kind && source.index === index)?.q ?? 0;
  }

  reserve(): { up: number; down: number } {
    let up = 0;
    let down = 0;
    for (const pool of this.pools) {
      this.share(pool);
      for (const { kind, min, max, q } of pool) {
        if (kind !== 'generator') continue;
        if (q < max && max < Infinity) up += max - q;
        if (q > min && min > -Infinity) down += q - min;
      }
    }
    return { up, down };
  }

  private share(pool: ReactiveSource[]): void {
    const { balance } = this.tuple;
    const equation = 2 * pool[0].node + 1;
    shareReactive(balance.free[equation] ? 0 : balance.shortfall(equation), pool);
  }
}
