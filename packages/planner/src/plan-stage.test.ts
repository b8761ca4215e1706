import { resolveStudy } from '@var/model';
import { withExecutors } from '@var/security';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { planStudy } from './plan-study.js';
import { prove } from './result/prove.js';
import { RunLog } from './run-log.js';
import { sizeLinearly } from './search/linear.js';
import { sizeListed } from './search/listed.js';
import { LINEAR, planCase, SET_ASIDE, validationStudy } from './testing/validation.js';

// `{ spy: true }` would empty the module's list of methods.
vi.mock('./search/listed.js', async (importOriginal) => {
  const original = await importOriginal<typeof import('./search/listed.js')>();
  return { ...original, sizeListed: vi.fn(original.sizeListed) };
});
vi.mock('./search/linear.js', { spy: true });
afterEach(() => vi.resetAllMocks());

/** What a search might claim: a bank at bus 2, in p.u. The load needs 0.20083. */
const claim = (size, setting, more = {}) => ({
  status: 'solved',
  sizes: Float64Array.of(size),
  cost: 800 * size,
  solutions: [{ point: 0, states: [], settings: { normal: Float64Array.of(1, setting), moves: [] } }],
  ...more,
});
const answer = (search, sizing) =>
  vi
    .mocked(search)
    .mockImplementationOnce(async (executor) => ({ executor, sizing, trials: [], modelled: [] }));

describe.each([
  ['the NLP master', sizeListed, {}],
  ['the linear master', sizeLinearly, SET_ASIDE],
])('a claim of %s', (_, search, changes) => {
  it('stands if the closing power flows bear it out', async () => {
    answer(search, claim(0.25, 0.25));
    const { plan, evidence } = await planCase('steps', changes);
    expect(plan).toMatchObject({
      status: 'secure',
      cost: 200,
      exceptions: undefined,
      sitesTried: undefined,
      contingencyCosts: undefined,
    });
    expect(evidence).toMatchObject({
      survey: { secureTuples: 2 },
      hotSpots: [],
      reserves: [{ stage: 'base' }],
    });
  });

  it.each([
    [claim(0.2, 0.2), 'the closing power flows found 1 insecure tuples'],
    [
      claim(0.2, 0.2, { exceptions: [{ state: 1, kind: 'current' }] }),
      'the closing power flows found 1 insecure tuples',
    ],
    [claim(0.25, 0.22), 'The capacitor setting of 2 is 22 Mvar, not a multiple of its step of 5 Mvar.'],
    [claim(0.25, 0.25, { solutions: [] }), 'some operating points have no settings'],
    [{ status: 'failed', message: 'it gave up' }, 'it gave up'],
  ])('is no plan otherwise: %#', async (sizing, message) => {
    answer(search, sizing);
    const { plan, sizes, settings, evidence } = await planCase('steps', changes);
    expect(plan).toMatchObject({
      status: 'not-converged',
      message,
      cost: 0,
      assets: [],
      binding: [],
      waived: [],
      tuples: { total: 2, verified: 0 },
    });
    expect([[...sizes], settings, evidence.machines, evidence.reserves]).toEqual([[0], [], [], []]);
  });
});

describe('a proven plan', () => {
  it.each([
    [200, [{ limit: 'voltage', contingency: '1-2-1', price: 900 }]],
    [0, []],
  ])('has binding limits only if it costs something: %i', async (cost, binding) => {
    const limits = [{ kind: 'voltage', side: 'min', element: '2', bus: 1, price: 900 }];
    const prices = {
      sizes: [0.25],
      points: [{ point: 0, sizePrices: [800], tuples: [{ state: 1, limits }] }],
    };
    answer(sizeListed, claim(0.25, 0.25, { cost, prices }));
    expect((await planCase('steps')).plan.binding).toMatchObject(binding);
  });

  it('is secure if nothing that was set aside fails', async () => {
    answer(sizeLinearly, claim(0.25, 0.25, { exceptions: [{ state: 1, kind: 'voltage' }] }));
    expect((await planCase('steps', SET_ASIDE)).plan).toMatchObject({
      status: 'secure',
      exceptions: undefined,
    });
  });

  it('is partial if something that was set aside does fail', async () => {
    answer(sizeLinearly, claim(0.2, 0.2, { exceptions: [{ state: 1, kind: 'voltage' }] }));
    expect((await planCase('steps', SET_ASIDE)).plan).toMatchObject({
      status: 'partial',
      tuples: { total: 2, verified: 1 },
      exceptions: [{ limit: 'voltage', contingency: '1-2-1' }],
    });
  });

  it('is explained in a phase of its own', async () => {
    const phases = new Set();
    const { plan } = await planCase(
      'steps',
      {},
      { explain: true, onProgress: ({ phase }) => phases.add(phase) },
    );
    expect(phases).toContain('Pricing the contingencies');
    expect(plan.timingsSeconds).toHaveProperty('explanation');
  });
});

