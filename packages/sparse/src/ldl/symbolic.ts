import { eliminationOrder, ROOT } from './elimination-order.js';
import { type GroupGraph, groupGraph } from './group-graph.js';
import { accumulate, BLOCK, BLOCK_AREA, type Lists, type SymmetricPattern } from './pattern.js';

/** The factor's shape as a matrix of 4 × 4 blocks. A block with fewer unknowns is padded. */
export interface BlockStructure {
  /** By unknown: its row in the padded, reordered matrix. */
  places: Int32Array;
  /** By block column: its block rows, rising, the diagonal first. Item e owns the e-th 16 values, row by row. */
  columns: Lists;
  /** By block row: its block columns left of the diagonal. */
  rows: Lists;
}

export function analyse(pattern: SymmetricPattern): BlockStructure {
  const graph = groupGraph(pattern);
  const { order, parent } = eliminationOrder(graph);
  const { blockOf, blockParent } = packBlocks(order, parent, graph.sizes);
  const filled = new Uint8Array(blockParent.length);
  const places = graph.nodeOf.map((node) => BLOCK * blockOf[node] + filled[blockOf[node]]++);
  const rows = rowsOfFactor(graph, order, blockOf, blockParent);
  return { places, rows, columns: columnsOfFactor(rows) };
}

/** A node shares the block of its child while there is room, which costs no fill. */
function packBlocks(order: Int32Array, parent: Int32Array, sizes: Int32Array) {
  const blockOf = new Int32Array(order.length);
  const lastNode = new Int32Array(order.length);
  let count = 0;
  for (let k = 0, room = 0; k < order.length; k++) {
    const node = order[k];
    if (sizes[node] > room || parent[order[k - 1]] !== node) {
      count++;
      room = BLOCK;
    }
    room -= sizes[node];
    blockOf[node] = count - 1;
    lastNode[count - 1] = node;
  }
  const blockParent = lastNode
    .slice(0, count)
    .map((node) => (parent[node] === ROOT ? ROOT : blockOf[parent[node]]));
  return { blockOf, blockParent };
}

/** A row of the factor is the union of the tree's paths from the matrix's entries up to the diagonal. */
function rowsOfFactor(graph: GroupGraph, order: Int32Array, blockOf: Int32Array, parent: Int32Array): Lists {
  const { neighbours } = graph;
  const start = new Int32Array(parent.length + 1);
  const lastSeenBy = new Int32Array(parent.length).fill(-1);
  let items = new Int32Array(neighbours.items.length + parent.length);
  let end = 0;
  for (let turn = 0; turn < order.length; turn++) {
    const node = order[turn];
    const row = blockOf[node];
    if (end + row > items.length) {
      const larger = new Int32Array(2 * items.length);
      larger.set(items);
      items = larger;
    }
    for (let k = neighbours.start[node]; k < neighbours.start[node + 1]; k++)
      for (let j = blockOf[neighbours.items[k]]; j < row && lastSeenBy[j] !== row; j = parent[j]) {
        lastSeenBy[j] = row;
        items[end++] = j;
      }
    start[row + 1] = end;
  }
  return { start, items: items.slice(0, end) };
}

function columnsOfFactor(rows: Lists): Lists {
  const start = new Int32Array(rows.start.length).fill(1, 1);
  for (let k = 0; k < rows.items.length; k++) start[rows.items[k] + 1]++;
  const items = new Int32Array(accumulate(start));
  const next = start.slice();
  for (let row = 0; row + 1 < start.length; row++) {
    items[next[row]++] = row;
    for (let k = rows.start[row]; k < rows.start[row + 1]; k++) items[next[rows.items[k]]++] = row;
  }
  return { start, items };
}

/** Where each entry of the pattern lies among the factor's values. */
export function locateEntries({ rows, columns }: SymmetricPattern, structure: BlockStructure): Int32Array {
  const { places } = structure;
  const { start, items } = structure.columns;
  const slots = new Int32Array(rows.length);
  for (let k = 0; k < rows.length; k++) {
    const row = Math.max(places[rows[k]], places[columns[k]]);
    const column = Math.min(places[rows[k]], places[columns[k]]);
    let low = start[column >> 2];
    for (let high = start[(column >> 2) + 1] - 1; items[low] !== row >> 2; ) {
      const middle = (low + high + 1) >> 1;
      if (items[middle] > row >> 2) high = middle - 1;
      else low = middle;
    }
    slots[k] = BLOCK_AREA * low + BLOCK * (row & 3) + (column & 3);
  }
  return slots;
}
