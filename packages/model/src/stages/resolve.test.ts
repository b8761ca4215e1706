import { describe, expect, it } from 'vitest';
import { faultsOf, ringFiles, ringSource, ringStudy } from '../../fixtures/ring.js';
import { dispatchAfter, dispatchAt } from './dispatch.js';
import { resolveStudy, stageNames } from './resolve.js';

/** One point of 200 MW without wind or imposed outputs, where the units run at 100, 60, 34 and 10 MW. */
const plain = { load: null, dispatch: null, renewables: [] };
const inMw = (power) => [...power].map((p) => Number((p * 100).toFixed(6)));
const gridWith = (from, to) => ({ 'grid.m': ringFiles['grid.m'].replace(from, to) });

async function after(outage, keys = {}, files = {}) {
  const study = await ringStudy({ ...plain, ...keys, contingencies: [outage] }, files);
  return { state: study.states[1], mw: inMw(dispatchAfter(study, 0, 1, dispatchAt(study, 0))) };
}

describe('states', () => {
  it('leaves the radial line out of all-lines and says so', async () => {
    const source = await ringSource({ contingencies: 'all-lines' });
    expect(resolveStudy(source).states.map(({ name }) => name)).toEqual([
      '',
      '1-2-1',
      '2-3-1',
      '3-4-1',
      '4-1-1',
    ]);
    expect(source.warnings).toMatchObject([
      { key: 'contingencies', message: expect.stringMatching(/1 line .*: 4-5-1$/) },
    ]);
  });

  it('drops a bus beyond a bridge, with its generator', async () => {
    const { states } = await ringStudy({ contingencies: 'all-branches' });
    expect(states).toHaveLength(8);
    expect(states.filter(({ lostBuses }) => lostBuses.length > 0)).toEqual([
      { name: '4-5-1', outBranches: [4], outGenerators: [3], lostBuses: [4], slackGenerators: [0] },
    ]);
  });

  it('finds an island that only two outages together make, with the branches inside it', async () => {
    const { state } = await after({ branches: ['3-2', '3-4'] });
    expect(state).toMatchObject({ name: '2-3-1 + 3-4-1', lostBuses: [2, 5], outBranches: [1, 2, 5, 6] });
  });

  it('hands the slack to the largest unit left', async () => {
    const { state, mw } = await after({ generators: [1] });
    expect(state).toMatchObject({ slackGenerators: [1], lostBuses: [] });
    // Every unit reaches its Pmax, and the new slack takes the other 49 MW.
    expect(mw).toEqual([0, 139, 50, 15]);
  });

  it('reads a .con file, leaving out what is not in service', async () => {
    const con =
      'CONTINGENCY A\nOPEN BRANCH FROM BUS 6 TO BUS 3 CIRCUIT 2\nREMOVE UNIT 2 FROM BUS 2\nEND\nCONTINGENCY B\nREMOVE UNIT 1 FROM BUS 4\nEND\nEND';
    const source = await ringSource({ contingencies: { file: 'x.con' } }, { 'x.con': con });
    expect(resolveStudy(source).states.slice(1)).toMatchObject([
      { name: 'A', outBranches: [6], outGenerators: [2] },
    ]);
    expect(source.warnings[0].message).toContain('1 contingency: B');
  });

  it('refuses the loss of every generator', async () => {
    expect(await faultsOf(() => after({ name: 'dark', generators: [1, 2, 5] }))).toContain(
      '"dark" leaves no generator',
    );
  });
});

