import type { Network } from './network.js';

/**
 * Which buses an outage cuts off from their island's slack bus, from one depth-first search.
 *
 * Each branch outside the search tree gets a random word, and each tree branch the XOR of those whose
 * cycles pass through it. The words of a cut XOR to zero, so branches whose words are linearly
 * independent cut nothing off, and only the others need a search of their own.
 */
export class Topology {
  /** By bus. */
  readonly branchesAt: number[][];
  /** Buses as the search met them: each subtree is a run. */
  private readonly order: number[] = [];
  private readonly place: Int32Array;
  private readonly subtreeSize: Int32Array;
  /** By branch: the bus beyond it if it is a bridge, else -1. */
  private readonly beyond: Int32Array;
  private readonly word: Int32Array;

  constructor(private readonly network: Network) {
    const { buses, branches } = network;
    this.branchesAt = buses.map(() => []);
    branches.forEach(({ from, to }, branch) => {
      this.branchesAt[from].push(branch);
      this.branchesAt[to].push(branch);
    });
    this.place = new Int32Array(buses.length).fill(-1);
    this.subtreeSize = new Int32Array(buses.length).fill(1);
    this.beyond = new Int32Array(branches.length).fill(-1);
    this.word = new Int32Array(branches.length);
    this.findBridges(this.search());
  }

  isBridge(branch: number): boolean {
    return this.beyond[branch] >= 0;
  }

  /** How many buses the loss of this branch alone cuts off. */
  countBeyond(branch: number): number {
    return this.isBridge(branch) ? this.subtreeSize[this.beyond[branch]] : 0;
  }

  /** The buses that lose their path to a slack bus, in order. */
  cutOff(outBranches: number[]): number[] {
    const meshed = outBranches.filter((branch) => !this.isBridge(branch));
    if (meshed.length > 1 && !areIndependent(meshed.map((branch) => this.word[branch]))) {
      const slackBuses = this.network.buses.flatMap(({ type }, bus) => (type === 'slack' ? [bus] : []));
      return this.unreachable(slackBuses, outBranches);
    }
    const roots = outBranches.map((branch) => this.beyond[branch]).filter((bus) => bus >= 0);
    const lost: number[] = [];
    let end = 0;
    for (const root of roots.sort((a, b) => this.place[a] - this.place[b])) {
      const start = Math.max(end, this.place[root]);
      end = Math.max(end, this.place[root] + this.subtreeSize[root]);
      for (let at = start; at < end; at++) lost.push(this.order[at]);
    }
    return lost.sort((a, b) => a - b);
  }

  /** The buses that have no path to any of `roots`, in order. */
  unreachable(roots: number[], outBranches: number[]): number[] {
    const [reached, out] = [new Uint8Array(this.place.length), new Set(outBranches)];
    const queue = [...roots];
    for (const root of roots) reached[root] = 1;
    for (const bus of queue) {
      for (const branch of this.branchesAt[bus]) {
        const next = this.otherEnd(branch, bus);
        if (reached[next] || out.has(branch)) continue;
        reached[next] = 1;
        queue.push(next);
      }
    }
    return this.order.filter((bus) => !reached[bus]).sort((a, b) => a - b);
  }

  private otherEnd(branch: number, bus: number): number {
    const { from, to } = this.network.branches[branch];
    return from === bus ? to : from;
  }

  /** Fills `order` and `place`, and gives the tree branch above each bus. */
  private search(): Int32Array {
    const above = new Int32Array(this.place.length).fill(-1);
    const stack = this.network.buses.flatMap(({ type }, bus) => (type === 'slack' ? [bus] : []));
    for (let bus = stack.pop(); bus !== undefined; bus = stack.pop()) {
      if (this.place[bus] >= 0) continue;
      this.place[bus] = this.order.push(bus) - 1;
      for (const branch of this.branchesAt[bus]) {
        const next = this.otherEnd(branch, bus);
        if (this.place[next] >= 0) continue;
        above[next] = branch;
        stack.push(next);
      }
    }
    return above;
  }

  private findBridges(above: Int32Array): void {
    // By bus: the earliest place that its subtree reaches, and the words of the cycles that leave it.
    const lowest = this.place.slice();
    const leaving = new Int32Array(above.length);
    let random = 1;
    this.network.branches.forEach(({ from, to }, branch) => {
      if (above[from] === branch || above[to] === branch) return;
      random = (Math.imul(random, 1664525) + 1013904223) | 0;
      this.word[branch] = Math.imul(random ^ (random >>> 15), 0x2c1b3c6d);
      leaving[from] ^= this.word[branch];
      leaving[to] ^= this.word[branch];
      lowest[from] = Math.min(lowest[from], this.place[to]);
      lowest[to] = Math.min(lowest[to], this.place[from]);
    });
    for (const bus of this.order.toReversed()) {
      const branch = above[bus];
      if (branch < 0) continue;
      const parent = this.otherEnd(branch, bus);
      if (lowest[bus] === this.place[bus]) this.beyond[branch] = bus;
      this.word[branch] = leaving[bus];
      leaving[parent] ^= leaving[bus];
      lowest[parent] = Math.min(lowest[parent], lowest[bus]);
      this.subtreeSize[parent] += this.subtreeSize[bus];
    }
  }
}

/** Gaussian elimination over GF(2). */
function areIndependent(words: number[]): boolean {
  const byLeadingBit = new Int32Array(32);
  return words.every((first) => {
    let word = first;
    while (word !== 0 && byLeadingBit[Math.clz32(word)] !== 0) word ^= byLeadingBit[Math.clz32(word)];
    if (word !== 0) byLeadingBit[Math.clz32(word)] = word;
    return word !== 0;
  });
}
