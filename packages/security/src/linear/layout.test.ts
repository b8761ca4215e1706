import { expect, it } from 'vitest';
import { vector } from '../testing/engines.js';
import { AT, mixedLayout } from '../testing/step-problems.js';
import { BANK, feeder } from '../testing/studies.js';
import { Layout } from './layout.js';

it('lays out settings, sizes and injections, and counts costs in the cheapest candidate', async () => {
  const layout = await mixedLayout(10);
  expect([...layout.controlOf]).toEqual([AT.bank, AT.setPoint]);
  expect([layout.sizePlace(1), layout.injectionPlace(1), layout.slopeCount]).toEqual([
    AT.svcSize,
    AT.injection,
    8,
  ]);
  expect([layout.costUnit, layout.costOf(vector(2, 5))]).toEqual([200, 17]);
  expect([AT.shunt, AT.bank].map((place) => layout.stepOf(place))).toEqual([undefined, 0.1]);
});

it('gives a free candidate a trifling cost', async () => {
  const free = { ...BANK, costPerMvar: 0 };
  for (const candidates of [[free], [free, { ...BANK, type: 'reactor' }]]) {
    const { costs, costUnit } = new Layout(await feeder({ candidates }));
    expect(costUnit).toBe(candidates.length === 1 ? 1 : 100);
    expect(costs[0]).toBeGreaterThan(0);
    expect(costs[0]).toBeLessThan(0.01);
  }
});
