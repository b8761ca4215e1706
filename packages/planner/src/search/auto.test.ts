import { expect, it, vi } from 'vitest';
import { RunLog } from '../run-log.js';
import { sizeAutomatically } from './auto.js';
import { sizeListed } from './listed.js';

const scarcity = vi.hoisted(() => ({ hotSpots: [] }));
vi.mock('@var/scarcity', () => ({
  examine: async () => ({
    insecure: [0, 1].map((point) => ({ draft: { point, states: [1, 2, 3, 4, 5, 6, 7] } })),
  }),
  rankHotSpots: () => scarcity.hotSpots,
}));
vi.mock('@var/security', () => ({ SolutionStore: class {} }));
vi.mock('./listed.js', () => ({ sizeListed: vi.fn() }));
vi.mock('./prices.js', () => ({ worthOf: ({ worths }, bus) => worths[bus] ?? 0 }));

const CAPACITOR = { type: 'capacitor', unitCost: 100 };
const EVERYWHERE = Array.from({ length: 20 }, (_, bus) => 200 - bus);

/** The sizings answer the trials in turn. Bus k has the number 100 + k, and no neighbour. */
async function search(sizings, { sites = 1, types = [CAPACITOR], hotSpots = [[0, 'production']] } = {}) {
  scarcity.hotSpots = hotSpots.map(([bus, need]) => ({ bus: 100 + bus, need }));
  const network = { buses: EVERYWHERE.map((_, bus) => ({ id: 100 + bus })), branches: [] };
  const vary = ({ candidates }) => ({
    study: { network, candidates, autoCandidates: { sites, types } },
    vary,
  });
  const answers = sizings.values();
  vi.mocked(sizeListed)
    .mockReset()
    .mockImplementation(async (executor) => ({ executor, sizing: answers.next().value }));
  const { sizing, trials } = await sizeAutomatically(vary({ candidates: [] }), 'decomposed', new RunLog());
  return {
    chosen: sizings.indexOf(sizing),
    trials: trials.map(
      (trial) => `${trial.reason} [${trial.sites.map(({ bus }) => bus - 100)}] ${trial.cost}`,
    ),
  };
}

const solved = (cost, sizes = [1], worths = []) => ({ status: 'solved', cost, sizes, master: { worths } });
const infeasible = (excess, worths = EVERYWHERE, states = [1]) => ({
  status: 'infeasible',
  points: [{ point: 0, states }],
  result: { worths, points: [{ tuples: [{ limits: [{ kind: 'voltage', excess }] }] }] },
});

it.each([
  [['capacitor'], '[4,6]'],
  [['reactor'], '[3,4]'],
  [['capacitor', 'reactor'], '[3,3,4,4]'],
])('starts at the hot spots that %j can help, with the worst point', async (names, buses) => {
  const hotSpots = [3, 4, 4, 5, 6, 7].map((bus, k) => [
    bus,
    [1, 4, 5].includes(k) ? 'production' : 'absorption',
  ]);
  const types = names.map((type) => ({ ...CAPACITOR, type }));
  expect((await search([solved(9)], { sites: 2, types, hotSpots })).trials).toEqual([`hot spots ${buses} 9`]);
  expect(vi.mocked(sizeListed).mock.calls[0][3].modelled).toEqual([{ point: 0, states: [1, 2, 3, 4, 5, 6] }]);
});

it('takes in one more bus each round while the study is infeasible', async () => {
  expect(await search([infeasible(1), infeasible(0.5), solved(9)])).toEqual({
    chosen: 2,
    trials: ['hot spots [0] null', 'sensitivity [0,1] null', 'sensitivity [0,1,2,3] 9'],
  });
});

it.each([
  ['no bus helps', [infeasible(1, [1, 1e-6])]],
  ['two rounds leave the violation', [1, 0.98, 0.96].map((excess) => infeasible(excess))],
  ['two rounds in a row do', [1, 1, 0.96, 0.96, 0.96].map((excess) => infeasible(excess))],
  [
    'two rounds do on the same tuples',
    [[1], [2], [2], [2]].map((states) => infeasible(1, EVERYWHERE, states)),
  ],
  ['the solver fails', [infeasible(1), { status: 'failed' }]],
])('gives up when %s', async (_, sizings) => {
  expect((await search([...sizings, solved(9)])).chosen).toBe(sizings.length - 1);
});

it('adds the buses that are worth more than they cost, and drops the sites left empty', async () => {
  const sizings = [solved(90, [1], [0, 101]), solved(80, [0, 1], [0, 0, 150]), solved(70, [1, 1], [100.4])];
  expect(await search(sizings)).toEqual({
    chosen: 2,
    trials: ['hot spots [0] 90', 'price [0,1] 80', 'price [1,2] 70'],
  });
});

it('keeps its plan when three promising buses have saved next to nothing', async () => {
  expect(
    await search([solved(1000, [1], EVERYWHERE), solved(999.5), { status: 'failed' }, solved(1200)]),
  ).toEqual({
    chosen: 0,
    trials: ['hot spots [0] 1000', 'price [0,1] 999.5', 'price [0,2] null', 'price [0,3] 1200'],
  });
});
