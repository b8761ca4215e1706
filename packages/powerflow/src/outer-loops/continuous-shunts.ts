import type { SwitchedShunt } from '@var/model';
import type { Balance } from '../equations/balance.js';
import type { Couplings } from '../equations/couplings.js';
import type { DrawnPower } from '../equations/drawn-power.js';
import type { Deadband, OuterLoop } from '../equations/outer-loop.js';
import { SETTINGS } from '../settings.js';

export interface PlacedShunt extends SwitchedShunt {
  bus: number;
  /** Whether it is left to `SteppedControls`: at some sizes of the candidates, at all, and at the present ones. */
  mayStep: boolean;
  alwaysSteps: boolean;
  stepsNow(): boolean;
  /** While a contingency has it out, it rests at its initial value, which that takes away. */
  isOut?: boolean;
}

/** By rising susceptance. */
const [AT_MIN, HOLDING_HIGH, AT_REST, HOLDING_LOW, AT_MAX] = [-2, -1, 0, 1, 2];

/**
 * A continuous shunt keeps its initial value while the voltage is within its band, and else holds the nearer edge
 * as far as its range allows. Each must have its node's reactive balance to itself.
 */
export class ContinuousShunts implements OuterLoop {
  private readonly modes: Int8Array;
  private readonly keptModes: Int8Array;
  private readonly nodes: Int32Array;
  private readonly targets: Int32Array;

  constructor(
    private readonly balance: Balance,
    private readonly couplings: Couplings,
    private readonly drawn: DrawnPower,
    readonly shunts: PlacedShunt[],
  ) {
    const { nodeOfBus } = balance.admittances;
    this.modes = new Int8Array(shunts.length);
    this.keptModes = new Int8Array(shunts.length);
    this.nodes = Int32Array.from(shunts, ({ bus }) => nodeOfBus[bus]);
    this.targets = Int32Array.from(shunts, ({ regulatedBus }) => nodeOfBus[regulatedBus]);
  }

  start(from: 'cold' | 'kept'): void {
    for (let k = 0; k < this.shunts.length; k++) {
      const mode = from === 'cold' || this.shunts[k].isOut ? AT_REST : this.keptModes[k];
      if (this.shunts[k].stepsNow()) this.modes[k] = AT_REST;
      else this.switchTo(k, mode & 1 && !this.mayHold(k) ? AT_REST : mode);
    }
  }

  keep(): void {
    this.keptModes.set(this.modes);
  }

  follow(): void {}

  check(deadband: Deadband, isCycling: boolean, changed: number[]): 'stable' | 'unstable' {
    const before = changed.length;
    for (let k = 0; k < this.shunts.length; k++) {
      const wanted =
        this.modes[k] & 1 ? this.afterHolding(k, deadband.power) : this.afterResting(k, deadband.voltage);
      if (wanted === this.modes[k]) continue;
      this.switchTo(k, wanted);
      changed.push(this.nodes[k]);
      if (isCycling) break;
    }
    return changed.length > before ? 'unstable' : 'stable';
  }

  restrain(): boolean {
    let hasActed = false;
    for (let k = 0; k < this.shunts.length; k++) {
      const wanted = this.modes[k] & 1 ? this.afterHolding(k, SETTINGS.remote.runawayPower) : this.modes[k];
      if (wanted === this.modes[k]) continue;
      this.switchTo(k, wanted);
      hasActed = true;
    }
    return hasActed;
  }

  susceptance(k: number): number {
    const node = this.nodes[k];
    const held =
      this.modes[k] & 1 ? this.balance.shortfall(2 * node + 1) / this.balance.voltages.vm[node] ** 2 : 0;
    return this.shunts[k].initial + this.drawn.addedSusceptance[node] + held;
  }

  /** Not where the node is cut off or supported, nor where something else holds the voltage. */
  private mayHold(k: number): boolean {
    const { free } = this.balance;
    const target = this.targets[k];
    if (this.shunts[k].isOut) return false;
    return free[2 * this.nodes[k] + 1] === 1 && free[2 * target + 1] === 1 && !this.couplings.isHeld(target);
  }

  private afterHolding(k: number, deadband: number): number {
    const mode = this.modes[k];
    const susceptance = this.susceptance(k);
    if (susceptance > this.valueAt(k, mode + 1) + deadband) return mode + 1;
    return susceptance < this.valueAt(k, mode - 1) - deadband ? mode - 1 : mode;
  }

  private afterResting(k: number, deadband: number): number {
    const { vmLow, vmHigh } = this.shunts[k];
    const mode = this.modes[k];
    const vm = this.balance.voltages.vm[this.targets[k]];
    if (!this.mayHold(k) || this.shunts[k].stepsNow()) return mode;
    if (mode === AT_MAX) return vm > vmLow + deadband ? HOLDING_LOW : mode;
    if (mode === AT_MIN) return vm < vmHigh - deadband ? HOLDING_HIGH : mode;
    return vm < vmLow - deadband ? HOLDING_LOW : vm > vmHigh + deadband ? HOLDING_HIGH : mode;
  }

  private valueAt(k: number, mode: number): number {
    const { positions, initial } = this.shunts[k];
    if (mode === AT_MAX) return Math.max(initial, positions[positions.length - 1]);
    return mode === AT_MIN ? Math.min(initial, positions[0]) : initial;
  }

  private switchTo(k: number, mode: number): void {
    const { initial, vmLow, vmHigh } = this.shunts[k];
    const node = this.nodes[k];
    this.modes[k] = mode;
    this.drawn.addedSusceptance[node] = this.valueAt(k, mode) - initial;
    this.couplings.uncouple(node);
    if (mode & 1) this.couplings.lead(node, this.targets[k], mode === HOLDING_LOW ? vmLow : vmHigh);
  }
}
