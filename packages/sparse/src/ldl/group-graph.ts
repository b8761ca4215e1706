import { accumulate, BLOCK, type Lists, type SymmetricPattern } from './pattern.js';

/** The graph of a matrix in which each group, and each unknown outside the groups, is one node. */
export interface GroupGraph {
  nodeOf: Int32Array;
  sizes: Int32Array;
  /** By node: 0 for a group, else the sign of its unknown. */
  signs: Int8Array;
  neighbours: Lists;
}

export function groupGraph(pattern: SymmetricPattern): GroupGraph {
  const { signs, groups } = pattern;
  const nodeOf = new Int32Array(signs.length);
  const sizes = new Int32Array(signs.length);
  const nodeSigns = new Int8Array(signs.length);
  const nodeOfGroup = new Int32Array(groups.reduce((most, group) => Math.max(most, group), -1) + 1).fill(-1);
  let count = 0;
  for (let i = 0; i < signs.length; i++) {
    const group = groups[i];
    if (group < 0) nodeSigns[count] = signs[i];
    else if (nodeOfGroup[group] < 0) nodeOfGroup[group] = count++;
    nodeOf[i] = group < 0 ? count++ : nodeOfGroup[group];
    if (++sizes[nodeOf[i]] > BLOCK) throw new RangeError(`Group ${group} has more than ${BLOCK} members`);
  }
  const neighbours = bothWays(distinct(lowerNeighbours(count, nodeOf, pattern)));
  return { nodeOf, sizes: sizes.subarray(0, count), signs: nodeSigns.subarray(0, count), neighbours };
}

function lowerNeighbours(count: number, nodeOf: Int32Array, { rows, columns }: SymmetricPattern): Lists {
  const start = new Int32Array(count + 1);
  for (let k = 0; k < rows.length; k++) start[Math.max(nodeOf[rows[k]], nodeOf[columns[k]]) + 1]++;
  const items = new Int32Array(accumulate(start));
  const next = start.slice();
  for (let k = 0; k < rows.length; k++) {
    const i = nodeOf[rows[k]];
    const j = nodeOf[columns[k]];
    items[next[Math.max(i, j)]++] = Math.min(i, j);
  }
  return { start, items };
}

/** Drops loops and repeats, in place. */
function distinct({ start, items }: Lists): Lists {
  const lastSeenBy = new Int32Array(start.length).fill(-1);
  let end = 0;
  for (let i = 0, k = 0; i + 1 < start.length; i++) {
    for (lastSeenBy[i] = i; k < start[i + 1]; k++) {
      if (lastSeenBy[items[k]] === i) continue;
      lastSeenBy[items[k]] = i;
      items[end++] = items[k];
    }
    start[i + 1] = end;
  }
  return { start, items: items.subarray(0, end) };
}

function bothWays(lower: Lists): Lists {
  const count = lower.start.length - 1;
  const start = new Int32Array(count + 1);
  for (let i = 0; i < count; i++) start[i + 1] = lower.start[i + 1] - lower.start[i];
  for (let k = 0; k < lower.items.length; k++) start[lower.items[k] + 1]++;
  const items = new Int32Array(accumulate(start));
  const next = start.slice();
  for (let i = 0; i < count; i++)
    for (let k = lower.start[i]; k < lower.start[i + 1]; k++) {
      items[next[i]++] = lower.items[k];
      items[next[lower.items[k]]++] = i;
    }
  return { start, items };
}
