import { buildNetwork, GRID_FORMATS, parseGrid } from '@var/grid';
import { defineStudy, resolveStudy } from '@var/model';
import { solvePowerFlow, TupleFlow } from '@var/powerflow';
import { CONTROLLED_RAW, VALLEY_FILES, valleyStudy } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { exported, madeUpPlan } from '../testing/plans.js';

const offer = { costPerMvar: 8, maxMvar: 200 };
const EVERY_ASSET = [
  { bus: 5, type: 'capacitor', stepMvar: 10, ...offer },
  { bus: 3, type: 'reactor', ...offer },
  { bus: 4, type: 'svc', ...offer },
  { bus: 7, type: 'statcom', ...offer },
  { bus: 2, type: 'synchronous-condenser', ...offer },
];
const { controls } = valleyStudy() as { controls: object };
const STUDIES = {
  banks: {},
  'every kind of asset': { candidates: EVERY_ASSET },
  'released units and a shared balance': {
    candidates: EVERY_ASSET,
    controls: { ...controls, atReactiveLimit: 'release' },
    dispatch: { balance: 'distributed' },
  },
  'the loss of shunts, loads and new assets': {
    candidates: EVERY_ASSET,
    contingencies: ['all-shunts', 'new-assets', { loads: [5] }],
  },
  'the loss of the slack, and units that stop': {
    network: { file: 'valley.m' },
    dispatch: { commitment: { reserve: 0.1 } },
    load: { scale: 0.6, profile: 'load.csv' },
    contingencies: [{ name: 'slack', generators: [1] }, { name: 'plant', generators: [2] }, '3-8-1'],
  },
};
const EVENING = { scenarios: ['windy'], periods: ['evening'] };

describe.each(Object.entries(STUDIES))('the cases of a study with %s', (_, changes) => {
  it('solve from a flat start to the voltages of their tuples', async () => {
    const stored = await madeUpPlan(valleyStudy(changes));
    const { study, sizes, settings } = stored;
    const { cases, texts } = await exported(stored, {
      ...EVENING,
      contingencies: ['all'],
      formats: [...GRID_FORMATS],
    });
    expect(cases).toHaveLength(study.states.length);
    const flow = new TupleFlow(study);
    flow.setPoint(study.points.length - 1, sizes);
    for (const [state, { files }] of cases.entries()) {
      flow.solve(state, settings[0].normal);
      flow.refine();
      const expected = [...flow.vm].filter(Boolean).map((vm) => expect.closeTo(vm, 7));
      for (const file of files) {
        const { grid } = parseGrid(texts[file], file);
        for (const bus of grid.buses) Object.assign(bus, { vm: 1, vaDeg: 0 });
        expect(solvePowerFlow(buildNetwork(grid).network).buses.map(({ vm }) => vm)).toEqual(expected);
      }
    }
  });
});

it("locks the grid file's own controls where they came to rest", async () => {
  const powerFlow = {
    remoteRegulation: true,
    switchedShunts: true,
    converters: true,
    voltageDependentLoads: true,
    impedanceCorrection: true,
  };
  const document = {
    version: 1,
    network: { file: 'grid.raw' },
    powerFlow,
    contingencies: ['1-3-1'],
    controls: { atReactiveLimit: 'release' },
    load: { scale: 1.1 },
  };
  const stored = await madeUpPlan(document, { 'grid.raw': CONTROLLED_RAW });
  expect(stored.study.gridControls).toHaveLength(5);
  const { cases, texts } = await exported(stored, { contingencies: ['all'], formats: [...GRID_FORMATS] });
  const flow = new TupleFlow(stored.study);
  flow.setPoint(0, stored.sizes);
  expect(cases).toHaveLength(2);
  for (const [state, { files }] of cases.entries()) {
    flow.solve(state, stored.settings[0].normal);
    flow.refine();
    for (const file of files) {
      const { network } = buildNetwork(parseGrid(texts[file], file).grid);
      for (const options of [{}, { controls: true }])
        expect(solvePowerFlow(network, options).buses.map(({ vm }) => vm)).toEqual(
          [...flow.vm].map((vm) => expect.closeTo(vm, 6)),
        );
    }
  }
});

