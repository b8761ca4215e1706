import type { NetworkChart } from '../../src/charts.js';
import type { Point } from './layout.js';

const PIVOTS = 40;
const ROUNDS = 24;
/** A transformer joins two buses of one substation. */
const TRANSFORMER_LENGTH = 0.5;
/** Of the branches at a bus, each is kept apart from this many others. */
const MOST_SIBLINGS = 6;

type Neighbours = { bus: number; length: number }[][];

/**
 * Stress minimisation in time linear in the grid: each bus keeps its distance only from its nearest neighbours
 * and from a few pivots, each of which stands for the buses around it. One grid always gets one picture.
 */
export function layOutLarge(chart: NetworkChart): Point[] {
  const count = chart.buses.length;
  const terms = termsOf(neighboursOf(chart));
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const [x, y] = [0, 1].map(() => Float64Array.from({ length: count }, random));
  const order = Int32Array.from(terms.moved.keys());
  for (let k = order.length - 1; k > 0; k--) {
    const other = Math.floor(random() * (k + 1));
    const kept = order[k];
    order[k] = order[other];
    order[other] = kept;
  }
  const [moved, fixed, distance, weight] = [terms.moved, terms.fixed, terms.distance, terms.weight].map(
    (values) => Float32Array.from(order).map((k) => values[k]),
  );
  // All terms are met in full at first, which unfolds the grid; then less and less.
  const firstStep = 1 / weight.reduce((least, one) => Math.min(least, one), 1);
  for (let round = 0; round < ROUNDS; round++) {
    const step = firstStep * (0.02 / firstStep) ** (round / (ROUNDS - 1));
    for (let k = 0; k < moved.length; k++) {
      const a = moved[k];
      const dx = x[a] - x[fixed[k]];
      const dy = y[a] - y[fixed[k]];
      const length = Math.sqrt(dx * dx + dy * dy) || 1;
      const share = (0.5 * Math.min(1, step * weight[k]) * (length - distance[k])) / length;
      x[a] -= share * dx;
      y[a] -= share * dy;
    }
  }
  return Array.from(x, (_, bus) => ({ x: x[bus], y: y[bus] }));
}

/** Lines of a higher voltage are taken to be longer. Were they not, they would draw the whole grid into a knot. */
function neighboursOf({ buses, links }: NetworkChart): Neighbours {
  const usualKv = buses.map(({ kv }) => kv).sort((a, b) => a - b)[buses.length >> 1];
  const neighbours: Neighbours = buses.map(() => []);
  for (const [from, to] of links) {
    const { kv } = buses[from];
    const length = kv !== buses[to].kv ? TRANSFORMER_LENGTH : usualKv > 0 ? Math.max(1, kv / usualKv) : 1;
    neighbours[from].push({ bus: to, length });
    neighbours[to].push({ bus: from, length });
  }
  return neighbours;
}

function termsOf(neighbours: Neighbours) {
  const [moved, fixed, distance, weight]: number[][] = [[], [], [], []];
  const add = (bus: number, from: number, length: number, standsFor = 1) => {
    if (bus === from) return;
    moved.push(bus);
    fixed.push(from);
    distance.push(length);
    weight.push(standsFor / length ** 2);
  };
  for (const [bus, around] of neighbours.entries())
    for (const [k, next] of around.entries()) {
      add(bus, next.bus, next.length, 2);
      for (const sibling of around.slice(k + 1, k + 1 + MOST_SIBLINGS)) {
        add(next.bus, sibling.bus, next.length + sibling.length);
        add(sibling.bus, next.bus, next.length + sibling.length);
      }
    }
  const nearest = new Float64Array(neighbours.length).fill(Infinity);
  const region = neighbours.length / PIVOTS;
  for (let k = 0, pivot = 0, span = 1; k < PIVOTS; k++) {
    const lengths = distancesFrom(pivot, neighbours);
    span = lengths.reduce((most, length) => (length < Infinity ? Math.max(most, length) : most), span);
    const from = pivot;
    for (let bus = 0; bus < lengths.length; bus++) {
      // Islands lie side by side. Near a pivot, it stands for fewer buses.
      const length = Math.min(lengths[bus], span);
      add(bus, from, length, Math.max(1, Math.min(region, length ** 2 / 4)));
      nearest[bus] = Math.min(nearest[bus], lengths[bus]);
    }
    for (let bus = 0; bus < lengths.length; bus++) if (nearest[bus] > nearest[pivot]) pivot = bus;
  }
  return { moved, fixed, distance, weight };
}

function distancesFrom(start: number, neighbours: Neighbours): Float64Array {
  const lengths = new Float64Array(neighbours.length).fill(Infinity);
  lengths[start] = 0;
  const [queue, isQueued] = [[start], new Uint8Array(neighbours.length)];
  for (const bus of queue) {
    isQueued[bus] = 0;
    for (const next of neighbours[bus]) {
      if (lengths[bus] + next.length >= lengths[next.bus]) continue;
      lengths[next.bus] = lengths[bus] + next.length;
      if (!isQueued[next.bus]) queue.push(next.bus);
      isQueued[next.bus] = 1;
    }
  }
  return lengths;
}
