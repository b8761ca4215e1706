import { describeWith, sharedPath } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { squareFaults, squareGrid, squareStudy, squareWarnings } from '../../../fixtures/square.js';
import {
  dispatchAfter,
  dispatchAt,
  loadStudy,
  powerAfter,
  resolveStudy,
  type Study,
  type StudyDocument,
} from '../../index.js';

type Keys = StudyDocument['contingencies'];

const lines = (text: string) => text.replaceAll('|', '\n');
const namesOf = ({ states }: Study) =>
  states
    .slice(1)
    .map(({ name }) => name)
    .join(', ');
const withShunt = { 'grid.m': squareGrid.replace('4 1 50 10 0 0', '4 1 50 10 0 20') };
const CAPACITOR = { type: 'capacitor', costPerMvar: 1, maxMvar: 9 } as const;
const CON = { contingencies: { file: 'a.con' } };

describe('sets', () => {
  it.each<[Keys, string]>([
    [['all-transformers', 'all-shunts', 'new-assets'], '1-2-1, 5-6-1, S4, new capacitor at 6'],
    [
      ['all-lines', { name: 'bay', branches: ['4-3'] }, 'all-branches'],
      '2-3-1, 4-5-1, 5-2-1, bay, 1-2-1, 5-6-1',
    ],
    [{ set: 'all-lines', areas: [1], exclude: ['3-2'] }, '3-4-1, 5-2-1'],
    [[{ set: 'all-generators', minKv: 100 }, { exclude: ['G3'] }], 'G5-1'],
    [{ set: 'all-generators', maxKv: 100 }, 'G1-1'],
    [{ set: 'all-transformers', subsystem: 'south' }, '5-6-1'],
    [[{ branches: ['2-3'], shunts: [4], loads: [6] }], '2-3-1 + S4 + L6'],
  ])('%j', async (contingencies, names) => {
    const keys = { contingencies, candidates: [{ bus: 6, ...CAPACITOR }], network: { subsystems: 'a.sub' } };
    expect(namesOf(await squareStudy(keys, { ...withShunt, 'a.sub': 'SUBSYSTEM SOUTH BUS 6 END' }))).toBe(
      names,
    );
  });

  it('have a new asset at each site that the planner may choose', async () => {
    const keys = {
      candidates: { auto: { sites: 1, types: [CAPACITOR] } },
      limits: { monitor: { areas: [1] } },
    };
    expect(namesOf(await squareStudy({ ...keys, contingencies: 'new-assets' }))).toBe(
      'new capacitor at 2, new capacitor at 3',
    );
  });

  it.each<[Keys, string]>([
    [['all-generator'], 'did you mean "all-generators"?'],
    [{ set: 'all-lines', file: 'a.con' }, 'more than one of set, file'],
    [{ set: 'all-lines', areas: [9] }, 'no energised bus in area 9'],
    [{ set: 'all-lines', subsystem: 'a' }, 'network.subsystems: is required'],
    [[{ shunts: [2] }], 'bus 2 has no shunt in service'],
  ])('are refused for %j', async (contingencies, fault) =>
    expect(await squareFaults({ contingencies })).toContain(fault),
  );

  it('warn of an exclusion that finds nothing', async () => {
    expect(await squareWarnings({ contingencies: ['2-3', { exclude: ['3-1'] }] })).toContain(
      'excludes nothing',
    );
  });
});

describe('a .con file', () => {
  it('has all its faults reported, but for those of contingencies that are excluded', async () => {
    const files = {
      'a.con': lines(
        'CONTINGENCY A|CLOSE BUS 2|END|CONTINGENCY B|TRIP LINE FROM BUS 1 TO BUS 6|END|CONTINGENCY C|TRIP BUS 6|END',
      ),
    };
    expect(await squareFaults(CON, files)).toMatch(
      /^a.con:2: .*not supported.*\na.con:4: .*no branch.*\n.*under exclude: "A", "B"$/,
    );
    expect(namesOf(await squareStudy({ contingencies: { file: 'a.con', exclude: ['a', 'B'] } }, files))).toBe(
      'C',
    );
  });

  it('finds the .sub file of its own name', async () => {
    const files = { 'a.con': 'SINGLE UNIT IN SUBSYSTEM S', 'a.sub': lines('SUBSYSTEM S|AREA 1|END') };
    expect(namesOf(await squareStudy(CON, files))).toBe('G3-1, G3-2');
  });

  // The units give 100, 40, 20 and 40 MW, and have 100, 40, 20 and 60 to spare.
  it.each([
    ['REMOVE UNIT 1 FROM BUS 3 DISPATCH|BUS 1 25|BUS 5 75|END', [110, 0, 20, 70], [100, 40]],
    ['REMOVE UNIT 1 FROM BUS 3 DISPATCH|BUS 2 1|END', [100, 0, 20, 40], [60, 40]],
    ['REMOVE UNIT 1 FROM BUS 5 DISPATCH|BUS 3 1|END', [100, 40 + 80 / 3, 20 + 40 / 3, 0], [100, 40]],
    ['REMOVE UNIT 1 FROM BUS 1 DISPATCH|BUS 5 1|END', [0, 40 + 80 / 3, 20 + 40 / 3, 100], [100, 40]],
    ['SET BUS 3 GENERATION TO 50 PERCENT', [118.75, 20, 10, 51.25], [100, 40]],
    ['MOVE 30 MW GENERATION FROM BUS 3 TO BUS 5', [100, 20, 10, 70], [100, 40]],
    ['SET BUS 2 LOAD TO 122 MW', [110, 44, 22, 46], [122, 48.8]],
    ['DECREASE BUS 2 LOAD BY 500 MW DISPATCH|BUS 1|END', [0, 40, 20, 40], [0, 0]],
    ['REMOVE LOAD FROM BUS 2|REMOVE LOAD 1 FROM BUS 2', [50, 20, 10, 20], [0, 0]],
    ['MOVE 50 PERCENT LOAD FROM BUS 4 TO BUS 2|INCREASE BUS 2 LOAD BY 5 MVAR', [100, 40, 20, 40], [125, 50]],
    ['DISCONNECT BUS 6 DISPATCH|BUS 1|END', [50, 40, 20, 40], [100, 40]],
  ])('%s', async (events, dispatchMw, loadOfBus2) => {
    const study = await squareStudy(CON, { 'a.con': lines(`CONTINGENCY A|${events}|END`) });
    const normal = dispatchAt(study, 0);
    const { p, q } = powerAfter(study, 0, 1, normal)?.loads ?? { p: [], q: [] };
    const near = (values: number[]) => values.map((value) => expect.closeTo(value / 100, 9));
    expect([...dispatchAfter(study, 0, 1, normal), p[1], q[1]]).toEqual(near([...dispatchMw, ...loadOfBus2]));
  });

  it('keeps its units when an earlier one retires', async () => {
    const files = { 'a.con': lines('CONTINGENCY A|REMOVE UNIT 1 FROM BUS 5 DISPATCH|BUS 1|END|END') };
    const { states } = await squareStudy({ ...CON, network: { retiredGenerators: ['3-1'] } }, files);
    expect(states[1]).toMatchObject({ outGenerators: [2], changes: { power: [{ generators: [2] }] } });
  });
});

