import type { Network } from '@var/model';
import { absoluteSum } from '../kernel/vectors.js';
import { PLAIN, type Workspace } from '../kernel/workspace.js';
import { Admittances } from './admittances.js';
import { type Coupled, Couplings, linksOf } from './couplings.js';
import { DrawnPower } from './drawn-power.js';
import type { OuterLoop } from './outer-loop.js';
import { Voltages } from './voltages.js';

/**
 * The power balance V·conj(Y·V) = S. Node i has two equations and two unknowns: P and the angle at 2i,
 * Q and the magnitude at 2i + 1. Where an unknown is held, its equation is dropped, and a generator
 * makes up the `shortfall`.
 */
export class Balance {
  readonly size: number;
  readonly admittances: Admittances;
  readonly voltages: Voltages;
  /** The grid file's voltages. */
  readonly initialVoltages: Voltages;
  /** S: generation less load. */
  readonly scheduled: Float64Array;
  /** 1 for an unknown that is free, 0 for one that is held. */
  readonly free: Float64Array;
  /** V·conj(Y·V), as of the last `evaluate`. */
  readonly injected: Float64Array;
  /** The controls that add to the schedule. */
  readonly loops: OuterLoop[] = [];
  /** The first two of those, where the network has voltage-dependent power, and where a voltage is held from afar. */
  readonly drawn: DrawnPower | undefined;
  readonly couplings: Couplings | undefined;
  /** By node: how the reactive power that they add moves with ln vm, and with the active power that units share. */
  readonly reactiveByMagnitude: Float64Array;
  readonly reactiveBySharedPower: Float64Array;
  /** For a mismatch that no solver keeps. */
  readonly scratch: Float64Array;
  /** The nodes by the length of their rows, so that the processor guesses the end of each. */
  private readonly order: Int32Array;

  constructor(
    network: Network,
    readonly space: Workspace = PLAIN,
    coupled: Coupled[] = [],
  ) {
    this.size = network.buses.length;
    this.admittances = new Admittances(network, space, linksOf(network, coupled));
    this.voltages = new Voltages(this.size, space);
    this.initialVoltages = new Voltages(this.size);
    network.buses.forEach(({ vm, va }, bus) => {
      this.initialVoltages.set(this.admittances.nodeOfBus[bus], vm > 0 ? vm : 1, va);
    });
    // The kernel finds the second and the third from the first.
    [this.scheduled, this.free, this.injected, this.scratch] = [0, 1, 2, 3].map(() =>
      space.floats(2 * this.size),
    );
    const { rowStart } = this.admittances;
    const lengthOf = (node: number) => rowStart[node + 1] - rowStart[node];
    this.order = space.integers([...network.buses.keys()].sort((a, b) => lengthOf(a) - lengthOf(b)));
    this.reactiveByMagnitude = new Float64Array(this.size);
    this.reactiveBySharedPower = new Float64Array(this.size);
    const isDrawing = network.buses.some((bus) => bus.voltageDependentLoad || bus.switchedShunts);
    this.drawn = isDrawing ? new DrawnPower(this) : undefined;
    this.couplings = coupled.length > 0 ? new Couplings(this, coupled) : undefined;
    for (const loop of [this.drawn, this.couplings]) if (loop) this.loops.push(loop);
  }

  /**
   * Writes scheduled − injected to `mismatch`, 0 where held. Returns the sum of its absolute values.
   * With `nodes`, the others are taken to be in balance.
   */
  evaluate(mismatch: Float64Array, nodes?: Int32Array): number {
    if (this.loops.length > 0) return this.evaluateWithLoops(mismatch);
    if (!nodes) return this.evaluateAll(mismatch);
    let total = 0;
    mismatch.fill(0);
    for (let k = 0; k < nodes.length; k++) total += this.evaluateRange(mismatch, nodes[k], nodes[k] + 1);
    return total;
  }

  /** `evaluate`, where `injected` is out of date only at `nodes` and their neighbours. */
  evaluateAround(mismatch: Float64Array, nodes: Int32Array): number {
    const { space, scheduled } = this;
    const { rowStart, column } = this.admittances;
    if (!space.kernel) return this.evaluate(mismatch);
    for (let k = 0; k < nodes.length; k++)
      for (let entry = rowStart[nodes[k]]; entry < rowStart[nodes[k] + 1]; entry++)
        this.evaluateRange(mismatch, column[entry], column[entry] + 1);
    const strideBytes = this.free.byteOffset - scheduled.byteOffset;
    space.kernel.subtractInjected(scheduled.byteOffset, strideBytes, this.size, space.addressOf(mismatch));
    return this.followLoops(mismatch);
  }

  /** Brings `injected` up to date at all nodes. */
  refreshInjected(): void {
    this.evaluateAll(this.scratch);
  }

  private evaluateWithLoops(mismatch: Float64Array): number {
    this.evaluateAll(mismatch);
    return this.followLoops(mismatch);
  }

  private followLoops(mismatch: Float64Array): number {
    for (const loop of this.loops) loop.follow(mismatch);
    return absoluteSum(this.space, mismatch);
  }

  private evaluateAll(mismatch: Float64Array): number {
    const { space, scheduled } = this;
    if (!space.kernel) return this.evaluateRange(mismatch, 0, this.size);
    const { rowStart, column, values } = this.admittances;
    return space.kernel.balance(
      this.order.byteOffset,
      this.size,
      rowStart.byteOffset,
      column.byteOffset,
      values.byteOffset,
      this.voltages.phasors.byteOffset,
      scheduled.byteOffset,
      this.free.byteOffset - scheduled.byteOffset,
      space.addressOf(mismatch),
    );
  }

  private evaluateRange(mismatch: Float64Array, firstNode: number, endNode: number): number {
    const { scheduled, free, injected } = this;
    const { rowStart, column, values } = this.admittances;
    const { phasors } = this.voltages;
    let total = 0;
    for (let node = firstNode, entry = rowStart[firstNode]; node < endNode; node++) {
      const i = node << 1;
      const re = phasors[i];
      const im = phasors[i | 1];
      let currentRe = values[entry << 1] * re - values[(entry << 1) | 1] * im;
      let currentIm = values[entry << 1] * im + values[(entry << 1) | 1] * re;
      const end = rowStart[node + 1];
      for (entry++; entry < end; entry++) {
        const j = column[entry] << 1;
        const g = values[entry << 1];
        const b = values[(entry << 1) | 1];
        const otherRe = phasors[j];
        const otherIm = phasors[j | 1];
        currentRe += g * otherRe - b * otherIm;
        currentIm += g * otherIm + b * otherRe;
      }
      const p = re * currentRe + im * currentIm;
      const q = im * currentRe - re * currentIm;
      const pMismatch = free[i] * (scheduled[i] - p);
      const qMismatch = free[i | 1] * (scheduled[i | 1] - q);
      injected[i] = p;
      injected[i | 1] = q;
      mismatch[i] = pMismatch;
      mismatch[i | 1] = qMismatch;
      total += Math.abs(pMismatch) + Math.abs(qMismatch);
    }
    return total;
  }

  /** The power that the network takes beyond what is scheduled. */
  shortfall(equation: number): number {
    const shortfall = this.injected[equation] - this.scheduled[equation];
    return this.drawn ? shortfall + this.drawn.at(equation) : shortfall;
  }
}
