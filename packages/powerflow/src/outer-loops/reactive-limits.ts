import type { Deadband, OuterLoop } from '../equations/outer-loop.js';
import { SETTINGS } from '../settings.js';
import type { Regulation } from '../tuple/regulation.js';
import type { Tuple } from '../tuple/tuple.js';

const { noRange } = SETTINGS.release;

/**
 * A bus at a reactive limit releases its voltage, and takes it back when it can:
 *
 *   mode  0   Qmin ≤ Q ≤ Qmax   V = set point
 *   mode  1   Q = Qmax          V ≤ set point
 *   mode −1   Q = Qmin          V ≥ set point
 */
export class ReactiveLimits implements OuterLoop {
  /** Added to each side of each range, in p.u. Where modes cycle, a solve can narrow it in steps. */
  widening = 0;
  /** By regulated bus. */
  private readonly modes: Int8Array;
  private readonly keptModes: Int8Array;
  private readonly allHolding: Int8Array;

  constructor(
    private readonly tuple: Tuple,
    private readonly regulation: Regulation,
  ) {
    this.modes = new Int8Array(regulation.nodes.length);
    this.keptModes = new Int8Array(regulation.nodes.length);
    this.allHolding = new Int8Array(regulation.nodes.length);
  }

  start(from: 'cold' | 'kept'): void {
    this.restore(from === 'cold' ? this.allHolding : this.keptModes);
  }

  keep(): void {
    this.keptModes.set(this.modes);
  }

  /** The modes, for `restore`. */
  snapshot(): Int8Array {
    return this.modes.slice();
  }

  restore(modes: Int8Array): void {
    const { regulation } = this;
    const { free, reactiveByMagnitude, reactiveBySharedPower } = this.tuple.balance;
    regulation.refresh();
    this.modes.fill(0);
    reactiveByMagnitude.fill(0);
    reactiveBySharedPower.fill(0);
    for (const pool of regulation.releasing) {
      if (this.tuple.isSupported[regulation.nodes[pool]]) continue;
      this.modes[pool] = modes[pool];
      free[2 * regulation.nodes[pool] + 1] = modes[pool] === 0 ? 0 : 1;
    }
  }

  follow(mismatch: Float64Array): void {
    const { modes, regulation, widening } = this;
    const { nodes, min, max, isVariable, releasing } = regulation;
    const { free } = this.tuple.balance;
    for (let k = 0; k < releasing.length; k++) {
      const pool = releasing[k];
      const mode = modes[pool];
      if (mode === 0) continue;
      if (isVariable[pool]) regulation.lineariseLimit(pool, mode > 0 ? 1 : -1);
      const equation = 2 * nodes[pool] + 1;
      mismatch[equation] += free[equation] * (mode > 0 ? max[pool] + widening : min[pool] - widening);
    }
  }

  check(deadband: Deadband, isCycling: boolean, changed: number[]): 'stable' | 'unstable' {
    const { releasing } = this.regulation;
    const before = changed.length;
    for (let k = 0; k < releasing.length; k++) {
      const pool = releasing[k];
      const wanted = this.wantedMode(pool, deadband);
      if (wanted === this.modes[pool]) continue;
      changed.push(this.switchTo(pool, wanted));
      if (isCycling) break;
    }
    return changed.length > before ? 'unstable' : 'stable';
  }

  private wantedMode(pool: number, deadband: Deadband): number {
    const { regulation, widening } = this;
    const { balance, settings } = this.tuple;
    const node = regulation.nodes[pool];
    const mode = this.modes[pool];
    if (this.tuple.isSupported[node]) return mode;
    if (regulation.isVariable[pool]) regulation.update(pool);
    const min = regulation.min[pool] - widening;
    const max = regulation.max[pool] + widening;
    if (max - min < noRange) return mode || 1;
    // Voltage controls come first among the settings, in the order of the regulated buses.
    if (mode !== 0) return mode * (balance.voltages.vm[node] - settings[pool]) > deadband.voltage ? 0 : mode;
    const q = balance.shortfall(2 * node + 1);
    return q > max + deadband.power ? 1 : q < min - deadband.power ? -1 : 0;
  }

  private switchTo(pool: number, mode: number): number {
    const { balance, settings } = this.tuple;
    const node = this.regulation.nodes[pool];
    this.modes[pool] = mode;
    balance.free[2 * node + 1] = mode === 0 ? 0 : 1;
    balance.reactiveByMagnitude[node] = balance.reactiveBySharedPower[node] = 0;
    if (mode === 0) balance.voltages.setMagnitude(node, settings[pool]);
    return node;
  }
}
