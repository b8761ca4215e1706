import type { Jacobian } from '../equations/jacobian.js';
import type { Tuple } from '../tuple/tuple.js';

/**
 * The Jacobian J of a tuple, bordered by the power σ that the units of each island share and by the active
 * balance of its reference bus:
 *
 *   ⎡J  −c ⎤ ⎡Δx⎤ = m.
 *   ⎣r  −c₀⎦ ⎣Δσ⎦
 *
 * A power flow eliminates σ, which fails at the nose, where no more power can be delivered. So here a vector has
 * one more place for each island, after those of the nodes. Where the slack takes the mismatch they stay 0.
 */
export class BorderedSystem {
  readonly length: number;
  /** The sign of the determinant, as of `factor`. It changes at a nose. */
  sign = 1;
  private readonly border: number;
  private readonly islandOfNode: Int32Array;
  /** r and J⁻¹·c; the islands are not coupled, so one vector holds those of all. */
  private readonly row: Float64Array;
  private readonly response: Float64Array;
  /** By island: c₀ − r·J⁻¹·c. */
  private readonly delivered: Float64Array;

  constructor(
    private readonly tuple: Tuple,
    private readonly jacobian: Jacobian,
  ) {
    const { size, admittances } = tuple.balance;
    this.border = 2 * size;
    this.length = this.border + tuple.referenceNodes.length;
    this.islandOfNode = new Int32Array(size);
    tuple.study.network.buses.forEach(({ island }, bus) => {
      this.islandOfNode[admittances.nodeOfBus[bus]] = island;
    });
    [this.row, this.response] = [0, 1].map(() => new Float64Array(this.border));
    this.delivered = new Float64Array(tuple.referenceNodes.length);
  }

  /** Sets σ to what the present voltages take beyond the schedule. */
  estimateSharedPower(): void {
    const { balance, participation } = this.tuple;
    if (!participation) return;
    balance.refreshInjected();
    participation.power.fill(0);
    for (let node = 0; node < balance.size; node++)
      if (balance.free[2 * node] || this.isReference(node))
        participation.power[this.islandOfNode[node]] += balance.shortfall(2 * node);
  }

  /** Writes m, and returns its largest entry. */
  mismatch(out: Float64Array): number {
    const { balance, participation, referenceNodes, nodeOfUnit } = this.tuple;
    if (Number.isNaN(balance.evaluate(balance.scratch))) return Number.NaN;
    out.set(balance.scratch);
    out.fill(0, this.border);
    if (participation) {
      for (let island = 0; island < referenceNodes.length; island++)
        out[this.border + island] = -balance.shortfall(2 * referenceNodes[island]);
      for (let unit = 0; unit < nodeOfUnit.length; unit++) {
        const island = participation.islandOfUnit[unit];
        const equation = 2 * nodeOfUnit[unit];
        out[balance.free[equation] ? equation : this.border + island] +=
          participation.power[island] * participation.shareOf(unit);
      }
      // An island that is lost whole has nothing to balance.
      for (let island = 0; island < referenceNodes.length; island++)
        if (!this.isReference(referenceNodes[island])) out[this.border + island] = 0;
    }
    let largest = 0;
    for (let k = 0; k < out.length; k++) if (Math.abs(out[k]) > largest) largest = Math.abs(out[k]);
    return largest;
  }

  /** After `mismatch`. */
  factor(): void {
    const { jacobian, row, response, delivered } = this;
    const { balance, participation, referenceNodes, nodeOfUnit } = this.tuple;
    jacobian.factor();
    for (const loop of balance.loops) loop.linearise?.(jacobian);
    const { values, pattern } = jacobian.lu;
    this.sign = 1;
    for (let node = 0; node < balance.size; node++) {
      const at = 4 * pattern.diagonal[node];
      if (values[at] * values[at + 3] < values[at + 1] * values[at + 2]) this.sign = -this.sign;
    }
    if (!participation) return;
    row.fill(0);
    response.fill(0);
    delivered.fill(0);
    for (const node of referenceNodes) jacobian.addActiveRow(node, 1, row);
    for (let unit = 0; unit < nodeOfUnit.length; unit++) {
      const equation = 2 * nodeOfUnit[unit];
      if (balance.free[equation]) response[equation] += participation.shareOf(unit);
      else delivered[participation.islandOfUnit[unit]] += participation.shareOf(unit);
    }
    for (let node = 0; node < balance.size; node++)
      response[2 * node + 1] = balance.free[2 * node + 1] * balance.reactiveBySharedPower[node];
    jacobian.lu.solve(response);
    for (let k = 0; k < row.length; k++) delivered[this.islandOfNode[k >> 1]] -= row[k] * response[k];
    for (const own of delivered) if (own < 0) this.sign = -this.sign;
  }

  /** Turns m into (Δx, Δσ). */
  solve(x: Float64Array): void {
    const { border, row, response, delivered, islandOfNode } = this;
    this.jacobian.lu.solve(x.subarray(0, border));
    if (!this.tuple.participation) return;
    for (let k = 0; k < border; k++) x[border + islandOfNode[k >> 1]] -= row[k] * x[k];
    for (let island = 0; island < delivered.length; island++)
      x[border + island] = delivered[island] === 0 ? 0 : -x[border + island] / delivered[island];
    for (let k = 0; k < border; k++) x[k] += x[border + islandOfNode[k >> 1]] * response[k];
  }

  /** Moves the unknowns by `length` times a step. */
  advance(step: Float64Array, length: number): void {
    const { balance, participation } = this.tuple;
    balance.scratch.set(step.subarray(0, this.border));
    balance.voltages.advance(balance.scratch, length);
    const power = participation?.power ?? [];
    for (let island = 0; island < power.length; island++)
      power[island] += length * step[this.border + island];
  }

  /** Whether a node is the reference of an island that is energised. */
  private isReference(node: number): boolean {
    const { referenceNodes, balance, study, state } = this.tuple;
    return (
      referenceNodes[this.islandOfNode[node]] === node &&
      !study.states[state].lostBuses.some((bus) => balance.admittances.nodeOfBus[bus] === node)
    );
  }
}
