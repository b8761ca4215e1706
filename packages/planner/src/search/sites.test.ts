import { expect, it, vi } from 'vitest';
import { RunLog } from '../run-log.js';
import { SiteSearch, TOKEN_SIZE } from './sites.js';

vi.mock('./prices.js', () => ({ dynamicWorth: (_, bus) => bus }));

const svc = (bus: number, changes = {}) => ({
  bus,
  type: 'svc',
  unitCost: 1,
  minSize: 0,
  maxSize: 99,
  ...changes,
});

function searchAmong(candidates, solve, run?, modelled = [{}]) {
  const buses = Array.from({ length: 9 }, (_, id) => ({ id }));
  return new SiteSearch(
    { study: { candidates, network: { buses } }, run },
    { solve, modelled },
    new RunLog(),
  );
}

/** `costs` are those of the sets of open sites that have a plan, such as '02'. The relaxation uses `relaxed`. */
async function search(count: number, costs, relaxed, bounds = costs) {
  const candidates = Array.from({ length: count }, (_, bus) => svc(bus));
  const sizing = (open: number[], cost?: number) => {
    const sizes = Float64Array.from(candidates, (_, k) => (open.includes(k) ? cost / open.length : 0));
    return { status: cost === undefined ? 'infeasible' : 'solved', sizes, cost, master: {} };
  };
  const within = ({ lower, upper }, table) => {
    const open = [...upper.keys()].filter((k) => upper[k] > 0);
    expect([...lower]).toEqual([...upper].map((size) => (size > 0 ? TOKEN_SIZE : 0)));
    return sizing(open, table[open.join('')]);
  };
  const run = async (_, requests) =>
    requests.map(({ relaxSites, sizes }) => {
      const result = relaxSites ? sizing(relaxed.open, relaxed.cost) : within(sizes, bounds);
      return { status: (relaxSites && relaxed.status) || result.status, result };
    });
  const sites = searchAmong(candidates, async (box) => within(box, costs), run);
  const { status, cost } = await sites.run();
  const trials = sites.trials.map(
    (trial) => `${trial.reason} [${trial.sites.map(({ bus }) => bus).join('')}] ${trial.cost}`,
  );
  return { status, cost, trials };
}

it('drops, exchanges and adds for as long as the cost falls, the lowest bound first', async () => {
  const costs = { '01': 50, 0: 40, 1: 45, 2: 30, 12: 60, '02': 70, '012': 80 };
  expect(await search(3, costs, { open: [0, 1], cost: 10 })).toEqual({
    status: 'solved',
    cost: 30,
    trials: [
      'no dynamic site [] null',
      'relaxation [01] 50',
      'drop [0] 40',
      'drop, on the binding tuples only [1] 45',
      'exchange, on the binding tuples only [12] 60',
      'exchange, on the binding tuples only [02] 70',
      'add, on the binding tuples only [012] 80',
      'exchange [2] 30',
    ],
  });
});

it('keeps its plan when a promising set turns out dearer', async () => {
  const { cost, trials } = await search(2, { 0: 40, 1: 60 }, { open: [0], cost: 10 }, { 1: 20 });
  expect([cost, trials.slice(2)]).toEqual([
    40,
    ['exchange [1] 60', 'add, on the binding tuples only [01] null'],
  ]);
});

it('offers only the four empty sites that are worth most', async () => {
  const { trials } = await search(7, { 0: 40 }, { open: [0], cost: 10 });
  expect(trials.filter((trial) => trial.startsWith('add'))).toEqual(
    [6, 5, 4, 3].map((bus) => `add, on the binding tuples only [0${bus}] null`),
  );
});

it('opens no site if even the relaxation saves nothing', async () => {
  expect((await search(2, { '': 40, 0: 40 }, { open: [0], cost: 40 })).trials).toEqual([
    'no dynamic site [] 40',
  ]);
});

it('is infeasible at once if the relaxation is', async () => {
  expect(await search(2, {}, { open: [] })).toEqual({
    status: 'infeasible',
    trials: ['no dynamic site [] null'],
  });
});

it('tries each set once, and every site as a last resort', async () => {
  const { cost, trials } = await search(3, { '012': 90 }, { open: [0], cost: 10 });
  expect([cost, trials[1], trials.at(-1)]).toEqual([90, 'relaxation [0] null', 'every site [012] 90']);
  expect(new Set(trials).size).toBe(trials.length);
});

it('searches from no site when the relaxation fails', async () => {
  expect(await search(2, { 1: 20 }, { open: [], status: 'failed' })).toMatchObject({
    cost: 20,
    trials: expect.arrayContaining(['add [1] 20']),
  });
});

it('has no choice to make among banks, required sites and sites without room', async () => {
  const candidates = [
    svc(0, { type: 'capacitor' }),
    svc(1, { required: true }),
    svc(1),
    svc(2, { maxSize: 0 }),
  ];
  const solve = vi.fn(async () => ({ status: 'failed' }));
  const sites = searchAmong(candidates, solve);
  expect([await sites.run(), sites.trials]).toEqual([{ status: 'failed' }, []]);
  expect(solve.mock.calls).toEqual([[{ lower: new Float64Array(4), upper: Float64Array.of(99, 99, 99, 0) }]]);
});

it.each([
  [2, [2, 0, 0]],
  [0, [0, TOKEN_SIZE, 0]],
])(
  'opens a site by a token of its cheapest type with room, which stays only alone: %#',
  async (size, sizes) => {
    const candidates = [
      svc(0, { unitCost: 3 }),
      svc(0, { type: 'statcom', unitCost: 2 }),
      svc(0, { type: 'synchronous-condenser', maxSize: 0 }),
    ];
    const solve = async ({ lower, upper }) =>
      upper[0] > 0
        ? { status: 'solved', sizes: lower.with(0, lower[0] + size), cost: 7 }
        : { status: 'failed' };
    expect(await searchAmong(candidates, solve, undefined, []).run()).toEqual({
      status: 'solved',
      sizes: Float64Array.from(sizes),
      cost: 3 * sizes[0] + 2 * sizes[1],
    });
  },
);
