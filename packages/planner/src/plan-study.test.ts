import { listControls } from '@var/model';
import { VALLEY_TRANSITION, valleyStudy } from '@var/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planStudy } from './plan-study.js';
import { offer, planValley, valley } from './testing/valley-plans.js';
import { verifyPlan } from './verify.js';

const CORRECTIVE = {
  ...valleyStudy().controls,
  mode: 'corrective',
  correctiveRange: { shuntMvar: 20, tap: 0.02 },
};
const verify = (result) => verifyPlan(result, { workers: 1 });

describe('a plan', () => {
  it('costs what one NLP of all tuples does, and is secure, whatever the load, prices and mode', async () => {
    const property = fc.asyncProperty(
      fc.integer({ min: 85, max: 108 }),
      fc.integer({ min: 5, max: 12 }),
      fc.boolean(),
      async (percent, price, isCorrective) => {
        const changes = {
          load: { profile: 'load.csv', scale: percent / 100 },
          candidates: [
            offer(5, 'capacitor', { costPerMvar: price }),
            offer(6, 'capacitor'),
            offer(4, 'capacitor'),
          ],
          ...(isCorrective ? { controls: CORRECTIVE } : {}),
        };
        const [ours, direct] = [await planValley(changes), await planValley(changes, { method: 'direct' })];
        expect(ours.plan.status).toBe(direct.plan.status);
        expect(Math.abs(ours.plan.cost - direct.plan.cost)).toBeLessThanOrEqual(0.002 * direct.plan.cost);
        expect((await verify(ours)).secure).toBe(ours.plan.status === 'secure');
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 10, endOnFailure: true });
  });

  it('is tight: with its assets 3 % smaller, power flows name a tuple that fails', async () => {
    const result = await planValley();
    const { secure, violations } = await verify({
      ...result,
      sizes: result.sizes.map((size) => 0.97 * size),
    });
    expect(secure).toBe(false);
    expect(violations[0]).toMatchObject({ period: 'evening' });
  });

  it('is the same to the bit on two threads', async () => {
    const [one, two] = [await planValley(), await planValley({}, { workers: 2 })];
    expect(two.sizes).toEqual(one.sizes);
    expect(two.settings).toEqual(one.settings);
  });

  it('builds nothing where settings suffice', async () => {
    const { plan } = await planValley({ load: { profile: 'load.csv', scale: 0.6 } });
    expect(plan).toMatchObject({ status: 'secure', cost: 0, assets: [], binding: [] });
  });

  it('withstands the loss of a generator, of several elements and of an island', async () => {
    const contingencies = [
      '3-8',
      { name: 'plant', generators: [2], branches: ['1-6'] },
      { name: 'double', branches: ['1-2', '4-7-1'] },
    ];
    const changes = {
      contingencies,
      load: { profile: 'load.csv', scale: 1.2 },
      limits: { slackPower: { enforce: false } },
    };
    const [ours, direct] = [await planValley(changes), await planValley(changes, { method: 'direct' })];
    expect(ours.plan).toMatchObject({ status: 'secure', islanding: [{ contingency: '3-8-1', buses: [8] }] });
    expect(ours.plan.binding.map(({ contingency }) => contingency)).toContain('plant');
    expect(ours.plan.cost / direct.plan.cost).toBeCloseTo(1, 2);
  });

  it('reports its progress, and ends with the reason of an abort', async () => {
    const controller = new AbortController();
    const onProgress = ({ phase }) => phase === 'Proving the plan' && controller.abort(new Error('enough'));
    await expect(planValley({}, { onProgress, signal: controller.signal })).rejects.toThrow('enough');
  });
});

describe('the paper’s methods', () => {
  it('iterative flattens first, then takes in tuples until none is violated', async () => {
    const [{ plan }, ours] = [await planValley({}, { method: 'iterative' }), await planValley()];
    expect(plan.iterations[0]).toMatchObject({ objectiveKind: 'flatness', modelledTuples: 0 });
    expect(plan.iterations[0].selectedTuples).toBeGreaterThan(0);
    expect(plan.iterations.at(-1)).toMatchObject({ objectiveKind: 'cost', violatedTuples: 0 });
    expect(plan.cost / ours.plan.cost).toBeCloseTo(1, 2);
  });

  it('direct refuses what cannot fit, before it builds any of it', async () => {
    const rows = Array.from({ length: 50_000 }, (_, hour) => `${hour},1`);
    const source = await valley({ renewables: [] }, { 'load.csv': `period,factor\n${rows.join('\n')}` });
    await expect(planStudy(source, { method: 'direct', solver: 'ipopt-wasm' })).rejects.toThrow(
      /would need about [\d.]+ GB/,
    );
  });
});

