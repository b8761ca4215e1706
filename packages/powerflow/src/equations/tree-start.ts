import type { Balance } from './balance.js';

/**
 * The voltages of the grid without load: each slack's, carried through the ratios and shifts of a spanning tree.
 * A held magnitude stays, and is carried on. The tree takes the stiffest branches first, so where the ratios around
 * a loop disagree, the difference falls on the branch through which it drives the least power.
 */
export function spreadAlongTree({ voltages, free, admittances, size }: Balance): void {
  const { nodeOfEnd, ratio, network } = admittances;
  const ends = treeEnds(size, admittances);
  const isReached = Uint8Array.from({ length: size }, (_, node) => 1 - free[2 * node]);
  const waiting = [...isReached.keys()].filter((node) => isReached[node]);
  for (const node of waiting) if (free[2 * node + 1]) voltages.setMagnitude(node, 1);
  for (const node of waiting) {
    for (const end of ends[node]) {
      const next = nodeOfEnd[end ^ 1];
      if (isReached[next]) continue;
      const sign = end & 1 ? 1 : -1;
      const vm = free[2 * next + 1] ? voltages.vm[node] * ratio[end >> 1] ** sign : voltages.vm[next];
      voltages.set(next, vm, voltages.va[node] + sign * network.branches[end >> 1].shift);
      isReached[next] = 1;
      waiting.push(next);
    }
  }
}

/** By node, its ends of the branches that Kruskal's method takes. */
function treeEnds(size: number, { nodeOfEnd, isOut, network }: Balance['admittances']): number[][] {
  const stiffness = network.branches.map(({ series }) => Math.hypot(series.g, series.b));
  const parent = Int32Array.from({ length: size }, (_, node) => node);
  const rootOf = (start: number) => {
    let node = start;
    for (; parent[node] !== node; node = parent[node]) parent[node] = parent[parent[node]];
    return node;
  };
  const ends = Array.from({ length: size }, (): number[] => []);
  for (const branch of [...stiffness.keys()].sort((a, b) => stiffness[b] - stiffness[a])) {
    const [from, to] = [nodeOfEnd[2 * branch], nodeOfEnd[2 * branch + 1]];
    if (isOut[branch] || rootOf(from) === rootOf(to)) continue;
    parent[rootOf(from)] = rootOf(to);
    ends[from].push(2 * branch);
    ends[to].push(2 * branch + 1);
  }
  return ends;
}
