import { resolveStudy } from '@var/model';
import { expect, it } from 'vitest';
import { planCase, validationStudy } from '../testing/validation.js';
import { verifyPlan } from '../verify.js';

// In normal operation, bus 2 lies behind x = 0.2 and has steps of 0.05; bus 3 behind 0.3, with steps of 0.2.
const CASE = 'steps-at-two-sites';
const withLimit = (switchingStep: number) => ({ limits: { switchingStep } });

it('keeps a plan whose steps are small enough, which a stricter study refuses', async () => {
  const result = await planCase(CASE, withLimit(0.07));
  expect(result.plan).toMatchObject({ status: 'secure', cost: 200, ruledOut: undefined });
  const study = resolveStudy(await validationStudy(CASE, withLimit(0.03)));
  expect(await verifyPlan({ ...result, study }, { workers: 1 })).toMatchObject({
    secure: false,
    faults: [expect.stringMatching(/one step of the capacitor at bus 3 moves its voltage by 0\.06/)],
  });
});

it('builds elsewhere where a step moves its bus too far', async () => {
  expect((await planCase(CASE, withLimit(0.03))).plan).toMatchObject({
    status: 'secure',
    assets: [{ bus: 2, sizeMvar: 30 }],
    ruledOut: [{ bus: 3, stepMvar: 20, change: expect.closeTo(0.065, 2) }],
  });
});

it('names the key where no site is left', async () => {
  const { status, causes } = (await planCase(CASE, withLimit(0.005))).plan;
  expect(status).toBe('infeasible');
  expect(causes?.[0].cure).toMatch(/^limits.switchingStep rules out steps of 5 Mvar .* about 2\.\d/);
});
