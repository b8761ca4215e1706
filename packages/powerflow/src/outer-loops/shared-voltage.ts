import type { Balance } from '../equations/balance.js';
import type { Deadband, OuterLoop } from '../equations/outer-loop.js';
import { SETTINGS } from '../settings.js';

const { noRange } = SETTINGS.release;

/** The regulating sources of one node, with the sum of their ranges of Q. */
export interface Plant {
  /** Its place among the modes. */
  readonly index: number;
  readonly node: number;
  readonly weight: number;
  /** If not, it passes its limits. */
  readonly mayRelease: boolean;
  readonly min: number;
  readonly max: number;
  /** Where the range moves with the solution: brings it up to date, and linearises the limit of a mode of ±1. */
  update?(mode: number): void;
}

export interface VoltageGroup {
  /** A node. */
  target: number;
  setPoint: number;
  plants: Plant[];
  /** ±1 where a support holds the target: the plants then stand at that limit, and the support gives the rest. */
  pinned?: number;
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
  /** Whether `restrain` stops plants that hold their own bus too. */
  restrainsAll = false;
  private readonly keptModes: Int8Array;
  /** By plant: how often it has come back from its upper limit in this solve, less how often from its lower one. */
  private readonly returns: Int8Array;
  private groups: VoltageGroup[] = [];

  /** `groupsNow` is asked at the start of each solve. Only its plants' entries of `modes` are touched by a check. */
  constructor(
    private readonly balance: Balance,
    private readonly groupsNow: () => VoltageGroup[],
    readonly modes: Int8Array,
  ) {
    this.returns = new Int8Array(modes.length);
    this.keptModes = new Int8Array(modes.length);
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
    this.returns.fill(0);
    this.groups = this.groupsNow();
    for (const group of this.groups) {
      for (const { index, mayRelease } of group.plants)
        this.modes[index] = group.pinned || (mayRelease ? modes[index] : 0);
      this.arrange(group);
    }
  }

  follow(mismatch: Float64Array): void {
    const { free } = this.balance;
    for (const { plants, pinned } of this.groups) {
      for (const plant of plants) {
        const mode = this.modes[plant.index];
        if (mode === 0) continue;
        plant.update?.(mode);
        const q = pinned ? this.pinnedLimitOf(plant, mode) : this.limitOf(plant, mode);
        mismatch[2 * plant.node + 1] += free[2 * plant.node + 1] * q;
      }
    }
  }

  check(deadband: Deadband, isCycling: boolean, changed: number[]): 'stable' | 'unstable' {
    const before = changed.length;
    for (const group of this.groups) {
      if (group.pinned || !(this.stopAtLimits(group, deadband.power) || this.leaveLimits(group, deadband)))
        continue;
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
      if (!(isFromAfar || this.restrainsAll) || !this.stopAtLimits(group, SETTINGS.remote.runawayPower, true))
        continue;
      this.arrange(group);
      hasActed = true;
    }
    return hasActed;
  }

  /**
   * By plant: how far it is from changing its mode, negative beyond, with Q counted at `voltagePerReactive`.
   * `next` gets the mode that it would take.
   */
  writeDistances(out: Float64Array, next: Int8Array, voltagePerReactive: number): void {
    for (const group of this.groups) {
      const share = this.shareOf(group);
      for (const plant of group.plants) {
        const mode = this.modes[plant.index];
        plant.update?.(0);
        if (!this.hasRange(plant)) continue;
        const q = this.balance.shortfall(2 * plant.node + 1);
        const side = mode || (plant.max - q < q - plant.min ? 1 : -1);
        const room = side * (this.limitOf(plant, side) - (mode ? plant.weight * share : q));
        next[plant.index] = mode ? 0 : side;
        out[plant.index] = Number.isNaN(share)
          ? mode * (group.setPoint - this.balance.voltages.vm[group.target])
          : voltagePerReactive * (mode ? -room : room);
      }
    }
  }

  /** σ; NaN where no plant holds. */
  private shareOf({ plants }: VoltageGroup): number {
    let q = 0;
    let weight = 0;
    for (const plant of plants) {
      if (this.modes[plant.index] !== 0) continue;
      q += this.balance.shortfall(2 * plant.node + 1);
      weight += plant.weight;
    }
    return q / weight;
  }

  /** A limit that is all but infinite counts only as far as the plant's branches can take it. */
  private pinnedLimitOf(plant: Plant, mode: number): number {
    const { values, rowStart } = this.balance.admittances;
    const most = SETTINGS.remote.pinnedRise * Math.abs(values[2 * rowStart[plant.node] + 1]);
    return Math.min(Math.max(this.limitOf(plant, mode), -most), most);
  }

  private limitOf(plant: Plant, mode: number): number {
    return mode > 0 ? plant.max + this.widening : plant.min - this.widening;
  }

  private hasRange(plant: Plant): boolean {
    return plant.max - plant.min + 2 * this.widening >= noRange;
  }

  private stopAtLimits({ plants, target }: VoltageGroup, deadband: number, isRunaway = false): boolean {
    let hasActed = false;
    for (const plant of plants) {
      if (!plant.mayRelease || this.modes[plant.index] !== 0) continue;
      plant.update?.(0);
      const q = this.balance.shortfall(2 * plant.node + 1);
      const isAbove = q > this.limitOf(plant, 1) + deadband || !this.hasRange(plant);
      const side = q < this.limitOf(plant, -1) - deadband ? -1 : Number(isAbove);
      if (side === 0) continue;
      // A bus that an outage has put out of reach may even move against the plant, which then runs to its other limit.
      const isInVain =
        isRunaway && plant.node !== target && side * this.returns[plant.index] >= SETTINGS.remote.vainReturns;
      this.modes[plant.index] = isInVain ? -side : side;
      if (isInVain) this.returns[plant.index] = 0;
      hasActed = true;
    }
    return hasActed;
  }

  private leaveLimits(group: VoltageGroup, { power, voltage }: Deadband): boolean {
    const { balance, modes } = this;
    const { plants, target, setPoint } = group;
    const share = this.shareOf(group);
    let hasActed = false;
    for (const plant of plants) {
      const mode = modes[plant.index];
      if (mode === 0 || !this.hasRange(plant)) continue;
      const isTooMuch = Number.isNaN(share)
        ? mode * (balance.voltages.vm[target] - setPoint) > voltage
        : mode * (this.limitOf(plant, mode) - plant.weight * share) > power;
      if (!isTooMuch) continue;
      modes[plant.index] = 0;
      if (Number.isNaN(share)) this.returns[plant.index] += mode;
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
      if (this.modes[plant.index] === 0 && (!leader || node === target)) leader = plant;
    }
    if (!leader) return;
    if (leader.node === target) {
      free[2 * target + 1] = 0;
      voltages.setMagnitude(target, setPoint);
    } else couplings?.lead(leader.node, target, setPoint);
    for (const { index, node, weight } of plants)
      if (this.modes[index] === 0 && node !== leader.node)
        couplings?.join(node, leader.node, weight / leader.weight);
  }
}
