import {
  buildNetwork,
  defineStudy,
  dispatchAt,
  parseGrid,
  resolveStudy,
  type StudyDocument,
  starterStudy,
} from '@var/model';
import { CONTROLLED_RAW } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { initialSettings } from '../check-settings.js';
import { screenPoint } from '../screen.js';
import { solvePowerFlow } from '../solve-power-flow.js';
import { TupleFlow } from './tuple-flow.js';

const powerFlow = {
  remoteRegulation: true,
  switchedShunts: true,
  converters: true,
  voltageDependentLoads: true,
  impedanceCorrection: true,
};
const NO_SIZES = new Float64Array(0);

async function flowOf(document: StudyDocument | string, text = CONTROLLED_RAW) {
  const base = { version: 1, network: { file: 'grid.raw' }, contingencies: 'none' } as const;
  const source = await defineStudy(typeof document === 'string' ? document : { ...base, ...document }, {
    'grid.raw': text,
  });
  const study = resolveStudy(source);
  const [flow, settings] = [new TupleFlow(study), initialSettings(study)];
  flow.setPoint(0, new Float64Array(study.candidates.length));
  expect(flow.solve(0, settings)).toBe(true);
  return { study, flow, settings, warnings: source.warnings.map(({ message }) => message) };
}

const gridOf = (text = CONTROLLED_RAW) => parseGrid(text, 'grid.raw').grid;
const released = { powerFlow, controls: { atReactiveLimit: 'release' } } as const;

describe("a study with the grid file's controls", () => {
  it.each([
    ['a continuous shunt', CONTROLLED_RAW],
    [
      'one in steps',
      CONTROLLED_RAW.replace("4,2,0,1,1.04,1.035,0,100,'',0,1,40", "4,1,0,1,1.06,1.035,0,100,'',0,8,5"),
    ],
  ])('solves each state as the power flow of that grid does, with %s', async (_, text) => {
    const { study, flow, settings } = await flowOf(
      { ...released, load: { scale: 1 }, contingencies: 'all-lines' },
      text,
    );
    expect(study.states).toHaveLength(4);
    for (const [state, { name }] of study.states.entries()) {
      expect(flow.solve(state, settings)).toBe(true);
      const grid = gridOf(text);
      for (const branch of grid.branches) branch.inService = branch.id !== name;
      for (const [unit, stated] of grid.generators.entries()) stated.pMw = 100 * flow.generatorOutput(unit).p;
      const { buses, generators } = solvePowerFlow(buildNetwork(grid).network, { controls: true });
      expect([...flow.vm], name).toEqual(buses.map(({ vm }) => expect.closeTo(vm, 4)));
      const mvars = generators.map((_, unit) => 100 * flow.generatorOutput(unit).q);
      expect(mvars, name).toEqual(generators.map(({ qMvar }) => expect.closeTo(qMvar, 1)));
    }
  });

  it('sees the terminal voltage that remote regulation takes, which a study without the key does not', async () => {
    const limits = { voltage: { min: 0.95, max: 1.05 }, branchCurrent: { scale: 2 } };
    const violated = async (keys: StudyDocument['powerFlow']) => {
      const { flow, warnings } = await flowOf({ limits, powerFlow: keys });
      return { warnings, buses: flow.violatedLimits().map((limit) => flow.limits[limit].element) };
    };
    expect((await violated({ remoteRegulation: true })).buses).toEqual(['5', '6']);
    const without = await violated({});
    expect(without.buses).toEqual([]);
    for (const key of Object.keys(powerFlow))
      expect(without.warnings.join()).toContain(`set powerFlow.${key} to true`);
  });

  it('leaves a shunt that is listed to the operator', async () => {
    const { study, flow } = await flowOf({
      powerFlow,
      controls: { shunts: [{ bus: 4, minMvar: 0, maxMvar: 40 }] },
    });
    expect(study.gridControls).not.toContain('switchedShunts');
    expect(flow.vm[3]).toBeLessThan(1.03);
  });

  it('lets a continuous shunt make up what an SVC at its bus lacks, whether or not that is built', async () => {
    const plain = await flowOf(released);
    const candidates = [{ bus: 4, type: 'svc', costPerMvar: 1, maxMvar: 50 }] as const;
    const { flow, settings } = await flowOf({ ...released, candidates: [...candidates] });
    settings[flow.controls.findIndex(({ kind, index }) => kind === 'voltage' && index === 3)] = 1.05;
    for (const size of [0.02, 0, 0.03]) {
      flow.setPoint(0, Float64Array.of(size));
      expect(flow.solve(0, settings)).toBe(true);
      // In steps it may end anywhere in its band.
      expect(flow.vm[3]).toEqual(size ? expect.closeTo(1.0375, 2) : expect.closeTo(1.035, 9));
      expect(flow.vm[3]).toBeGreaterThan(1.035 - 1e-4);
      expect(flow.shuntChanges()[3] + size).toBeCloseTo(plain.flow.shuntChanges()[3], size ? 1 : 6);
    }
  });

  it('is what a first study is', async () => {
    const { study, warnings } = await flowOf(starterStudy(gridOf(), 'grid.raw'));
    expect(study.gridControls).toEqual(Object.keys(powerFlow));
    expect([study.shunts, study.limits.contingencyCurrentMax?.[2]]).toEqual([[], 1.5]);
    expect(warnings.join()).not.toContain('powerFlow');
  });

  it('has the load margin at which its power flow ends', async () => {
    const text = CONTROLLED_RAW.replace('100,300,0', '100,900,0').replace('4,2,0,1,1.04', '4,0,0,1,1.04');
    const document = { ...released, dispatch: { balance: 'distributed' } } as const;
    const { study, flow, settings } = await flowOf(document, text);
    const margin = flow.findNose(5)?.margin as number;
    const solves = (loadFactor: number) => {
      // The dispatch stays, as it does along the curve.
      const imposedP = study.network.generators.map((_, generator) => ({
        generator,
        p: dispatchAt(study, 0)[generator],
      }));
      const loaded = new TupleFlow({ ...study, points: [{ ...study.points[0], loadFactor, imposedP }] });
      loaded.setPoint(0, NO_SIZES);
      return loaded.solve(0, settings);
    };
    expect([solves(1 + margin - 0.005), solves(1 + margin + 0.005)]).toEqual([true, false]);
  });
});

it.each([
  ['A', ['1-3-1', '2-3-1']],
  ['B', ['1-3-1']],
  ['C', []],
] as const)('holds rating %s after a contingency', async (contingencyRating, overloaded) => {
  const { flow, settings } = await flowOf({
    contingencies: 'all-lines',
    limits: { voltage: { min: 0.5, max: 1.5 }, branchCurrent: { contingencyRating, scale: 1.25 } },
  });
  const { violations } = screenPoint(flow, 0, NO_SIZES, { normal: settings, moves: [] });
  const branches = violations.map(({ limit }) => flow.limits[limit]).filter(({ kind }) => kind === 'current');
  expect(branches.map(({ element }) => element).sort()).toEqual(overloaded);
});

it('finds normal operation from a file that holds the lower branch of the nose curve', async () => {
  const text = [
    '0,100,33',
    '',
    '',
    "1,'A',220,3",
    "2,'B',220,1,1,1,1,0.4",
    0,
    "2,'1',1,1,1,0,240",
    0,
    0,
    "1,'1'",
    0,
    "1,2,'1',0,0.1",
    'Q',
  ].join('\n');
  expect((await flowOf({}, text)).flow.vm[1]).toBeCloseTo(0.6, 6);
});
