import { type NodeTraits, QuotientGraph } from './quotient-graph.js';

/**
 * A fill-reducing order by approximate minimum degree: `result[k]` is the node eliminated k-th.
 * Node i's neighbours are `neighbours[start[i] … start[i + 1])`; every edge stands in both directions.
 * Self loops and repeats are ignored. Nodes with far more neighbours than the rest come last.
 */
export function minimumDegreeOrder(n: number, start: Int32Array, neighbours: Int32Array): Int32Array {
  return constrainedOrder(start, neighbours, {
    weights: new Int32Array(n).fill(1),
    isLate: new Uint8Array(n),
  });
}

/** `minimumDegreeOrder` for nodes of different sizes, some of which must wait. */
export function constrainedOrder(start: Int32Array, neighbours: Int32Array, traits: NodeTraits): Int32Array {
  const n = traits.weights.length;
  // Updating a dense node's degree at every step would take quadratic time.
  const denseDegree = Math.max(50, (10 * start[n]) / n);
  const isDense = new Uint8Array(n);
  const dense: number[] = [];
  for (let i = 0; i < n; i++) {
    if (start[i + 1] - start[i] <= denseDegree) continue;
    isDense[i] = 1;
    dense.push(i);
  }
  const order = new Int32Array(n);
  const sparseCount = new QuotientGraph(n, start, neighbours, isDense, order, traits).eliminateAll();
  if (dense.length === 0) return order;
  const rest = graphOfDense(dense, isDense, start, neighbours);
  const restOrder = minimumDegreeOrder(dense.length, rest.start, rest.neighbours);
  for (let k = 0; k < dense.length; k++) order[sparseCount + k] = dense[restOrder[k]];
  return order;
}

/** What is left once the others are eliminated: dense nodes that touch one component form a clique. */
function graphOfDense(dense: number[], isDense: Uint8Array, start: Int32Array, neighbours: Int32Array) {
  const component = labelComponents(isDense, start, neighbours);
  const touching = new Map<number, number[]>();
  const touched = dense.map((node, index) => {
    const components = new Set([component[node]]);
    for (let k = start[node]; k < start[node + 1]; k++) components.add(component[neighbours[k]]);
    for (const label of components) {
      if (label !== component[node] && isDense[label]) continue;
      if (!touching.has(label)) touching.set(label, []);
      touching.get(label)?.push(index);
    }
    return components;
  });
  const restStart = new Int32Array(dense.length + 1);
  const rest: number[] = [];
  const lastSeenBy = new Int32Array(dense.length).fill(-1);
  for (let index = 0; index < dense.length; index++) {
    for (const label of touched[index])
      for (const other of touching.get(label) ?? []) {
        if (lastSeenBy[other] !== index) rest.push(other);
        lastSeenBy[other] = index;
      }
    restStart[index + 1] = rest.length;
  }
  return { start: restStart, neighbours: Int32Array.from(rest) };
}

/** Labels each component by one of its nodes. A dense node is a component of its own. */
function labelComponents(isDense: Uint8Array, start: Int32Array, neighbours: Int32Array): Int32Array {
  const label = new Int32Array(isDense.length).fill(-1);
  const stack = new Int32Array(isDense.length);
  for (let root = 0; root < label.length; root++) {
    if (label[root] >= 0) continue;
    label[root] = root;
    stack[0] = root;
    for (let height = isDense[root] ? 0 : 1; height > 0; ) {
      const i = stack[--height];
      for (let k = start[i]; k < start[i + 1]; k++) {
        const j = neighbours[k];
        if (label[j] >= 0 || isDense[j]) continue;
        label[j] = root;
        stack[height++] = j;
      }
    }
  }
  return label;
}