describe('a solved case', () => {
  const read = async (
    changes: Record<string, unknown>,
    contingency: string,
    format: 'matpower' | 'raw35',
  ) => {
    const stored = await madeUpPlan(valleyStudy(changes));
    const { cases, texts } = await exported(stored, {
      ...EVENING,
      contingencies: [contingency],
      formats: [format],
    });
    return parseGrid(texts[cases[0].files[0]], cases[0].files[0]).grid;
  };

  it("has the hour's load, dispatch and settings, and the new assets", async () => {
    const { buses, generators, branches } = await read({ candidates: EVERY_ASSET }, 'normal', 'raw35');
    const unit = (id: string) => generators.find((one) => one.id === id);
    expect(buses.map(({ shuntMvar }) => shuntMvar)).toEqual([0, 0, -20, 15, 20, 0, 0, 0]);
    expect([buses[4].loadMw, buses[4].shuntRange]).toEqual([103.5, { minMvar: 0, maxMvar: 30 }]);
    expect(branches.filter(({ ratio }) => ratio).map(({ ratio }) => ratio)).toEqual([0.98, 0.98]);
    expect(unit('6-1')?.inService).toBe(false);
    expect(unit('3-WT')).toMatchObject({ pMw: 36, pMaxMw: 60, qMvar: 5, qMinMvar: 5, qMaxMvar: 5 });
    expect(unit('4-SV')?.qMaxMvar).toBeCloseTo(30 * buses[3].vm ** 2, 9);
    expect(unit('7-ST')?.qMinMvar).toBeCloseTo(-30 * buses[6].vm, 9);
    expect(unit('2-SC')).toMatchObject({ pMw: 0, qMaxMvar: 30 });
  });

  it('isolates what an outage cuts off', async () => {
    const { buses, generators, branches } = await read({ contingencies: ['3-8-1'] }, '8-3', 'matpower');
    expect([buses[7].type, generators[3].inService, branches[10].inService]).toEqual([
      'isolated',
      false,
      false,
    ]);
  });

  it('stays as it is when reactive limits are enforced, though units have released their voltage', async () => {
    const grid = await read(STUDIES['released units and a shared balance'], '3-4-1', 'raw35');
    const atLimit = grid.generators.filter(
      (unit) => unit.qMinMvar < 0 && Math.abs(unit.qMvar - unit.qMaxMvar) < 1e-6,
    );
    expect(atLimit.length).toBeGreaterThan(0);
    const { buses } = solvePowerFlow(buildNetwork(grid).network, { qLimits: true });
    expect(buses.map(({ vm }) => vm)).toEqual(grid.buses.map(({ vm }) => expect.closeTo(vm, 7)));
  });
});

describe('an export', () => {
  it('is of the binding tuples in both formats, with an outage list that gives the same states', async () => {
    const stored = await madeUpPlan();
    const { files, texts } = await exported(stored);
    expect(files).toEqual([
      'case_windy_evening_1_2_1.m',
      'case_windy_evening_1_2_1.raw',
      'outages.con',
      'cases.csv',
    ]);
    expect(texts['cases.csv']).toContain('case_windy_evening_1_2_1.m,windy,evening,1-2-1,');
    const again = await defineStudy(valleyStudy({ contingencies: { file: 'outages.con' } }) as never, {
      ...VALLEY_FILES,
      ...texts,
    });
    expect(resolveStudy(again).states).toEqual(stored.study.states);
  });

  it('takes the hour of highest load where nothing binds', async () => {
    const stored = await madeUpPlan();
    const { cases } = await exported({ ...stored, plan: { ...stored.plan, binding: [] } });
    expect(cases).toMatchObject([{ scenario: 'calm', period: 'evening', contingency: '' }]);
  });

  it.each([
    [{ periods: ['night-morning'] }, ['calm night ', 'calm morning ', 'windy night ', 'windy morning ']],
    [{ scenarios: ['calm'], periods: ['noon'], contingencies: ['5-4'] }, ['calm noon 4-5-1']],
    [{ contingencies: ['normal', '2-5-1', ''] }, ['windy evening ', 'windy evening 2-5-1']],
  ])('is chosen by %j', async (choice, expected) => {
    const { cases } = await exported(await madeUpPlan(), { ...choice, formats: ['raw33'] });
    expect(cases.map(({ scenario, period, contingency }) => `${scenario} ${period} ${contingency}`)).toEqual(
      expected,
    );
  });

  it.each([
    [{ scenarios: ['windi'] }, 'did you mean "windy"'],
    [{ periods: ['dusk'] }, 'neither a period'],
    [{ contingencies: ['1-9-1'] }, 'there is no contingency "1-9-1"'],
  ])('refuses %j', async (choice, message) => {
    await expect(exported(await madeUpPlan(), choice)).rejects.toThrow(message);
  });

  it('names the tuples that have no solution, and tells the insecure ones', async () => {
    const stored = await madeUpPlan(valleyStudy({ load: { profile: 'load.csv', scale: 1.6 } }));
    const { cases, unsolved } = await exported(stored, {
      ...EVENING,
      contingencies: ['all'],
      formats: ['raw33'],
    });
    expect(unsolved.map(({ contingency }) => contingency)).toContain('3-4-1');
    expect(cases[0]).toMatchObject({ contingency: '', secure: false });
  });

  it('writes no case that would solve to other voltages', async () => {
    const stored = await madeUpPlan();
    stored.grid.branches[3].x *= 1.001;
    await expect(exported(stored)).rejects.toThrow('would solve to voltages');
  });
});
