import { regulates } from '@var/model';
import { ReactiveSource } from '../limits/reactive-source.js';
import type { Tuple } from './tuple.js';

/**
 * The range of reactive power of each plant in a tuple: the sum over its *pool*, the regulating units
 * and dynamic assets there. Pools count as the tuple's plants do.
 */
export class Regulation {
  readonly pools: ReactiveSource[][];
  readonly nodes: Int32Array;
  readonly min: Float64Array;
  readonly max: Float64Array;
  /** 1 where the range depends on the voltage or on the active power. */
  readonly isVariable: Uint8Array;
  /** 1 for a pool that regulates in this tuple. */
  readonly isActive: Uint8Array;
  /** Of those: the ones that release their own bus at a limit, by bus, and the ones that may not release. */
  releasing: number[] = [];
  holding: number[] = [];
  readonly mayRelease: boolean[];
  private readonly byBus: number[];
  /** By unit: its pool or −1, and whether it ran at the last `refresh`. */
  private readonly poolOfUnit: Int32Array;
  private readonly wasRunning: Uint8Array;
  private revision = -1;

  /** With `releaseSites`, a dynamic asset at a bus without units releases its voltage whatever the study says. */
  constructor(
    private readonly tuple: Tuple,
    releaseSites: boolean,
  ) {
    const { plants, study, balance } = tuple;
    this.isActive = new Uint8Array(plants.length);
    this.pools = plants.map(({ generators, assets }) => [
      ...generators.map((unit) => new ReactiveSource(tuple, 'generator', unit)),
      ...assets.map((asset) => new ReactiveSource(tuple, 'asset', asset)),
    ]);
    this.nodes = Int32Array.from(plants, ({ bus }) => balance.admittances.nodeOfBus[bus]);
    this.min = new Float64Array(plants.length);
    this.max = new Float64Array(plants.length);
    this.isVariable = Uint8Array.from(plants, ({ generators, assets }) =>
      Number(assets.length > 0 || generators.some((unit) => study.units[unit].machine)),
    );
    this.mayRelease = plants.map(
      ({ generators, assets }) =>
        Boolean(study.releasesVoltage) ||
        (releaseSites &&
          generators.length === 0 &&
          !assets.some((asset) => study.candidates[asset].required)),
    );
    this.poolOfUnit = new Int32Array(tuple.running.length).fill(-1);
    plants.forEach(({ generators }, pool) => {
      for (const unit of generators) this.poolOfUnit[unit] = pool;
    });
    this.wasRunning = new Uint8Array(tuple.running.length);
    this.byBus = [...plants.keys()].sort((a, b) => plants[a].bus - plants[b].bus);
  }

  /** Catches up with the units that run in the tuple. */
  refresh(): void {
    const { tuple, poolOfUnit, wasRunning } = this;
    const { running } = tuple;
    if (this.revision === tuple.revision) return;
    this.revision = tuple.revision;
    this.releasing.length = this.holding.length = 0;
    for (const pool of this.byBus) {
      const plant = tuple.plants[pool];
      this.isActive[pool] = plant.isShared
        ? Number(!tuple.lost[plant.bus] && regulates(tuple.study, plant, tuple.sizes, running))
        : tuple.regulates[pool];
      if (!this.isActive[pool]) continue;
      if (!this.mayRelease[pool]) this.holding.push(pool);
      else if (!plant.isShared) this.releasing.push(pool);
    }
    for (let unit = 0; unit < running.length; unit++) {
      const pool = poolOfUnit[unit];
      if (running[unit] !== wasRunning[unit] && pool >= 0 && !this.isVariable[pool]) this.update(pool);
    }
    wasRunning.set(running);
  }

  /** Brings a pool's range, and those of its sources, up to the present voltage and active power. */
  update(pool: number): void {
    const sources = this.pools[pool];
    let min = 0;
    let max = 0;
    for (let member = 0; member < sources.length; member++) {
      sources[member].update();
      min += sources[member].min;
      max += sources[member].max;
    }
    this.min[pool] = min;
    this.max[pool] = max;
  }

  /** Updates a pool that stands at its upper (1) or lower (−1) limit, and tells the balance how that limit moves. */
  lineariseLimit(pool: number, side: 1 | -1): void {
    const { balance, participation } = this.tuple;
    const node = this.nodes[pool];
    let byMagnitude = 0;
    let bySharedPower = 0;
    this.update(pool);
    for (const source of this.pools[pool]) {
      source.lineariseLimit(side);
      byMagnitude += source.limitByVm;
      if (participation && source.kind === 'generator')
        bySharedPower += source.limitByP * participation.shareOf(source.index);
    }
    balance.reactiveByMagnitude[node] = byMagnitude * balance.voltages.vm[node];
    balance.reactiveBySharedPower[node] = bySharedPower;
  }
}