describe('banks in steps', () => {
  const stepped = { candidates: [5, 6].map((bus) => offer(bus, 'capacitor', { stepMvar: 10 })) };

  it('have whole sizes and settings, and cost no more than rounding up', async () => {
    const result = await planValley(stepped);
    const { plan, study, settings } = result;
    const banks = listControls(study).flatMap(({ kind }, k) => (kind === 'capacitor' ? [k] : []));
    const values = [
      ...plan.assets.map(({ sizeMvar }) => sizeMvar),
      ...settings.flatMap(({ normal }) => banks.map((k) => 100 * normal[k])),
    ];
    for (const mvar of values) expect(mvar / 10).toBeCloseTo(Math.round(mvar / 10), 6);
    expect(plan.continuousCost).toBeCloseTo((await planValley()).plan.cost, 1);
    expect(plan.cost).toBeGreaterThan(plan.continuousCost);
    expect(plan.cost).toBeLessThanOrEqual((await planValley(stepped, { method: 'direct' })).plan.cost);
    expect((await verify(result)).secure).toBe(true);
  });
});

describe('corrective mode', () => {
  it('is cheaper, and moves nothing where nothing has to move', async () => {
    const [preventive, { plan, settings, study }] = [
      await planValley(),
      await planValley({ controls: CORRECTIVE }),
    ];
    expect(plan.cost).toBeLessThan(preventive.plan.cost);
    const movesAt = (period) =>
      settings.filter((_, point) => study.points[point].period === period).flatMap(({ moves }) => moves);
    expect(movesAt('night')).toEqual([]);
    expect(movesAt('evening').length).toBeGreaterThan(0);
  });
});

describe('sites', () => {
  it('of optional dynamic assets are no dearer than the best single one, nor than all', async () => {
    const costOf = async (buses, required) => {
      const { plan } = await planValley({ candidates: buses.map((bus) => offer(bus, 'svc', { required })) });
      return plan.status === 'secure' ? plan.cost : Infinity;
    };
    const alternatives = [];
    for (const buses of [[4], [5], [6], [4, 5, 6]]) alternatives.push(await costOf(buses, true));
    expect(Math.min(...alternatives)).toBeLessThan(Infinity);
    expect(await costOf([4, 5, 6], false)).toBeLessThanOrEqual(1.001 * Math.min(...alternatives));
  });

  it('with a dynamic asset are explained by the outage in which it is at its size', async () => {
    const { plan } = await planValley({
      candidates: [offer(5, 'svc'), offer(5, 'statcom', { costPerMvar: 9 })],
    });
    const atSize = plan.binding.filter(({ limit, element }) => limit === 'reactive' && element === '5');
    expect(atSize).toContainEqual(
      expect.objectContaining({ side: 'max', contingency: '3-4-1', period: 'evening' }),
    );
  });

  it('chosen automatically are as good as a candidate at every bus', async () => {
    const { plan } = await planValley({
      candidates: { auto: { sites: 1, types: [{ type: 'capacitor', costPerMvar: 8, maxMvar: 200 }] } },
    });
    const everywhere = await planValley({
      candidates: [1, 2, 3, 4, 5, 6, 7, 8].map((bus) => offer(bus, 'capacitor')),
    });
    expect(plan.cost / everywhere.plan.cost).toBeCloseTo(1, 2);
    expect(plan.sitesTried[0]).toMatchObject({ reason: 'hot spots', sites: [{ type: 'capacitor' }] });
  });
});

describe('a transition', () => {
  it('is planned at the stage asked for', async () => {
    expect((await planValley(VALLEY_TRANSITION, { stage: 'today' })).plan).toMatchObject({
      stage: 'today',
      cost: 0,
    });
  });

  it('keeps at each stage what the earlier ones built', async () => {
    const { deployment, cost } = (await planValley(VALLEY_TRANSITION, { stages: true })).plan;
    expect(deployment.map(({ stage, status }) => [stage, status])).toEqual(
      VALLEY_TRANSITION.transition.map(({ name }) => [name, 'secure']),
    );
    for (const before of deployment[1].assets)
      expect(deployment[2].assets.find(({ bus }) => bus === before.bus).sizeMvar).toBeGreaterThanOrEqual(
        before.sizeMvar,
      );
    expect(deployment.flatMap(({ added }) => added).reduce((sum, asset) => sum + asset.cost, 0)).toBeCloseTo(
      cost,
      6,
    );
  });
});

it('explains what a binding contingency costs as a study without it shows', async () => {
  const { plan, study } = await planValley({}, { explain: true });
  const [{ contingency, costWithout, saving }] = plan.contingencyCosts;
  const contingencies = study.states.map(({ name }) => name).filter((name) => name && name !== contingency);
  expect(saving).toBeGreaterThan(0);
  expect(costWithout).toBeCloseTo((await planValley({ contingencies })).plan.cost, 0);
});