describe('dispatch', () => {
  it('scales with one α and clips at Pmax', async () => {
    const study = await ringStudy(
      { ...plain, load: { profile: 'one.csv', scale: 1.75, growth: 0 } },
      { 'one.csv': 'period,factor\n1,1' },
    );
    expect(inMw(dispatchAt(study, 0))).toEqual([1.75 * 204 - 155, 90, 50, 15]);
  });

  it('takes the most specific row of the dispatch file, and takes the wind off the rest', async () => {
    const files = {
      'dispatch.csv': 'scenario,period,generator,mw\ngusty,2,2,44\n,2,2,33\ngusty,,2,22\n,,2,21',
    };
    const study = await ringStudy({ load: { scale: 1, growth: 0 } }, files);
    const mw = study.points.map((_, point) => inMw(dispatchAt(study, point)));
    expect(mw.map((units) => units[2])).toEqual([21, 33, 21, 22, 44, 22]);
    expect(mw[4][0] + mw[4][3]).toBeCloseTo(204 - 88 - 25, 5);
  });

  it('shares a lost unit by headroom, and a lost load by the room below', async () => {
    const shares = (start, room, total) =>
      start.map((mw, unit) => expect.closeTo(mw + (total * room[unit]) / room.reduce((a, b) => a + b), 5));
    expect((await after({ generators: ['2-2'] })).mw).toEqual(shares([100, 60, 0, 10], [150, 30, 0, 5], 34));
    expect((await after('4-5')).mw).toEqual(shares([100, 60, 34, 0], [100, 40, 24, 0], -10));
  });

  it('gives all to a unit without a limit', async () => {
    expect((await after({ generators: ['2-2'] }, {}, gridWith('1 90 20', '1 Inf 20'))).mw).toEqual([
      100, 94, 0, 10,
    ]);
  });

  it('gives the same array back when nothing is lost', async () => {
    const study = await ringStudy({ contingencies: ['1-2'] });
    const normal = dispatchAt(study, 0);
    expect(dispatchAfter(study, 0, 1, normal)).toBe(normal);
  });

  it('balances each island alone', async () => {
    const files = gridWith('60 0 0 0 0 1 -360', '60 0 0 0 0 0 -360');
    const { state, mw } = await after({ generators: [5] }, {}, files);
    const study = await ringStudy(plain, files);
    expect(study.lossRatios).toEqual([expect.closeTo(194 / 180 - 1), 0]);
    expect(inMw(dispatchAt(study, 0))).toEqual([100, 60, 34, 15]);
    expect([state.lostBuses, mw]).toEqual([[4], [100, 60, 34, 0]]);
  });
});

describe('stages', () => {
  const transition = [
    { name: 'now' },
    { name: 'next', retire: ['2-1'], add: ['wind'] },
    { name: 'last', retire: ['2-2'] },
  ];

  it('retires and adds cumulatively, and renumbers what refers to generators', async () => {
    const source = await ringSource({
      transition,
      controls: { minRegulatingMvar: 61 },
      contingencies: [{ generators: [2] }],
    });
    const summary = stageNames(source).map((stage) => {
      const { units, renewables, points, states, network } = resolveStudy(source, { stage });
      return [
        units.map((unit) => unit.regulating),
        renewables.length,
        points[0].imposedP[0].generator,
        states.length,
        network.buses[1].type,
      ];
    });
    expect(summary).toEqual([
      [[true, true, true, false], 0, 3, 2, 'pv'],
      [[true, false, false], 1, 2, 2, 'pv'],
      [[true, false], 1, 1, 1, 'pq'],
    ]);
    expect(resolveStudy(structuredClone(source)).stage).toBe('last');
    expect(await faultsOf(() => resolveStudy(source, { stage: 'nxt' }))).toContain('did you mean "next"?');
  });

  it("refuses a stage that retires the study's slack, and moves the grid file's", async () => {
    const keys = { transition: [{ name: 'now' }, { name: 'gone', retire: [1] }] };
    expect(await faultsOf(() => ringSource(keys))).toContain(
      'transition[1].retire: leaves no generator at the slack bus 1',
    );
    const source = await ringSource(keys, {
      'base.yaml': ringFiles['base.yaml'].replace('  slackBus: 1\n', ''),
    });
    expect(source.warnings[0].message).toContain('bus 2 takes over');
    expect(
      resolveStudy(source)
        .network.buses.map(({ type }) => type)
        .slice(0, 2),
    ).toEqual(['pq', 'slack']);
  });
});
