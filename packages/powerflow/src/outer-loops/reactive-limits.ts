import type { Deadband, OuterLoop } from '../equations/outer-loop.js';
import { SETTINGS } from '../settings.js';
import type { Regulation } from '../tuple/regulation.js';
import { RemotePlants } from '../tuple/remote-plants.js';
import type { Tuple } from '../tuple/tuple.js';
import { SharedVoltage } from './shared-voltage.js';

const { noRange } = SETTINGS.release;

/**
 * A bus at a reactive limit releases its voltage, and takes it back when it can:
 *
 *   mode  0   Qmin ≤ Q ≤ Qmax   V = set point
 *   mode  1   Q = Qmax          V ≤ set point
 *   mode −1   Q = Qmin          V ≥ set point
 *
 * The plants of a bus that is regulated from afar are left to `shared`, whose modes stand among these.
 */
export class ReactiveLimits implements OuterLoop {
  readonly shared: SharedVoltage | undefined;
  private widening = 0;
  /** By plant. */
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
    this.shared = tuple.plants.some(({ isShared }) => isShared)
      ? new SharedVoltage(tuple.balance, new RemotePlants(tuple, regulation).groupsNow, this.modes)
      : undefined;
  }

  /** Adds this to each side of each range, in p.u. Where modes cycle, a solve can narrow it in steps. */
  widen(widening: number): void {
    this.widening = widening;
    if (this.shared) this.shared.widening = widening;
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
    const { regulation, modes: present } = this;
    const { balance, isSupported } = this.tuple;
    const { free, reactiveByMagnitude, reactiveBySharedPower } = balance;
    regulation.refresh();
    const { releasing, nodes } = regulation;
    present.fill(0);
    reactiveByMagnitude.fill(0);
    reactiveBySharedPower.fill(0);
    for (let k = 0; k < releasing.length; k++) {
      const pool = releasing[k];
      if (isSupported[nodes[pool]]) continue;
      present[pool] = modes[pool];
      free[(nodes[pool] << 1) | 1] = modes[pool] & 1;
    }
    this.shared?.restore(modes);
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
    this.shared?.follow(mismatch);
  }

  restrain(): boolean {
    return this.shared?.restrain() ?? false;
  }

  check(deadband: Deadband, isCycling: boolean, changed: number[]): 'stable' | 'unstable' {
    const { modes, regulation, widening } = this;
    const { releasing, nodes, isVariable, min, max } = regulation;
    const { balance, settings, isSupported } = this.tuple;
    const { vm } = balance.voltages;
    const { power, voltage } = deadband;
    const before = changed.length;
    for (let k = 0; k < releasing.length; k++) {
      const pool = releasing[k];
      const node = nodes[pool];
      const mode = modes[pool];
      if (isSupported[node]) continue;
      if (isVariable[pool]) regulation.update(pool);
      const least = min[pool] - widening;
      const most = max[pool] + widening;
      let wanted: number;
      if (most - least < noRange) wanted = mode || 1;
      // Voltage controls come first among the settings, in the order of the regulated buses.
      else if (mode !== 0) wanted = mode * (vm[node] - settings[pool]) > voltage ? 0 : mode;
      else {
        const q = balance.shortfall((node << 1) | 1);
        wanted = q > most + power ? 1 : q < least - power ? -1 : 0;
      }
      if (wanted === mode) continue;
      changed.push(this.switchTo(pool, wanted));
      if (isCycling) break;
    }
    if (!isCycling || changed.length === before) this.shared?.check(deadband, isCycling, changed);
    return changed.length > before ? 'unstable' : 'stable';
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
