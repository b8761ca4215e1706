import { constrainedOrder } from '../ordering/minimum-degree.js';
import type { GroupGraph } from './group-graph.js';
import { accumulate, type Lists } from './pattern.js';

export const ROOT = -1;

/** The nodes in the order of elimination, each subtree in one piece, and the parent of each node. */
export function eliminationOrder(graph: GroupGraph): { order: Int32Array; parent: Int32Array } {
  const { start, items } = graph.neighbours;
  // An unknown outside the groups often joins many parts, which an early elimination would fuse.
  const isLate = new Uint8Array(graph.signs.map(Math.abs));
  const order = delayed(constrainedOrder(start, items, { weights: graph.sizes, isLate }), graph);
  const parent = eliminationTree(order, graph.neighbours);
  return { order: postorder(order, parent), parent };
}

/** Moves each negative unknown behind its positive neighbours, whose elimination gives it a pivot. */
function delayed(order: Int32Array, { signs, neighbours: { start, items } }: GroupGraph): Int32Array {
  const turn = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) turn[order[k]] = 2 * k;
  for (let i = 0; i < order.length; i++) {
    if (signs[i] >= 0) continue;
    for (let k = start[i]; k < start[i + 1]; k++)
      if (signs[items[k]] > 0) turn[i] = Math.max(turn[i], turn[items[k]] + 1);
  }
  const next = new Int32Array(2 * order.length + 1);
  for (let i = 0; i < order.length; i++) next[turn[i] + 1]++;
  accumulate(next);
  const sorted = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) sorted[next[turn[order[k]]]++] = order[k];
  return sorted;
}

/** Liu's algorithm, with path compression. */
function eliminationTree(order: Int32Array, { start, items }: Lists): Int32Array {
  const parent = new Int32Array(order.length).fill(ROOT);
  const ancestor = new Int32Array(order.length).fill(ROOT);
  for (let turn = 0; turn < order.length; turn++) {
    const node = order[turn];
    ancestor[node] = node;
    for (let k = start[node]; k < start[node + 1]; k++)
      for (let i = items[k]; ancestor[i] !== ROOT && ancestor[i] !== node; ) {
        const above = ancestor[i];
        ancestor[i] = node;
        if (above === i) parent[i] = node;
        i = above;
      }
  }
  return parent;
}

function postorder(order: Int32Array, parent: Int32Array): Int32Array {
  const subtreeSize = new Int32Array(order.length).fill(1);
  for (let k = 0; k < order.length; k++)
    if (parent[order[k]] !== ROOT) subtreeSize[parent[order[k]]] += subtreeSize[order[k]];
  // From the roots down, each subtree takes the last places that its parent has left.
  const lastFree = new Int32Array(order.length + 1);
  lastFree[ROOT + 1] = order.length - 1;
  const result = new Int32Array(order.length);
  for (let k = order.length - 1; k >= 0; k--) {
    const node = order[k];
    const place = lastFree[parent[node] + 1];
    lastFree[parent[node] + 1] -= subtreeSize[node];
    lastFree[node + 1] = place - 1;
    result[place] = node;
  }
  return result;
}
