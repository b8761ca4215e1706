import type { BlockLu } from './block-lu.js';
import { DenseLu } from './dense-lu.js';
import type { LuPattern } from './lu-pattern.js';
import { RoundedFactors } from './rounded-factors.js';
import { createUpdateKernel, GROUP_ROW, LANES, type UpdateKernel } from './update-kernel.js';

/**
 * Quick solves, in single precision, with a matrix that differs from a factored one in a few rows. The factors stay
 * as they are. With the changes as the rows of Δ, and E the columns of the identity that place them,
 *
 *   A + E·Δ = L·(I + W·Zᵀ)·D·U,   W = L⁻¹·E,   Zᵀ = Δ·(D·U)⁻¹,   (I + W·Zᵀ)⁻¹ = I − W·(I + Zᵀ·W)⁻¹·Zᵀ.
 *
 * W and Z are zero off the paths from the changed entries to the root of the elimination tree.
 */
export class UpdatableLu {
  private readonly kernel: UpdateKernel;
  private readonly factors: RoundedFactors;
  /** I + Zᵀ·W, its factors, and a vector for them. */
  private readonly coupling: Float64Array;
  private readonly dense: DenseLu;
  private readonly weights: Float64Array;
  private readonly capacity: number;
  /** By group: its first change, and the address of its path, which grows downward from `pathEnd`. */
  private readonly firstChange: Int32Array;
  private readonly pathStart: Int32Array;
  /** By row: the last group that has it on its path, or −1. */
  private readonly groupOfRow: Int32Array;
  private readonly climbed: Int32Array;
  private changes = 0;
  private groups = 0;
  /** The groups whose W and Z are computed. They take no more changes. */
  private closedGroups = 0;

  /** It has room for `maxGroups` groups of four changes. A solve closes the last group, full or not. */
  constructor(
    readonly pattern: LuPattern,
    private readonly maxGroups: number,
  ) {
    this.kernel = createUpdateKernel(pattern, maxGroups);
    this.factors = new RoundedFactors(pattern, this.kernel);
    this.capacity = LANES * maxGroups;
    this.coupling = new Float64Array(this.capacity ** 2);
    this.dense = new DenseLu(this.capacity);
    this.weights = new Float64Array(this.capacity);
    this.firstChange = new Int32Array(maxGroups + 1);
    this.pathStart = new Int32Array(maxGroups);
    this.groupOfRow = new Int32Array(pattern.size).fill(-1);
    this.climbed = new Int32Array(pattern.size);
  }

  /** Copies factors of the same pattern, and forgets all changes. */
  load({ values }: BlockLu): void {
    this.factors.load(values);
    this.reset();
  }

  /** Forgets all changes. */
  reset(): void {
    for (let group = 0; group < this.groups; group++)
      this.kernel.routines.clear(this.groupAt(group), this.pathStart[group], this.pathEnd(group));
    this.groupOfRow.fill(-1);
    this.changes = this.groups = this.closedGroups = 0;
  }