describe('the parts of a bus in a RAW file', () => {
  const raw = lines(
    "0,100,33|||1,'A',138,3|2,'B',138,1|0|2,'1',1,1,1,30,10|2,'2',1,1,1,10,10|0|2,'1',1,1,8|0|1,'1'|0|1,2,'1',0,0.1|0|0|0|0|0|0|0|0|0|0|0|0|2,0,0,1,1.05,0.95,0,100,'',5,2,5|0|Q",
  );
  const changesOf = async (event: string, controls = {}) => {
    const files = { 'a.raw': raw, 'a.con': lines(`CONTINGENCY A|${event}|END`) };
    return (await squareStudy({ ...CON, network: { file: 'a.raw' }, controls }, files)).states[1].changes;
  };
  const controlled = { shunts: [{ bus: 2, minMvar: 8, maxMvar: 18 }] };

  it.each([
    ['REMOVE SHUNT 1 FROM BUS 2', {}, { g: -0.01, b: -0.08 }],
    ['REMOVE SWSHUNT FROM BUS 2', {}, { g: 0, b: -0.05 }],
    ['REMOVE SHUNT FROM BUS 2', controlled, { b: -0.08, settingShare: 1 }],
    ['REMOVE SWSHUNT FROM BUS 2', controlled, { b: 0.08, settingShare: 0 }],
    ['SET BUS 2 SHUNT TO 3 MVAR', {}, { b: -0.05 }],
  ])('%s with %j', async (event, controls, change) => {
    expect(await changesOf(event, controls)).toMatchObject({ shunts: [change] });
  });

  it('lose one load of two', async () => {
    expect(await changesOf('REMOVE LOAD 2 FROM BUS 2')).toMatchObject({
      power: [{ pShare: 0.25, qShare: 0.5 }],
    });
    await expect(changesOf('REMOVE LOAD 3 FROM BUS 2')).rejects.toThrow(
      'bus 2 has no load "3"; it has "1", "2"',
    );
  });
});

it('takes monitored buses, bands and deviations from a .mon file', async () => {
  const files = {
    'a.mon': lines('MONITOR VOLTAGE RANGE AREA 1 0.9 1.08|MONITOR VOLTAGE DEVIATION BUS 6 0.08 0.05|END'),
  };
  const { limits } = await squareStudy(
    { limits: { monitor: { file: 'a.mon' }, voltage: { min: 0.97 } } },
    files,
  );
  expect(limits.monitored).toEqual([false, true, true, false, false, true]);
  expect([limits.normalVoltage[1], limits.contingencyVoltage[1]]).toEqual([
    { min: 0.97, max: 1.08 },
    { min: 0.9, max: 1.08 },
  ]);
  expect([limits.voltageDeviation, limits.busDeviations?.[5], limits.busDeviations?.[1].drop]).toEqual([
    0.05,
    { drop: 0.08, rise: 0.05 },
    Infinity,
  ]);
});

describeWith(['shared'], 'the reference cases of outage lists', () => {
  const study = async (name: string) =>
    resolveStudy(await loadStudy(sharedPath(`cases/con-${name}/study.yaml`)));

  it('has buses by name, and each branch', async () => {
    expect((await study('bus-names')).states[2].outBranches).toEqual([1]);
    const { states, network } = await study('single');
    expect(new Set(states.flatMap(({ outBranches }) => outBranches)).size).toBe(network.branches.length);
  });

  it('loses shunts', async () => {
    const changes = (await study('shunt-outage')).states.slice(2).map((state) => state.changes?.shunts);
    expect(changes).toMatchObject([[{ bus: 3, b: -0.05 }], [{ bus: 2, b: -0.08 }]]);
  });

  it('makes up for a unit at bus 1', async () => {
    const own = await study('dispatch');
    const normal = dispatchAt(own, 0);
    expect([...dispatchAfter(own, 0, 2, normal)]).toEqual([
      expect.closeTo(normal[0] + normal[1]),
      0,
      normal[2],
    ]);
  });
});
