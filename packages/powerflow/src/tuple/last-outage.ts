import type { Tuple } from './tuple.js';

/**
 * Recognises the twin of the outage that the balance has just been solved for: one that leaves the very same
 * equations, as either of two equal circuits does. Solving it would repeat every operation, to the bit.
 */
export class LastOutage {
  private nodes: Int32Array | undefined;
  private revision = -1;
  /** The rows of Y at `nodes`, by entry. */
  private readonly admittances: Float64Array;

  constructor(private readonly tuple: Tuple) {
    this.admittances = new Float64Array(tuple.balance.admittances.values.length);
  }

  /** The balance is solved for an outage that changes `nodes`, at the settings of normal operation. */
  remember(nodes: Int32Array): void {
    const { rowStart, values } = this.tuple.balance.admittances;
    this.nodes = nodes;
    this.revision = this.tuple.revision;
    for (let k = 0; k < nodes.length; k++)
      for (let at = 2 * rowStart[nodes[k]]; at < 2 * rowStart[nodes[k] + 1]; at++)
        this.admittances[at] = values[at];
  }

  forget(): void {
    this.nodes = undefined;
  }

  isRepeatedBy(nodes: Int32Array): boolean {
    const { rowStart, values } = this.tuple.balance.admittances;
    if (this.nodes?.length !== nodes.length || this.revision !== this.tuple.revision) return false;
    for (let k = 0; k < nodes.length; k++) {
      if (nodes[k] !== this.nodes[k]) return false;
      for (let at = 2 * rowStart[nodes[k]]; at < 2 * rowStart[nodes[k] + 1]; at++)
        if (this.admittances[at] !== values[at]) return false;
    }
    return true;
  }
}
