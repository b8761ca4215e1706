import { expect, it, vi } from 'vitest';
import { contingencyCosts } from './explain.js';

const { searchBy } = vi.hoisted(() => ({
  searchBy:
    (costs) =>
    async ({ withoutState }) => ({
      sizing: costs[withoutState] ? { status: 'solved', cost: costs[withoutState] } : { status: 'failed' },
    }),
}));
vi.mock('./search/listed.js', () => ({ sizeListed: searchBy({ 1: 90, 3: 40, 4: 120 }) }));
vi.mock('./search/linear.js', () => ({ sizeLinearly: searchBy({ 1: 80, 3: 30, 4: 120 }) }));

it.each([
  [false, 40, 90],
  [true, 30, 80],
])('prices each binding contingency once, the dearest first; linearly: %s', async (isLinear, c, a) => {
  const executor = {
    study: { states: ['', ...'abcd'].map((name) => ({ name })) },
    vary: (changes) => changes,
  };
  const binding = [0, 1, 2, 1, 3, 4].map((state) => ({ state }));
  expect(await contingencyCosts({ executor }, 100, binding, isLinear)).toEqual([
    { contingency: 'c', costWithout: c, saving: 100 - c },
    { contingency: 'a', costWithout: a, saving: 100 - a },
    { contingency: 'b', costWithout: null, saving: null },
    { contingency: 'd', costWithout: 100, saving: 0 },
  ]);
});
