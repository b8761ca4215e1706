import type { Balance } from '../equations/balance.js';
import type { Deadband, OuterLoop } from '../equations/outer-loop.js';
import { SETTINGS } from '../settings.js';

const { noRange } = SETTINGS.release;

/** The regulating sources of one node, with the sum of their ranges of Q. */
export interface Plant {
  readonly node: number;
  readonly weight: number;
  /** If not, it passes its limits. */
  readonly mayRelease: boolean;
  min: number;
  max: number;
  /** Where the range moves with the solution: brings it up to date, and linearises the limit of a mode of ±1. */
  update?(mode: number): void;
}

export interface VoltageGroup {
  /** A node. */
  target: number;
  setPoint: number;
  plants: Plant[];
}

/**
 * Plants that hold one voltage, their own or another's, and share the reactive power by their weights. With σ the
 * Q for each unit of weight,
 *
 *   mode  0   Q = weight·σ   within its range
 *   mode  1   Q = Qmax       ≤ weight·σ
 *   mode −1   Q = Qmin       ≥ weight·σ.
 *
 * When none holds, the voltage is released, and a plant returns once it has crossed the set point.
 */
export class SharedVoltage implements OuterLoop {
  /** Added to each side of each range, in p.u. */
  widening = 0;
  /** By node. */
  readonly modes: Int8Array;
  private readonly keptModes: Int8Array;
  private groups: VoltageGroup[] = [];

  /** `groupsNow` is asked at the start of each solve. */
  constructor(
    private readonly balance: Balance,
    private readonly groupsNow: () => VoltageGroup[],
  ) {
    this.modes = new Int8Array(balance.size);
    this.keptModes = new Int8Array(balance.size);
  }

  start(from: 'cold' | 'kept'): void {
    if (from === 'cold') this.modes.fill(0);
    this.restore(from === 'cold' ? this.modes : this.keptModes);
  }

  keep(): void {
    this.keptModes.set(this.modes);
  }

  snapshot(): Int8Array {
    return this.modes.slice();
  }

  restore(modes: Int8Array): void {
    this.modes.set(modes);
    this.groups = this.groupsNow();
    for (const group of this.groups) this.arrange(group);
  }

  follow(mismatch: Float64Array): void {
    const { free } = this.balance;
    for (const { plants } of this.groups) {
      for (const plant of plants) {
        const mode = this.modes[plant.node];
        if (mode === 0) continue;
        plant.update?.(mode);
        mismatch[2 * plant.node + 1] += free[2 * plant.node + 1] * this.limitOf(plant, mode);
      }
    }
  }

  check(deadband: Deadband, isCycling: boolean, changed: number[]): 'stable' | 'unstable' {
    const before = changed.length;
    for (const group of this.groups) {
      if (!this.stopAtLimits(group, deadband.power) && !this.leaveLimits(group, deadband)) continue;
      this.arrange(group);
      for (const { node } of group.plants) changed.push(node);
      if (isCycling) break;
    }
    return changed.length > before ? 'unstable' : 'stable';
  }

  restrain(): boolean {
    let hasActed = false;
    for (const group of this.groups) {
      const isFromAfar = group.plants.some(({ node }) => node !== group.target);
      if (!isFromAfar || !this.stopAtLimits(group, SETTINGS.remote.runawayPower)) continue;
      this.arrange(group);
      hasActed = true;
    }
    return hasActed;
  }

  private limitOf(plant: Plant, mode: number): number {
    return mode > 0 ? plant.max + this.widening : plant.min - this.widening;
  }

  private hasRange(plant: Plant): boolean {
    return plant.max - plant.min + 2 * this.widening >= noRange;
  }

  private stopAtLimits({ plants }: VoltageGroup, deadband: number): boolean {
    let hasActed = false;
    for (const plant of plants) {
      if (!plant.mayRelease || this.modes[plant.node] !== 0) continue;
      plant.update?.(0);
      const q = this.balance.shortfall(2 * plant.node + 1);
      if (q < this.limitOf(plant, -1) - deadband) this.modes[plant.node] = -1;
      else if (q > this.limitOf(plant, 1) + deadband || !this.hasRange(plant)) this.modes[plant.node] = 1;
      else continue;
      hasActed = true;
    }
    return hasActed;
  }

  private leaveLimits({ plants, target, setPoint }: VoltageGroup, { power, voltage }: Deadband): boolean {
    const { balance, modes } = this;
    let q = 0;
    let weight = 0;
    for (const plant of plants) {
      if (modes[plant.node] !== 0) continue;
      q += balance.shortfall(2 * plant.node + 1);
      weight += plant.weight;
    }
    let hasActed = false;
    for (const plant of plants) {
      const mode = modes[plant.node];
      if (mode === 0 || !this.hasRange(plant)) continue;
      const isTooMuch =
        weight > 0
          ? mode * (this.limitOf(plant, mode) - (plant.weight * q) / weight) > power
          : mode * (balance.voltages.vm[target] - setPoint) > voltage;
      if (!isTooMuch) continue;
      modes[plant.node] = 0;
      hasActed = true;
    }
    return hasActed;
  }

  /** Writes the equations of a group's modes. A plant at the target leads, as its voltage can simply be held. */
  private arrange({ plants, target, setPoint }: VoltageGroup): void {
    const { free, couplings, voltages, reactiveByMagnitude, reactiveBySharedPower } = this.balance;
    let leader: Plant | undefined;
    for (const plant of plants) {
      const { node } = plant;
      couplings?.uncouple(node);
      free[2 * node + 1] = 1;
      reactiveByMagnitude[node] = reactiveBySharedPower[node] = 0;
      if (this.modes[node] === 0 && (!leader || node === target)) leader = plant;
    }
    if (!leader) return;
    if (leader.node === target) {
      free[2 * target + 1] = 0;
      voltages.setMagnitude(target, setPoint);
    } else couplings?.lead(leader.node, target, setPoint);
    for (const { node, weight } of plants)
      if (this.modes[node] === 0 && node !== leader.node)
        couplings?.join(node, leader.node, weight / leader.weight);
  }
}
