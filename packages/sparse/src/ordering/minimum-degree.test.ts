import fc from 'fast-check';
import { expect, it } from 'vitest';
import { minimumDegreeOrder } from './minimum-degree.js';

function orderAndFill(n: number, edges: number[][]) {
  const lists: number[][] = Array.from({ length: n }, () => []);
  for (const [i, j] of edges) {
    lists[i].push(j);
    lists[j].push(i);
  }
  const start = new Int32Array(n + 1);
  for (let i = 0; i < n; i++) start[i + 1] = start[i] + lists[i].length;
  const order = [...minimumDegreeOrder(n, start, Int32Array.from(lists.flat()))];
  const sets = lists.map((list, i) => new Set(list.filter((j) => j !== i)));
  let entries = 0;
  for (const pivot of order) {
    entries += sets[pivot].size;
    for (const i of sets[pivot]) {
      sets[i].delete(pivot);
      for (const j of sets[pivot]) if (j !== i) sets[i].add(j);
    }
  }
  return { order, entries };
}

it('gives a permutation of any graph, with loops and repeated edges', () => {
  const edges = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 80 }), edges, (n, pairs) => {
      const { order } = orderAndFill(
        n,
        pairs.map(([i, j]) => [i % n, j % n]),
      );
      expect(order.toSorted((a, b) => a - b)).toEqual([...Array(n).keys()]);
    }),
    { seed: 1 },
  );
  expect(orderAndFill(0, []).order).toEqual([]);
});

it('orders a tree without fill', () => {
  const edges = Array.from({ length: 499 }, (_, i) => [i + 1, ((i * 7919) % (i + 1)) >> 1]);
  expect(orderAndFill(500, edges).entries).toBe(499);
});

it('fills a mesh far less than its band does', () => {
  const side = 40;
  const edges = [...Array(side * side).keys()].flatMap((i) => [
    [i, i % side ? i - 1 : i],
    [i, i >= side ? i - side : i],
  ]);
  expect(orderAndFill(side * side, edges).entries).toBeLessThan(0.36 * side ** 3);
});

it('puts dense nodes last, and orders them without fill too', () => {
  const [hubs, leaves] = [60, 100];
  const edges = Array.from({ length: hubs * leaves }, (_, i) => [hubs + i, i % hubs]);
  for (let hub = 1; hub < hubs; hub++) edges.push([0, hub]);
  const { order, entries } = orderAndFill(hubs * (leaves + 1), edges);
  expect(Math.max(...order.slice(-hubs))).toBe(hubs - 1);
  expect(entries).toBe(edges.length);
});
