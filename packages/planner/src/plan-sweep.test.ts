import { expect, it } from 'vitest';
import { PlanSequence, sweepRow } from './plan-sweep.js';
import { SET_ASIDE, validationStudy } from './testing/validation.js';

it('prices each margin from the plan before, dearer or cheaper', async () => {
  const sequence = new PlanSequence();
  for (const loadMargin of [0, 0.2, 0.1]) {
    const { plan } = await sequence.next(await validationStudy('load-margin', { limits: { loadMargin } }), {
      workers: 1,
    });
    // See the folder's derivation.
    const cost = Math.max(0, (800 * (1 - 0.625 / (0.6 * (1 + loadMargin)))) / 0.4);
    expect(sweepRow(loadMargin, '', plan)).toMatchObject({
      status: 'secure',
      cost: expect.closeTo(cost, 0),
      margin: expect.closeTo(Math.max(loadMargin, 1 / 24), 3),
    });
  }
});

it('does not hand on what an earlier value had to set aside', async () => {
  const sequence = new PlanSequence();
  const plans = [];
  for (const loadMargin of [0.2, 0.05]) {
    const source = await validationStudy('transfer-limit', { ...SET_ASIDE, limits: { loadMargin } });
    plans.push((await sequence.next(source, { workers: 1 })).plan);
  }
  expect(plans.map(({ status }) => status)).toEqual(['partial', 'secure']);
});
