import { expect, it } from 'vitest';
import { RunLog } from '../run-log.js';
import { studyBounds } from '../sizing.js';
import { searchSteps } from './steps.js';

const bank = (unitCost: number, step?: number, maxSize = 20) => ({ unitCost, step, minSize: 0, maxSize });

/** Banks that must add up to `need`, so the cheapest fill it first. On whole steps, only sizes that `work` have settings. */
async function search(candidates, need: number, works = (_: number[]) => true, modelled = [{}]) {
  const cheapest = ({ lower, upper }) => {
    const sizes = lower.slice();
    const lack = () => need - sizes.reduce((sum, size) => sum + size);
    for (const k of [...sizes.keys()].sort((a, b) => candidates[a].unitCost - candidates[b].unitCost))
      sizes[k] = Math.min(upper[k], sizes[k] + Math.max(0, lack()));
    const cost = sizes.reduce((sum, size, k) => sum + size * candidates[k].unitCost, 0);
    return { status: lack() > 0 ? 'infeasible' : 'solved', sizes, cost };
  };
  const run = async (_, requests) =>
    requests.map(({ sizes }) => ({ status: cheapest(sizes).status, result: cheapest(sizes) }));
  const tried: string[] = [];
  const converge = async (box, inSteps) => {
    expect(inSteps).toBe(true);
    tried.push(box.lower.map((size, k) => (size === box.upper[k] ? size : Number.NaN)).join());
    const sizing = cheapest(box);
    return works([...sizing.sizes]) ? sizing : { status: 'failed' };
  };
  const bounds = studyBounds(candidates);
  const method = { executor: { study: { candidates }, run }, modelled, converge };
  const sizing = await searchSteps(method, new RunLog(), bounds, {
    ...cheapest(bounds),
    master: 'continuous',
  });
  return { ...sizing, sizes: sizing.sizes && [...sizing.sizes], tried };
}

it('rounds up, and tries nothing that its bounds rule out', async () => {
  expect(await search([bank(10, 2), bank(50, 2)], 5)).toEqual({
    status: 'solved',
    sizes: [6, 0],
    cost: 60,
    continuousCost: 50,
    master: 'continuous',
    tried: ['6,0'],
  });
});

it('finds that a small dear step beats a large cheap one', async () => {
  expect(await search([bank(10, 4), bank(12, 0.5)], 4.75)).toMatchObject({
    sizes: [4, 1],
    cost: 52,
    tried: ['8,0', '4,1'],
  });
});

it('leaves a bank without steps free to fill the rest', async () => {
  expect(await search([bank(10, 4), bank(12)], 4.75)).toMatchObject({
    sizes: [4, 0.75],
    tried: ['8,NaN', '4,NaN'],
  });
});

it('agrees with trying every combination of steps', async () => {
  const candidates = [bank(10, 4, 12), bank(11, 3, 9), bank(13, 0.5, 2)];
  const combinations = [0, 4, 8, 12].flatMap((a) =>
    [0, 3, 6, 9].flatMap((b) => [0, 0.5, 1, 1.5, 2].map((c) => [a + b + c, 10 * a + 11 * b + 13 * c])),
  );
  for (let need = 0.25; need < 23; need += 0.75) {
    const least = Math.min(...combinations.filter(([sum]) => sum >= need).map(([, cost]) => cost));
    expect((await search(candidates, need)).cost, `for ${need}`).toBe(least);
  }
});

it.each([[[{}]], [[]]])(
  'goes a step further, up to the cap, where sizes have no settings: %#',
  async (modelled) => {
    const found = await search([bank(10, 2, 8)], 3, ([size]) => size === 8, modelled);
    expect(found).toMatchObject({ sizes: [8], cost: 80, continuousCost: 30 });
    expect(found.tried.filter((sizes) => sizes === '4')).toHaveLength(1);
  },
);

it('gives up after six sizes without settings, and names the continuous cost', async () => {
  expect(await search([bank(10, 2)], 3, () => false)).toMatchObject({
    status: 'failed',
    message:
      'continuous banks would cost 30.00, but no plan was found with them on whole steps; smaller steps may give one',
    tried: ['4', 'NaN', '6', '8', '10', '12', '14'],
  });
});
