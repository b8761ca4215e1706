import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Topology } from './topology.js';

/** A tree from each bus to an earlier one, and some more branches, parallel ones among them. */
const graphs = fc
  .tuple(
    fc.array(fc.nat(), { minLength: 1, maxLength: 14 }),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 8 }),
    fc.nat(),
  )
  .map(([parents, chords, slack]) => {
    const count = parents.length + 1;
    const ends = [
      ...parents.map((parent, bus) => [bus + 1, parent % (bus + 1)]),
      ...chords.map(([a, b]) => [a % count, b % count]),
    ];
    return {
      buses: Array.from({ length: count }, (_, bus) => ({ type: bus === slack % count ? 'slack' : 'pq' })),
      branches: ends.filter(([from, to]) => from !== to).map(([from, to]) => ({ from, to })),
    };
  });

function floodFill({ buses, branches }, out) {
  const live = buses.map(({ type }) => type === 'slack');
  for (const _ of buses) {
    for (const [branch, { from, to }] of branches.entries()) {
      if (!out.includes(branch) && live[from] !== live[to]) [live[from], live[to]] = [true, true];
    }
  }
  return [...buses.keys()].filter((bus) => !live[bus]);
}

it('cuts off the same buses as a flood fill, for any set of branches', () => {
  const property = fc.property(graphs, fc.array(fc.nat(), { maxLength: 5 }), (network, picks) => {
    const topology = new Topology(network);
    const out = [...new Set(picks.map((pick) => pick % network.branches.length))];
    expect(topology.cutOff(out)).toEqual(floodFill(network, out));
    for (const branch of out) expect(topology.isBridge(branch)).toBe(floodFill(network, [branch]).length > 0);
  });
  fc.assert(property, { seed: 2, numRuns: 1500 });
});
