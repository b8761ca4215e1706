import { resolveStudy } from '@var/model';
import { describe, expect, it } from 'vitest';
import { planCase, validationStudy } from '../testing/validation.js';
import { planValley } from '../testing/valley-plans.js';
import { analyseStability } from './analyse-stability.js';
import { stabilityTables } from './stability-tables.js';

const near = (value: number) => expect.closeTo(value, 3);

// A reactance x brings V(1 − V)/x to a load of 0.6: at most 1.25 over both lines, and 0.625 over one.
describe('a reactive load behind two lines', () => {
  const asItStands = async (changes = {}, options = {}) =>
    analyseStability(
      { study: resolveStudy(await validationStudy('load-margin', changes)) },
      { workers: 1, ...options },
    );

  it('is ranked, with curves, as the grid stands', async () => {
    const found = await asItStands();
    expect(found).toMatchObject({
      basis: 'grid',
      isMet: false,
      tuples: 2,
      ranking: [
        { contingency: '1-2-1', margin: near(0.625 / 0.6 - 1), nose: 'fold', bus: 2 },
        { contingency: '', margin: near(1.25 / 0.6 - 1) },
      ],
      largestDeviation: { bus: 2, change: near(0.6 - (1 + Math.sqrt(0.52)) / 2) },
      qvCurves: [{ bus: 2, contingency: '1-2-1', reserveMvar: expect.closeTo(2.5, 1) }],
    });
    expect(found.pvCurves.map(({ buses }) => buses[0].vm.at(-1))).toEqual([near(0.5), near(0.5)]);
    expect(stabilityTables(found)['margins.csv'][1].slice(2)).toEqual(['1-2-1', near(0.0417), 'fold', 2]);
  });

  it('has a negative margin and a deficit where the outage has no solution', async () => {
    expect(await asItStands({ load: { scale: 1.1 } }, { top: 1 })).toMatchObject({
      ranking: [{ margin: near(0.625 / 0.66 - 1) }],
      qvCurves: [{ reserveMvar: expect.closeTo(-3.5, 1) }],
    });
  });

  it('names, and does not rank, a tuple that has no solution at any load near its own', async () => {
    expect(await asItStands({ load: { scale: 2 } })).toMatchObject({
      ranking: [{ contingency: '', margin: near(1.25 / 1.2 - 1) }],
      unsolved: { count: 1, first: [{ contingency: '1-2-1' }] },
    });
  });

  it('refuses a bus that the grid lacks', () =>
    expect(asItStands({}, { buses: [2, 7] })).rejects.toThrow('no bus 7'));

  it('gets a plan whose curve ends at the margin, and without the bank before it', async () => {
    const result = await planCase('load-margin');
    // See the folder's derivation. The price is that of the last LP, a step before the end.
    expect(result.plan.binding.find(({ limit }) => limit === 'margin')?.price).toBeCloseTo(1721.8, -2);
    const { withAssets, withoutAssets } = result.evidence.worstCurve ?? {};
    expect([withAssets?.loading.at(-1), withoutAssets?.loading.at(-1)]).toEqual([near(0.1), near(0.0417)]);
    expect(await analyseStability(result, { workers: 1 })).toMatchObject({ basis: 'plan', isMet: true });
  });
});

it('states the least margin of all tuples for a plan that asks for none, from a few of them', async () => {
  const result = await planValley();
  const { leastMargin, largestDeviation, tuplesExamined } = result.plan.stability ?? {};
  const all = await analyseStability(result, { workers: 1, top: 1000 });
  expect(all.ranking).toHaveLength(result.plan.tuples.total);
  expect(tuplesExamined).toBeLessThan(all.ranking.length / 2);
  expect(leastMargin).toEqual({ ...all.ranking[0], margin: near(all.ranking[0].margin) });
  expect(largestDeviation).toEqual(all.largestDeviation);

  const few = await analyseStability(result, { workers: 1, top: 3 });
  expect(few.ranking.map(({ margin }) => margin)).toEqual(
    all.ranking.slice(0, 3).map(({ margin }) => near(margin)),
  );
  const [{ exhausted, margin }] = few.pvCurves;
  const loadings = exhausted.map(({ loading }) => loading);
  expect(loadings.at(-1)).toBeGreaterThan(0);
  expect([...loadings, margin]).toEqual([...loadings, margin].sort((a, b) => a - b));
});
