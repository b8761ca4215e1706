import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, scratchFolder, sharedPath } from '@var/testing';
import { expectedPlan, isCheapEnough, runChecker, runVar } from '@var/testing/outside';
import { expect, it } from 'vitest';

const nordic = (name) => sharedPath('studies/nordic', `${name}.yaml`);

async function json(...args) {
  const { stdout, stderr, exitCode } = await runVar([...args, '--json', '--quiet']);
  expect(stderr).toBe('');
  return { exitCode, ...JSON.parse(stdout) };
}

function variantOf(name, changes) {
  const path = join(scratchFolder(), 'study.json');
  writeFileSync(path, JSON.stringify({ version: 1, extends: nordic(name), ...changes }));
  return path;
}

/** The checker knows no automatic sites, so it gets those that were built as the study's list. */
async function checkChosenSites(name, out, { assets }) {
  const candidates = assets.map(({ bus, type, cost, sizeMvar }) => ({
    bus,
    type,
    costPerMvar: cost / sizeMvar,
    maxMvar: 900,
  }));
  expect(await runChecker(variantOf(name, { candidates }), out)).toMatchObject({ passes: true });
}

function isRight(rows) {
  it.each(rows)('%s, %s on %s, is right', async (name, method, solver) => {
    const out = scratchFolder();
    const plan = await json('plan', nordic(name), '--out', out, '--method', method, '--solver', solver);
    const { cost, tuples } = expectedPlan(`nordic/${name}`);
    expect(plan).toMatchObject({
      exitCode: 0,
      status: 'secure',
      method,
      solver,
      tuples: { total: tuples, verified: tuples },
    });
    expect(plan.cost).toSatisfy((ours) => isCheapEnough(ours, cost));
    expect(await runChecker(nordic(name), out)).toMatchObject({ passes: true });
  });
}

describeWith(['checker'], 'reference studies', () => {
  isRight([
    ...['small', 'case1', 'case2', 'case3', 'case4', 'case5', 'light-load', 'site-choice'].map((name) => [
      name,
      'decomposed',
      'builtin',
    ]),
    ['small', 'iterative', 'builtin'],
    ['small', 'direct', 'builtin'],
  ]);

  it('finds the break point of the transition, and a plan without a list of sites', async () => {
    const { stages, breakPoint, hotSpots } = await json('scarcity', nordic('transition'));
    expect(stages.map(({ secure }) => secure)).toEqual([true, true, true, true, true, false]);
    expect(breakPoint).toBe('g7');
    expect(hotSpots.find(({ need }) => need === 'production').bus).toBe(20);

    const out = scratchFolder();
    const plan = await json('plan', nordic('transition'), '--out', out);
    expect(plan.status).toBe('secure');
    expect(Math.abs(plan.cost / expectedPlan('nordic/case1').cost - 1)).toBeLessThan(0.02);
    expect(await json('verify', nordic('transition'), out)).toMatchObject({ exitCode: 0, secure: true });
  });

  it('chooses sites for light load that are no worse than the listed ones', async () => {
    const auto = { sites: 3, types: [{ type: 'reactor', costPerMvar: 9, maxMvar: 900 }] };
    const out = scratchFolder();
    const plan = await json('plan', variantOf('light-load', { candidates: { auto } }), '--out', out);
    expect(plan.status).toBe('secure');
    expect(plan.cost).toBeLessThanOrEqual(5945);
    expect(plan.sitesTried[0].reason).toBe('hot spots');
    await checkChosenSites('light-load', out, plan);
  });

  it('blames the cap of the only candidate', async () => {
    const candidates = [{ bus: 20, type: 'capacitor', costPerMvar: 8, maxMvar: 20 }];
    const plan = await json('plan', variantOf('small', { candidates }), '--out', scratchFolder());
    expect(plan).toMatchObject({ exitCode: 1, status: 'infeasible' });
    expect(plan.causes[0]).toMatchObject({
      reason: 'size-cap',
      limit: 'voltage',
      element: '20',
      contingency: '14-20-1',
    });
    expect(plan.causes[0].cure).toMatch(/maxMvar .* at least 29/);
  });
});

describeWith(['checker', 'ipopt'], 'reference studies on Ipopt', () => {
  isRight(['decomposed', 'iterative', 'direct'].map((method) => ['small', method, 'ipopt']));
});