  /**
   * Adds `after` − `before` to one equation, of which block row i has 2i and 2i + 1. Both are matrices laid out as
   * `BlockLu.values`, and only that equation is read. Returns false, and adds nothing, if there is no room.
   */
  change(equation: number, before: Float64Array, after: Float64Array): boolean {
    const { rowStart, column } = this.pattern;
    const { singles } = this.kernel;
    const row = equation >> 1;
    let lane = -1;
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
      const at = 4 * slot + 2 * (equation & 1);
      const first = after[at] - before[at];
      const second = after[at + 1] - before[at + 1];
      if (first === 0 && second === 0) continue;
      if (lane < 0) {
        lane = this.takeLane();
        if (lane < 0) return false;
        singles[lane + GROUP_ROW * row + LANES * (equation & 1)] = 1;
        this.addToPath(row);
      }
      singles[lane + GROUP_ROW * column[slot] + 2 * LANES] = first;
      singles[lane + GROUP_ROW * column[slot] + 3 * LANES] = second;
      this.addToPath(column[slot]);
    }
    return true;
  }

  /** Overwrites b, two to a row, with the x of the changed A·x = b. Where that is singular, x means nothing. */
  solve(x: Float64Array): void {
    const { at, routines, doubles } = this.kernel;
    if (this.closedGroups < this.groups) this.closeGroups();
    doubles.set(x);
    routines.narrow(at.doubles, at.vector, this.pattern.size);
    this.factors.substitute(0);
    if (this.groups > 0) this.compensate();
    this.factors.substitute(1);
    routines.widen(at.vector, at.doubles, this.pattern.size);
    x.set(doubles);
  }

  /** The index among the kernel's singles at which a new change begins, or −1. */
  private takeLane(): number {
    const { firstChange } = this;
    if (this.groups === this.closedGroups || this.changes - firstChange[this.groups - 1] === LANES) {
      if (this.groups === this.maxGroups) return -1;
      this.pathStart[this.groups] = this.pathEnd(this.groups);
      this.groups++;
    }
    const group = this.groups - 1;
    const lane = this.changes++ - firstChange[group];
    firstChange[group + 1] = this.changes;
    return this.groupAt(group) / 4 + lane;
  }

  /** Puts a row, and those above it that are new, before the path of the last group. */
  private addToPath(start: number): void {
    const { groupOfRow, climbed, pathStart } = this;
    const { rowStart, diagonal, column } = this.pattern;
    const { integers } = this.kernel;
    const group = this.groups - 1;
    let count = 0;
    for (let row = start; groupOfRow[row] !== group; ) {
      groupOfRow[row] = group;
      climbed[count++] = row;
      if (diagonal[row] + 1 < rowStart[row + 1]) row = column[diagonal[row] + 1];
    }
    pathStart[group] -= 4 * count;
    for (let k = 0; k < count; k++) integers[(pathStart[group] >> 2) + k] = climbed[k];
  }

  private closeGroups(): void {
    const { at, routines } = this.kernel;
    for (let group = this.closedGroups; group < this.groups; group++) {
      const address = this.groupAt(group);
      routines.spread(
        address,
        this.pathStart[group],
        this.pathEnd(group),
        at.linkStart,
        at.linkRows,
        at.links,
      );
      this.couple(group, group);
      for (let other = 0; other < group; other++) {
        this.couple(group, other);
        this.couple(other, group);
      }
    }
    this.closedGroups = this.groups;
    this.dense.factor(this.coupling, this.changes);
  }

  /** Writes one block of I + Zᵀ·W. */
  private couple(left: number, right: number): void {
    const { firstChange, coupling, capacity } = this;
    const { at, routines, singles } = this.kernel;
    routines.cross(
      this.groupAt(left),
      this.groupAt(right),
      this.pathStart[left],
      this.pathEnd(left),
      at.product,
    );
    for (
      let i = firstChange[left], product = at.product >> 2;
      i < firstChange[left + 1];
      i++, product += LANES
    )
      for (let j = firstChange[right]; j < firstChange[right + 1]; j++)
        coupling[i * capacity + j] = singles[product + j - firstChange[right]] + (i === j ? 1 : 0);
  }

  /** Multiplies the kernel's vector by (I + W·Zᵀ)⁻¹. A lane without a change has a weight of 0 throughout. */
  private compensate(): void {
    const { firstChange, pathStart, weights } = this;
    const { at, routines, singles } = this.kernel;
    for (let group = 0; group < this.groups; group++) {
      const lanes = at.weights + 4 * LANES * group;
      routines.project(this.groupAt(group), pathStart[group], this.pathEnd(group), at.vector, lanes);
      for (let k = firstChange[group], lane = lanes >> 2; k < firstChange[group + 1]; k++)
        weights[k] = singles[lane++];
    }
    this.dense.solve(weights);
    for (let group = 0; group < this.groups; group++) {
      const lanes = at.weights + 4 * LANES * group;
      for (let k = firstChange[group], lane = lanes >> 2; k < firstChange[group + 1]; k++)
        singles[lane++] = weights[k];
      routines.subtract(this.groupAt(group), pathStart[group], this.pathEnd(group), at.vector, lanes);
    }
  }

  private groupAt(group: number): number {
    return this.kernel.at.groups + 4 * GROUP_ROW * this.pattern.size * group;
  }

  private pathEnd(group: number): number {
    return this.kernel.at.paths + 4 * this.pattern.size * (group + 1);
  }
}