describe('the closing proof', () => {
  const proofOf = async (name, changes, solved, candidates?, log = new RunLog()) => {
    const study = resolveStudy(await validationStudy(name, changes));
    return withExecutors([study], { workers: 1 }, ([executor]) =>
      prove(candidates ? executor.vary({ candidates }) : executor, solved, log),
    );
  };

  it('objects to an enforced limit beside a waived one', async () => {
    const limits = { branchCurrent: { enforce: false }, buses: [{ buses: [2], min: 1.01, max: 1.1 }] };
    expect((await proofOf('waived-overload', { limits }, claim(0, 0))).objection).toMatch(/2 insecure/);
  });

  it('reports its progress', async () => {
    const reports = [];
    await proofOf(
      'steps',
      {},
      claim(0.25, 0.25),
      undefined,
      new RunLog((progress) => reports.push(progress)),
    );
    expect(reports.at(-1)).toMatchObject({ phase: 'Proving the plan', done: 1, cost: 200 });
  });

  it('keeps a listed candidate that was left empty', async () => {
    const { executor, sizes } = await proofOf('steps', {}, claim(0, 0));
    expect([executor.study.candidates.length, [...sizes]]).toEqual([1, [0]]);
  });

  it('drops the automatic sites that were left empty', async () => {
    const candidates = [1, 2].map((bus) => ({
      bus,
      type: 'capacitor',
      unitCost: 800,
      minSize: 0,
      maxSize: 1,
    }));
    const settings = { normal: Float64Array.of(1, 0, 0.25), moves: [] };
    const solved = claim(0, 0, {
      sizes: Float64Array.of(1e-6, 0.25),
      solutions: [{ point: 0, states: [], settings }],
    });
    const { executor, sizes, objection } = await proofOf('automatic-site', {}, solved, candidates);
    expect([executor.study.candidates, [...sizes], objection]).toEqual([[candidates[1]], [0.25], undefined]);
  });
});

describe('a large grid that an NLP can state', () => {
  it('goes to the NLP when the linear master finds nothing', async () => {
    const spurs = Array.from({ length: 249 }, (_, k) => k + 2);
    const grid = `mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 220 1 1 1; ${spurs.map((bus) => `${bus} 1 0 0 0 0 1 1 0 220 1 1.05 0.95`).join(';')}];
mpc.gen = [1 0 0 300 -300 1 100 1 500 -500];
mpc.branch = [${spurs.map((bus) => `1 ${bus} 0 0.1 0 0 0 0 0 0 1`).join(';')}];`;
    answer(sizeLinearly, { status: 'failed', message: 'it gave up' });
    const source = await validationStudy('steps', { contingencies: 'none' }, { 'grid.m': grid });
    expect((await planStudy(source, { workers: 1 })).plan.status).toBe('secure');
    expect(sizeLinearly).toHaveBeenCalledOnce();
  });
});

describe.each([
  ['the NLP master', {}, 0],
  ['the linear master', LINEAR, 1],
])('the evidence of %s', (_, changes, linearSearches) => {
  it('shows the binding point with and without the assets', async () => {
    const { evidence } = await planCase('capacitor', changes);
    expect(sizeLinearly).toHaveBeenCalledTimes(linearSearches);
    expect(evidence.comparison).toMatchObject({
      withAssets: { tuples: 2, secureTuples: 2 },
      withoutAssets: { tuples: 2, secureTuples: 0 },
    });
    expect(evidence.hotSpots).toMatchObject([{ bus: 2, need: 'production' }]);
  });

  it('shows where an infeasible study fails', async () => {
    const { evidence } = await planCase('no-candidate', changes);
    expect(evidence.hotSpots).toMatchObject([
      { bus: 2, need: 'production', violation: expect.closeTo(0.03769, 4) },
    ]);
  });
});
