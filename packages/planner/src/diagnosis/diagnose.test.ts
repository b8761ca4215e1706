import { VALLEY_FILES, valleyStudy } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { planStudy } from '../plan-study.js';
import { offer, valley } from '../testing/valley-plans.js';

const { controls } = valleyStudy();
const load = (scale) => ({ profile: 'load.csv', scale });
const SMALL_UNIT = { network: { file: 'small-unit.m', retiredGenerators: [6] } };
const FILES = { 'small-unit.m': VALLEY_FILES['valley.m'].replace('3   -3', '0.2 -0.2') };
const planOf = async (changes) => (await planStudy(await valley(changes, FILES), { workers: 1 })).plan;
const WAIVED = { branchCurrent: { enforce: false }, slackPower: { enforce: false } };

// Each study has one fault, and its cure, as the cause words it, must give a secure plan.
it.each([
  [
    'size-cap',
    { candidates: [offer(5, 'capacitor', { maxMvar: 5 })] },
    /Raise maxMvar/,
    { candidates: [offer(5, 'capacitor')] },
  ],
  [
    'no-candidate',
    { candidates: [offer(5, 'reactor')] },
    /Add a capacitor at bus [4-6]/,
    { candidates: [offer(5, 'capacitor')] },
  ],
  [
    'unit-range',
    { ...SMALL_UNIT, controls: { ...controls, minRegulatingMvar: 0 } },
    /minRegulatingMvar: 1/,
    { ...SMALL_UNIT, controls: { ...controls, minRegulatingMvar: 1 } },
  ],
  [
    'active-overload',
    { limits: { branchCurrent: { scale: 0.4 } } },
    /branchCurrent.enforce: false/,
    { limits: { branchCurrent: { scale: 0.4, enforce: false } } },
  ],
  [
    'slack-power',
    {
      network: { file: 'valley.m', retiredGenerators: [2, 6], slackBus: 8 },
      limits: { branchCurrent: { enforce: false } },
      load: load(1.3),
    },
    /slackPower.enforce: false/,
  ],
  ['collapse', { load: load(9), limits: WAIVED }, /Lower the load/],
])('names %s as the root cause', async (reason, fault, cure, cured) => {
  const plan = await planOf(fault);
  expect(plan).toMatchObject({ status: 'infeasible', assets: [] });
  expect(plan.causes[0]).toMatchObject({ reason, cure: expect.stringMatching(cure) });
  expect(plan.causes[0].excess).toBeGreaterThan(0);
  if (cured) expect((await planOf(cured)).status).toBe('secure');
});

describe('a load at the end of one long line', () => {
  const planUpTo = async (vmMax) => {
    const grid = `mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 220 1 1 1; 2 1 110 30 0 0 1 1 0 220 1 ${vmMax} 0.5];
mpc.gen = [1 110 0 900 -900 1 100 1 900 0];
mpc.branch = [1 2 0 0.5 0 0 0 0 0 0 1];`;
    const changes = {
      network: { file: 'line.m' },
      load: {},
      renewables: [],
      controls: {},
      contingencies: [],
      candidates: [offer(2, 'capacitor')],
    };
    return (await planStudy(await valley(changes, { 'line.m': grid }), { workers: 1 })).plan;
  };

  it('needs the bank that just averts collapse', async () => {
    // At the nose, with c = 1 − x·b: 1 − 4·c·x·Q = (2·c·x·P)². The voltage there is 0.906 p.u.
    const c = (Math.sqrt(0.6 ** 2 + 4 * 1.21) - 0.6) / (2 * 1.21);
    expect((await planUpTo(1.3)).assets[0].sizeMvar).toBeCloseTo((100 * (1 - c)) / 0.5, 0);
  });

  it('is infeasible if its band holds only the far side of collapse', async () => {
    expect((await planUpTo(0.85)).status).toBe('infeasible');
  });
});
