import { isMonitored, type Study } from '@var/model';
import { SETTINGS } from '../settings.js';

/** The tuples of a contingency analysis that are likely the nearest to collapse: each state once, the hardest first. */
export interface HardestTuples {
  /** By how far the outage moves a monitored bus, in p.u.; a fall is negative. */
  byDeviation: { point: number; state: number; bus: number; change: number }[];
  /** By what the units could still produce. */
  byReserve: { point: number; state: number; reserve: number }[];
}

function worstOfEachState<T extends { state: number }>(tuples: T[], hardness: (tuple: T) => number): T[] {
  const seen = new Set<number>();
  return tuples
    .sort((a, b) => hardness(b) - hardness(a))
    .filter(({ state }) => !seen.has(state) && seen.add(state))
    .slice(0, SETTINGS.hardestTuples);
}

export function mergeHardest(parts: HardestTuples[]): HardestTuples {
  return {
    byDeviation: worstOfEachState(
      parts.flatMap(({ byDeviation }) => byDeviation),
      ({ change }) => Math.abs(change),
    ),
    byReserve: worstOfEachState(
      parts.flatMap(({ byReserve }) => byReserve),
      ({ reserve }) => -reserve,
    ),
  };
}

/** Picks the hardest from the tuples of one task, as they are solved. */
export class HardestPicker {
  private readonly monitored: Int32Array;
  private readonly normalVm: Float64Array;
  private hasNormal = false;
  private readonly deviations = new Map<number, HardestTuples['byDeviation'][number]>();
  private readonly reserves = new Map<number, HardestTuples['byReserve'][number]>();

  constructor(study: Study) {
    const { buses } = study.network;
    this.monitored = Int32Array.from(buses.keys()).filter((bus) => isMonitored(study, bus));
    this.normalVm = new Float64Array(buses.length);
  }

  /** Before the states of a point: its voltages in normal operation, if that has a solution. */
  setNormal(vm: Float64Array | undefined): void {
    this.hasNormal = vm !== undefined;
    if (vm) this.normalVm.set(vm);
  }

  /** A bus that is cut off has the voltage 0. */
  observe(point: number, state: number, vm: Float64Array, reserve: number): void {
    const { monitored, normalVm, deviations, reserves } = this;
    if (reserve < (reserves.get(state)?.reserve ?? Infinity)) reserves.set(state, { point, state, reserve });
    if (state === 0 || !this.hasNormal) return;
    let largest = Math.abs(deviations.get(state)?.change ?? 0);
    let at = -1;
    for (let k = 0; k < monitored.length; k++) {
      const bus = monitored[k];
      const change = Math.abs(vm[bus] - normalVm[bus]);
      if (change <= largest || vm[bus] === 0) continue;
      largest = change;
      at = bus;
    }
    if (at >= 0) deviations.set(state, { point, state, bus: at, change: vm[at] - normalVm[at] });
  }

  get hardest(): HardestTuples {
    return mergeHardest([
      { byDeviation: [...this.deviations.values()], byReserve: [...this.reserves.values()] },
    ]);
  }
}
