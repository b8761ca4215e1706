import type { Balance } from './balance.js';
import type { OuterLoop } from './outer-loop.js';

/**
 * Power that some nodes draw beside the schedule, a + b·V + c·V² in each equation: how far a voltage-dependent
 * load is from its scheduled value, and a switched shunt from its initial one.
 */
export class DrawnPower implements OuterLoop {
  /** By node, in p.u. */
  readonly addedSusceptance: Float64Array;
  /** One more factor on every load. */
  growth = 1;
  private readonly constant: Float64Array;
  private readonly linear: Float64Array;
  private readonly quadratic: Float64Array;
  private readonly buses: number[];
  private readonly nodes: Int32Array;

  constructor(private readonly balance: Balance) {
    const { network, nodeOfBus } = balance.admittances;
    [this.constant, this.linear, this.quadratic] = [0, 1, 2].map(() => new Float64Array(2 * balance.size));
    this.addedSusceptance = new Float64Array(balance.size);
    this.buses = network.buses.flatMap((bus, k) =>
      bus.voltageDependentLoad || bus.switchedShunts ? [k] : [],
    );
    this.nodes = Int32Array.from(this.buses, (bus) => nodeOfBus[bus]);
    this.scaleLoads(() => 1);
  }

  /** `factorOf` gives the factor on the grid file's active (0) or reactive (1) load at a bus. */
  scaleLoads(factorOf: (bus: number, part: number) => number): void {
    const { network, nodeOfBus } = this.balance.admittances;
    for (const bus of this.buses) {
      const load = network.buses[bus].voltageDependentLoad;
      for (let part = 0; load && part < 2; part++) {
        const equation = 2 * nodeOfBus[bus] + part;
        const factor = factorOf(bus, part);
        this.linear[equation] = factor * (part ? load.qCurrent : load.pCurrent);
        this.quadratic[equation] = factor * (part ? load.qAdmittance : load.pAdmittance);
        this.constant[equation] = -(this.linear[equation] + this.quadratic[equation] * load.atVm) * load.atVm;
      }
    }
  }

  at(equation: number): number {
    return this.loadAt(equation) - this.shuntAt(equation);
  }

  loadAt(equation: number): number {
    const vm = this.balance.voltages.vm[equation >> 1];
    return (
      this.growth * (this.constant[equation] + (this.linear[equation] + this.quadratic[equation] * vm) * vm)
    );
  }

  /** The derivative by ln vm. */
  byMagnitude(equation: number): number {
    const vm = this.balance.voltages.vm[equation >> 1];
    return (
      this.growth * (this.linear[equation] + 2 * this.quadratic[equation] * vm) * vm -
      2 * this.shuntAt(equation)
    );
  }

  start(): void {}

  keep(): void {}

  follow(mismatch: Float64Array): void {
    const { nodes } = this;
    const { free } = this.balance;
    for (let k = 0; k < nodes.length; k++) {
      const i = 2 * nodes[k];
      mismatch[i] -= free[i] * this.at(i);
      mismatch[i + 1] -= free[i + 1] * this.at(i + 1);
    }
  }

  /** Adds its derivatives to rows of the Jacobian. */
  assemble(firstNode: number, endNode: number, blocks: Float64Array): void {
    const { free, admittances } = this.balance;
    for (let node = firstNode; node < endNode; node++) {
      const pivot = 4 * admittances.pattern.diagonal[node];
      blocks[pivot + 1] += free[2 * node] * this.byMagnitude(2 * node);
      blocks[pivot + 3] += free[2 * node + 1] * this.byMagnitude(2 * node + 1);
    }
  }

  private shuntAt(equation: number): number {
    return (
      (equation & 1) * this.addedSusceptance[equation >> 1] * this.balance.voltages.vm[equation >> 1] ** 2
    );
  }
}
