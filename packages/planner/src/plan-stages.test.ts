import { expect, it } from 'vitest';
import { planStudy } from './plan-study.js';
import { validationStudy } from './testing/validation.js';

// The chain 1–2–3 with 30 Mvar of load at its end, of which a unit there supplies 20 until it retires.
const grid = `mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 220 1 1 1; 2 1 0 0 0 0 1 1 0 220 1 1.05 0.95; 3 2 0 30 0 0 1 1 0 220 1 1.05 0.95];
mpc.gen = [1 0 0 300 -300 1 100 1 500 -500; 3 0 20 20 20 1 100 1 10 0];
mpc.branch = [1 2 0 0.4 0 0 0 0 0 0 1; 1 2 0 0.4 0 0 0 0 0 0 1; 2 3 0 0.1 0 0 0 0 0 0 1];`;

// Today 0.67 Mvar at bus 2 or 0.55 at bus 3 will do. Later only bus 3 has the room, for 22.7.
const candidates = [
  { bus: 2, type: 'capacitor', costPerMvar: 8, maxMvar: 10, fixedCost: 20 },
  { bus: 3, type: 'capacitor', costPerMvar: 8, maxMvar: 100, fixedCost: 100 },
];

function studyWith(year: number | undefined) {
  const transition = [
    { name: 'today', year: 2030 },
    { name: 'late', year, retire: ['3-1'] },
  ];
  return validationStudy(
    'steps-at-two-sites',
    { candidates, transition, discountRate: 0.05 },
    { 'grid.m': grid },
  );
}

it.each([
  [2031, 3, 104.4 + 177.3 / 1.05, 25.4 + 277.3 / 1.05],
  [2050, 2, 25.4 + 277.3 / 1.05 ** 20, 25.4 + 277.3 / 1.05 ** 20],
])('with the retirement in %i, builds first at bus %i', async (year, bus, planned, stageByStage) => {
  const { plan } = await planStudy(await studyWith(year), { workers: 1, stages: true });
  expect(plan.deployment?.map(({ status }) => status)).toEqual(['secure', 'secure']);
  expect(plan.deployment?.[0].added).toMatchObject([{ bus }]);
  expect(plan.presentCost?.planned).toBeCloseTo(planned, 0);
  expect(plan.presentCost?.stageByStage).toBeCloseTo(stageByStage, 0);
});

it('refuses a stage without a year, or before the one above', async () => {
  await expect(studyWith(undefined)).rejects.toThrow(/transition\[1\].year/);
  await expect(studyWith(2029)).rejects.toThrow(/is before the 2030/);
});
