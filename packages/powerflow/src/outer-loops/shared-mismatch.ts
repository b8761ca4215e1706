import type { Jacobian } from '../equations/jacobian.js';
import type { OuterLoop } from '../equations/outer-loop.js';
import { dot } from '../kernel/vectors.js';
import type { Participation } from '../tuple/participation.js';
import type { Tuple } from '../tuple/tuple.js';

/**
 * Shares the mismatch of each island among its units. The shared power σ is one more unknown, with the
 * column c of shares, and the active balance of the reference bus one more equation, with the row r:
 *
 *   ⎡J  −c⎤ ⎡Δx⎤ = m.
 *   ⎣r    ⎦ ⎣ σ⎦
 *
 * The loss factors w = (−J⁻ᵀ·r, 1) eliminate Δx, so σ = −w·m / w·c, and J·Δx = m + σ·c remains. Any w gives
 * the right solution, and the exact one Newton's step; so a contingency uses that of normal operation.
 */
export class SharedMismatch implements OuterLoop {
  /** w, by equation. At a held magnitude, `exact` has the multiplier of holding it, and the others 0. */
  private readonly lossFactors: Float64Array;
  private readonly keptLossFactors: Float64Array;
  private readonly exact: Float64Array;
  private readonly islandOfNode: Int32Array;
  /** By island: w·m, and w·c. */
  private readonly surplus: Float64Array;
  private readonly delivered: Float64Array;
  /** By island: w·c of a shortfall and of a surplus, which change only with the loss factors and the shares. */
  private readonly deliveredUp: Float64Array;
  private readonly deliveredDown: Float64Array;
  /** The revision of the tuple for which those, and the loss factors, are the kept ones; or −1. */
  private keptFor = -1;

  constructor(
    private readonly tuple: Tuple,
    private readonly participation: Participation,
  ) {
    const { size, admittances, space } = tuple.balance;
    [this.lossFactors, this.keptLossFactors, this.exact] = [0, 1, 2].map(() => space.floats(2 * size));
    this.islandOfNode = new Int32Array(size);
    tuple.study.network.buses.forEach(({ island }, bus) => {
      this.islandOfNode[admittances.nodeOfBus[bus]] = island;
    });
    [this.surplus, this.delivered, this.deliveredUp, this.deliveredDown] = [0, 1, 2, 3].map(
      () => new Float64Array(participation.power.length),
    );
  }

  start(from: 'cold' | 'kept'): void {
    const { lossFactors } = this;
    this.participation.power.fill(0);
    if (from === 'kept' && this.keptFor === this.tuple.revision) return;
    if (from === 'kept') lossFactors.set(this.keptLossFactors);
    else for (let k = 0; k < lossFactors.length; k++) lossFactors[k] = 1 - (k & 1);
    this.weighShares();
    if (from === 'kept') this.keptFor = this.tuple.revision;
  }

  keep(): void {
    this.keptLossFactors.set(this.lossFactors);
  }

  follow(mismatch: Float64Array): void {
    const { lossFactors, surplus, participation } = this;
    const { balance, referenceNodes, nodeOfUnit } = this.tuple;
    const { power, islandOfUnit, up, down } = participation;
    const { free } = balance;
    this.weigh(mismatch);
    for (let island = 0; island < surplus.length; island++) {
      const equation = 2 * referenceNodes[island];
      surplus[island] -= lossFactors[equation] * balance.shortfall(equation);
      const delivered = (surplus[island] > 0 ? this.deliveredDown : this.deliveredUp)[island];
      power[island] = delivered === 0 ? 0 : -surplus[island] / delivered;
    }
    for (let unit = 0; unit < up.length; unit++) {
      const equation = nodeOfUnit[unit] << 1;
      const shared = power[islandOfUnit[unit]];
      mismatch[equation] += free[equation] * shared * (shared < 0 ? down[unit] : up[unit]);
    }
  }

  linearise(jacobian: Jacobian): void {
    const { exact, lossFactors } = this;
    const { referenceNodes, balance } = this.tuple;
    exact.fill(0);
    for (const node of referenceNodes) jacobian.addActiveRow(node, -1, exact);
    jacobian.lu.solveTransposed(exact);
    for (let k = 0; k < exact.length; k++) lossFactors[k] = balance.free[k] * exact[k];
    for (const node of referenceNodes) lossFactors[2 * node] = 1;
    this.weighShares();
  }

  /** The reference's balance has the multiplier ν = −(∂g/∂σ + c·λ) / (c·w), which adds ν·w to λ. */
  correctAdjoint(multipliers: Float64Array, byShortfall: Float64Array, bySharedPower: Float64Array): void {
    const { lossFactors, exact, islandOfNode, surplus, delivered, participation } = this;
    const { balance, nodeOfUnit, referenceNodes } = this.tuple;
    surplus.set(bySharedPower);
    delivered.fill(0);
    const addColumn = (equation: number, entry: number) => {
      const island = islandOfNode[equation >> 1];
      surplus[island] += entry * balance.free[equation] * multipliers[equation];
      delivered[island] += entry * lossFactors[equation];
    };
    for (let unit = 0; unit < nodeOfUnit.length; unit++)
      addColumn(2 * nodeOfUnit[unit], participation.shareOf(unit));
    for (let node = 0; node < balance.size; node++)
      if (balance.reactiveBySharedPower[node] !== 0)
        addColumn(2 * node + 1, balance.reactiveBySharedPower[node]);
    for (let island = 0; island < surplus.length; island++) {
      surplus[island] = delivered[island] === 0 ? 0 : -surplus[island] / delivered[island];
      byShortfall[2 * referenceNodes[island]] -= surplus[island];
    }
    for (let k = 0; k < exact.length; k++) multipliers[k] += surplus[islandOfNode[k >> 1]] * exact[k];
  }

  private weighShares(): void {
    const { lossFactors, deliveredUp, deliveredDown } = this;
    const { islandOfUnit, up, down } = this.participation;
    const { nodeOfUnit } = this.tuple;
    this.keptFor = -1;
    deliveredUp.fill(0);
    deliveredDown.fill(0);
    for (let unit = 0; unit < up.length; unit++) {
      const worth = lossFactors[nodeOfUnit[unit] << 1];
      deliveredUp[islandOfUnit[unit]] += worth * up[unit];
      deliveredDown[islandOfUnit[unit]] += worth * down[unit];
    }
  }

  /** Writes w·m over the free equations of each island. */
  private weigh(mismatch: Float64Array): void {
    const { lossFactors, surplus, islandOfNode } = this;
    surplus.fill(0);
    if (surplus.length === 1) surplus[0] = dot(this.tuple.balance.space, lossFactors, mismatch);
    else
      for (let k = 0; k < mismatch.length; k++) surplus[islandOfNode[k >> 1]] += lossFactors[k] * mismatch[k];
  }
}
