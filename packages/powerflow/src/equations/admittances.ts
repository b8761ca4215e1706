import type { Network } from '@var/model';
import { LuPattern } from '@var/sparse';
import { PLAIN, type Workspace } from '../kernel/workspace.js';

/**
 * The bus admittance matrix Y of a network whose taps, shunts and outages change. Its rows are *nodes*:
 * the buses in the order of elimination. Complex numbers are pairs in an array.
 *
 * A row that changes is summed anew, never corrected, so its rounding does not depend on earlier values.
 */
export class Admittances {
  /** Serves the Jacobian of every state, as an outage only turns entries into zeros. */
  readonly pattern: LuPattern;
  readonly nodeOfBus: Int32Array;
  /** Node i has the entries `rowStart[i] … rowStart[i + 1]`, the diagonal first. */
  readonly rowStart: Int32Array;
  readonly column: Int32Array;
  readonly values: Float64Array;
  /** Branch k has the ends 2k (from) and 2k + 1 (to). */
  readonly nodeOfEnd: Int32Array;
  /** Four to an end: the current into it is own·V + cross·V of the other end. Zero when out of service. */
  readonly ends: Float64Array;
  readonly ratio: Float64Array;
  readonly isOut: Uint8Array;
  readonly shunts: Float64Array;
  readonly endsOfNode: number[][];
  private readonly entryOfEnd: Int32Array;
  /** e^(j·shift) by branch. */
  private readonly turn: Float64Array;

  constructor(
    readonly network: Network,
    space: Workspace = PLAIN,
    /** Pairs of buses for which the pattern has room beside the branches. */
    links: [number, number][] = [],
  ) {
    const { buses, branches } = network;
    this.pattern = patternOf(network, links);
    const node = this.pattern.position;
    this.nodeOfBus = space.integers(node);
    this.nodeOfEnd = space.integers(branches.flatMap(({ from, to }) => [node[from], node[to]]));
    this.endsOfNode = buses.map(() => []);
    for (const [end, at] of this.nodeOfEnd.entries()) this.endsOfNode[at].push(end);

    const column: number[] = [];
    const lastEntry = new Int32Array(buses.length).fill(-1);
    this.rowStart = space.integers(buses.length + 1);
    this.entryOfEnd = new Int32Array(2 * branches.length);
    this.endsOfNode.forEach((ends, row) => {
      lastEntry[row] = column.push(row) - 1;
      for (const end of ends) {
        const other = this.nodeOfEnd[end ^ 1];
        if (lastEntry[other] < this.rowStart[row]) lastEntry[other] = column.push(other) - 1;
        this.entryOfEnd[end] = lastEntry[other];
      }
      this.rowStart[row + 1] = column.length;
    });
    this.column = space.integers(column);

    this.values = space.floats(2 * column.length);
    this.ends = space.floats(8 * branches.length);
    this.ratio = Float64Array.from(branches, ({ ratio }) => ratio);
    this.turn = Float64Array.from(branches.flatMap(({ shift }) => [Math.cos(shift), Math.sin(shift)]));
    this.isOut = new Uint8Array(branches.length);
    this.shunts = new Float64Array(2 * buses.length);
    for (let branch = 0; branch < branches.length; branch++) this.computeEnds(branch);
    for (let bus = 0; bus < buses.length; bus++) this.setAddedSusceptance(bus, 0);
  }

  setOut(branch: number, isOut: boolean): void {
    this.isOut[branch] = isOut ? 1 : 0;
    this.updateBranch(branch);
  }

  setRatio(branch: number, ratio: number): void {
    this.ratio[branch] = ratio;
    this.updateBranch(branch);
  }

  /** Sets what a bus has beside its fixed shunt. */
  setAddedSusceptance(bus: number, susceptance: number, conductance = 0): void {
    const { g, b } = this.network.buses[bus].shunt;
    const node = this.nodeOfBus[bus];
    this.shunts[2 * node] = g + conductance;
    this.shunts[2 * node + 1] = b + susceptance;
    this.sumRow(node);
  }

  private updateBranch(branch: number): void {
    this.computeEnds(branch);
    this.sumRow(this.nodeOfEnd[2 * branch]);
    this.sumRow(this.nodeOfEnd[2 * branch + 1]);
  }

  private computeEnds(branch: number): void {
    const { ends } = this;
    const at = 8 * branch;
    if (this.isOut[branch]) {
      for (let k = at; k < at + 8; k++) ends[k] = 0;
      return;
    }
    const { series, fromShunt, toShunt } = this.network.branches[branch];
    const inverse = 1 / this.ratio[branch];
    const cos = this.turn[2 * branch] * inverse;
    const sin = this.turn[2 * branch + 1] * inverse;
    ends[at] = (series.g + fromShunt.g) * inverse * inverse;
    ends[at + 1] = (series.b + fromShunt.b) * inverse * inverse;
    ends[at + 2] = series.b * sin - series.g * cos;
    ends[at + 3] = -series.g * sin - series.b * cos;
    ends[at + 4] = series.g + toShunt.g;
    ends[at + 5] = series.b + toShunt.b;
    ends[at + 6] = -series.b * sin - series.g * cos;
    ends[at + 7] = series.g * sin - series.b * cos;
  }

  private sumRow(node: number): void {
    const { values, ends, entryOfEnd } = this;
    const diagonal = 2 * this.rowStart[node];
    for (let k = diagonal + 2; k < 2 * this.rowStart[node + 1]; k++) values[k] = 0;
    values[diagonal] = this.shunts[2 * node];
    values[diagonal + 1] = this.shunts[2 * node + 1];
    for (const end of this.endsOfNode[node]) {
      values[diagonal] += ends[4 * end];
      values[diagonal + 1] += ends[4 * end + 1];
      values[2 * entryOfEnd[end]] += ends[4 * end + 2];
      values[2 * entryOfEnd[end] + 1] += ends[4 * end + 3];
    }
  }
}

function patternOf({ buses, branches }: Network, links: [number, number][]): LuPattern {
  const neighbours: number[][] = buses.map(() => []);
  for (const [from, to] of [...branches.map(({ from, to }) => [from, to]), ...links]) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const start = new Int32Array(buses.length + 1);
  for (let bus = 0; bus < buses.length; bus++) start[bus + 1] = start[bus] + neighbours[bus].length;
  return new LuPattern(buses.length, start, Int32Array.from(neighbours.flat()));
}