describeWith(['checker', 'klu'], 'studies of grids as they are operated', () => {
  const ieee118 = sharedPath('studies/ieee/118.yaml');

  it('nordic/margin has its margin and no more, well below the loose bound', async () => {
    const out = scratchFolder();
    const plan = await json('plan', nordic('margin'), '--out', out);
    expect(plan.cost).toBeLessThan(0.65 * expectedPlan('nordic/margin').cost);
    const [asked, higher] = await Promise.all([
      runChecker(nordic('margin'), out, 'check-field'),
      runChecker(variantOf('margin', { limits: { loadMargin: 0.026 } }), out, 'check-field'),
    ]);
    expect(asked).toMatchObject({ passes: true });
    expect(higher.says).toContain('the load margin is short');
  });

  it('ieee/118 is right', async () => {
    const out = scratchFolder();
    const plan = await json('plan', ieee118, '--out', out);
    const { cost, tuples } = expectedPlan('ieee/118');
    expect(plan).toMatchObject({
      exitCode: 0,
      status: 'secure',
      tuples: { total: tuples, verified: tuples },
    });
    expect(plan.cost).toSatisfy((ours) => isCheapEnough(ours, cost, 'check-field'));
    expect(await runChecker(ieee118, out, 'check-field')).toMatchObject({ passes: true });
  });

  const auto = (...types) => ({
    auto: { sites: 3, types: types.map((type) => ({ costPerMvar: 8, maxMvar: 300, ...type })) },
  });
  it.each([
    ['steps', { candidates: auto({ type: 'capacitor', stepMvar: 5 }) }],
    [
      'STATCOMs and a deviation',
      { candidates: auto({ type: 'statcom' }), limits: { voltageDeviation: 0.04 } },
    ],
  ])('ieee/118 with %s passes the checker', async (_, changes) => {
    const [study, out] = [join(scratchFolder(), 'study.json'), scratchFolder()];
    writeFileSync(study, JSON.stringify({ version: 1, extends: ieee118, ...changes }));
    expect(await json('plan', study, '--out', out)).toMatchObject({ exitCode: 0, status: 'secure' });
    expect(await runChecker(study, out, 'check-field')).toMatchObject({ passes: true });
  });

  // A key that the NLP cannot state selects the linear master, and this one changes nothing else here.
  it.each(['case2', 'case3', 'light-load', 'site-choice'])(
    'the linear master is right on %s',
    async (name) => {
      const out = scratchFolder();
      const plan = await json('plan', variantOf(name, { incurable: 'set-aside' }), '--out', out);
      expect(plan.status).toBe('secure');
      expect(plan.cost).toSatisfy((ours) => isCheapEnough(ours, expectedPlan(`nordic/${name}`).cost));
      expect(await runChecker(nordic(name), out)).toMatchObject({ passes: true });
    },
  );
});

describeWith(['shared'], 'a first study of a public grid', () => {
  it.each([
    ['case14', 'secure', undefined],
    ['case39', 'partial', ['G39-1']],
    ['case57', 'secure', undefined],
  ])('of %s ends as %s', async (grid, status, setAside) => {
    const out = scratchFolder();
    const { study } = await json('init', sharedPath('grids', `${grid}.m`), '--out', join(out, 'study.yaml'));
    const plan = await json('plan', study, '--out', out, '--workers', '1');
    const exitCode = setAside ? 1 : 0;
    expect([plan.exitCode, plan.status, plan.exceptions?.map(({ contingency }) => contingency)]).toEqual([
      exitCode,
      status,
      setAside,
    ]);
    const verified = await json('verify', study, out, '--workers', '1');
    expect(verified).toMatchObject({ exitCode, violations: [], faults: [] });
    expect(verified.exceptions?.map(({ contingency }) => contingency)).toEqual(setAside);
  });

  it('whose power flow needs damping is told so, and is secure with it', async () => {
    const out = scratchFolder();
    await json('init', sharedPath('grids/case57.m'), '--out', join(out, 'first.yaml'));
    const planWith = (damped) => {
      const study = {
        version: 1,
        extends: 'first.yaml',
        powerFlow: { damped },
        controls: { atReactiveLimit: 'violation' },
        dispatch: { balance: 'slack' },
        incurable: 'stop',
        contingencies: ['35-36'],
        candidates: [{ bus: 35, type: 'capacitor', costPerMvar: 8, maxMvar: 100 }],
      };
      writeFileSync(join(out, 'study.json'), JSON.stringify(study));
      return json('plan', join(out, 'study.json'), '--out', out, '--workers', '1');
    };
    expect(await planWith(false)).toMatchObject({
      exitCode: 3,
      message: expect.stringMatching(/35-36-1.*powerFlow.damped/),
    });
    expect(await planWith(true)).toMatchObject({ exitCode: 0, status: 'secure' });
  });
});
