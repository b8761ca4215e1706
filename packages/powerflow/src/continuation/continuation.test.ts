import { buildNetwork, type GridGenerator, readGrid, type Study } from '@var/model';
import { describeWith, sharedPath } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { initialSettings } from '../check-settings.js';
import { branch, bus, networkOf, unit } from '../testing/grids.js';
import { meshStudy } from '../testing/mesh-study.js';
import { plainStudy } from '../testing/plain-study.js';
import { TupleFlow } from '../tuple/tuple-flow.js';

function solved(study: Study): TupleFlow {
  const flow = new TupleFlow(study);
  flow.setPoint(0, new Float64Array(0));
  expect(flow.solve(0, initialSettings(study))).toBe(true);
  return flow;
}

describe('a load behind a reactance of 0.1 from a source of 1 p.u.', () => {
  const X = 0.1;
  const twoBuses = (loadMw: number, loadMvar: number, condenser?: Partial<GridGenerator>) =>
    plainStudy(
      networkOf(
        [bus(1, 'slack'), bus(2, condenser ? 'pv' : 'pq', { loadMw, loadMvar })],
        [
          unit('1-1', { pMw: loadMw, pMaxMw: 1e4, qMinMvar: -1e5, qMaxMvar: 1e5 }),
          ...(condenser ? [unit('2-1', { pMaxMw: 0, ...condenser })] : []),
        ],
        [branch('1-2-1', { x: X })],
      ),
    );

  it.each([0, 50, -30])('folds at P = cos φ / (2X (1 + sin φ)), with %d Mvar', (mvar) => {
    const angle = Math.atan2(mvar, 100);
    const { nose, points } = solved(twoBuses(100, mvar)).pvCurve(10);
    expect(nose).toEqual({
      kind: 'fold',
      bus: 1,
      margin: expect.closeTo(Math.cos(angle) / (2 * X * (1 + Math.sin(angle))) - 1, 5),
    });
    expect(points.at(-1)?.vm[1]).toBeCloseTo(1 / Math.sqrt(2 * (1 + Math.sin(angle))), 3);
    for (const { loading, vm } of points) {
      const [p, q] = [1 + loading, ((1 + loading) * mvar) / 100];
      expect((p * X) ** 2 + (q * X + vm[1] ** 2) ** 2).toBeCloseTo(vm[1] ** 2, 6);
    }
  });

  it('gives the same nose whether the balance is distributed or not', () => {
    const study = { ...twoBuses(100, 0), distributedBalance: true };
    expect(solved(study).findNose(10)?.margin).toBeCloseTo(4, 5);
  });

  it('goes round the corner at which a surplus is used up and other units take over', () => {
    const wide = { qMinMvar: -1e5, qMaxMvar: 1e5 };
    const network = networkOf(
      [bus(1, 'slack'), bus(2, 'pq', { loadMw: 100 }), bus(3, 'pv')],
      [unit('1-1', { pMaxMw: 1e4, ...wide }), unit('3-1', { pMw: 130, pMaxMw: 130, ...wide })],
      [branch('1-2-1', { x: X }), branch('1-3-1', { x: 0.6 })],
    );
    const study = { ...plainStudy(network), distributedBalance: true };
    expect(solved(study).findNose(10)?.margin).toBeCloseTo(4, 5);
  });

  it('stops at the horizon', () => {
    const flow = solved(twoBuses(100, 0));
    expect(flow.findNose(3.999)).toBeUndefined();
    expect(flow.pvCurve(2).points.at(-1)?.loading).toBe(2);
    expect(flow.findNose(4.001)?.margin).toBeCloseTo(4, 5);
  });

  it('goes on past the limit of a small condenser, to P² = 1/4X² + Q/X', () => {
    const { nose, limited } = solved(twoBuses(100, 0, { qMaxMvar: 100 })).pvCurve(10);
    expect(nose).toEqual({ kind: 'fold', bus: 1, margin: expect.closeTo(Math.sqrt(25 + 10) - 1, 5) });
    // It holds 1 p.u. until cos δ = 1 − QX.
    expect(limited).toEqual([
      { bus: 1, side: 'max', loading: expect.closeTo(Math.sqrt(1 - 0.81) / X - 1, 3) },
    ]);
  });

  it('ends at the limit of a large one, beyond δ = 60°', () => {
    expect(solved(twoBuses(100, 0, { qMaxMvar: 700 })).findNose(10)).toEqual({
      kind: 'limit',
      bus: 1,
      margin: expect.closeTo(Math.sqrt(1 - 0.09) / X - 1, 4),
    });
  });

  it('folds at δ = 90° where no Mvar are lacking', () => {
    expect(solved(twoBuses(100, 0, { qMaxMvar: 1e5 })).findNose(10)).toEqual({
      kind: 'fold',
      bus: 1,
      margin: expect.closeTo(9, 5),
    });
  });

  it('lets a unit at its lower limit take its voltage back on the way', () => {
    const study = { ...twoBuses(100, 0, { qMinMvar: 30, qMaxMvar: 700 }), releasesVoltage: true };
    const { nose, points, limited } = solved(study).pvCurve(10);
    expect(points[0].vm[1]).toBeGreaterThan(1.02);
    expect(nose?.margin).toBeCloseTo(Math.sqrt(1 - 0.09) / X - 1, 4);
    expect(limited.map(({ side }) => side)).toEqual(['max']);
  });

  it('finds the nose of a load that has no solution', () => {
    const study = twoBuses(550, 0);
    const flow = new TupleFlow(study);
    flow.setPoint(0, new Float64Array(0));
    expect(flow.solve(0, initialSettings(study))).toBe(false);
    expect(flow.findNose(1)).toEqual({ kind: 'fold', bus: 1, margin: expect.closeTo(500 / 550 - 1, 5) });
  });

  it('has a Q-V curve with Q = (V² − √(V² − P²X²))/X, and a reserve of 1/4X − P²X', () => {
    const study = twoBuses(400, 0);
    const { points, reserve, hasBottom } = solved(study).qvCurve(0, initialSettings(study), 1);
    expect(points.length).toBeGreaterThan(20);
    for (const { vm, q } of points) expect(q).toBeCloseTo((vm ** 2 - Math.sqrt(vm ** 2 - 0.16)) / X, 3);
    expect([reserve, hasBottom]).toEqual([expect.closeTo(2.5 - 1.6, 3), true]);
  });

  it('has a negative margin where it is solved only by exceeding a limit of Q', () => {
    expect(solved(twoBuses(650, 0, { qMaxMvar: 100 })).findNose(1)?.margin).toBeCloseTo(
      Math.sqrt(35) / 6.5 - 1,
      5,
    );
  });
});

describe.each([false, true])('a mesh with many limits of Q, operated: %s', (isOperated) => {
  const study = meshStudy(5, isOperated);
  const settings = initialSettings(study);
  const each = <T>(flow: TupleFlow, read: () => T) =>
    study.states.flatMap((_, state) => (flow.solve(state, settings) ? [read()] : []));

  it('has the same noses by long steps as from limit to limit', () => {
    const flow = solved(study);
    const gaps = each(
      flow,
      () => (flow.findNose(10)?.margin as number) - (flow.pvCurve(10).nose?.margin as number),
    );
    expect(gaps.length).toBeGreaterThan(40);
    expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(1e-5);
  });

  it('passes by one power flow just those contingencies whose nose is beyond the horizon', () => {
    const flow = solved(study);
    const margins = each(flow, () => flow.findNose(10)?.margin as number);
    const horizon = margins.toSorted((a, b) => a - b)[20] + 1e-4;
    expect(margins[0]).toBeGreaterThan(horizon);
    expect(each(flow, () => flow.findNose(horizon, { isOneOfMany: true })?.margin)).toEqual(
      margins.map((margin) => (margin < horizon ? expect.closeTo(margin, 5) : undefined)),
    );
  });
});

describeWith(['shared'], 'the loading at the nose', () => {
  // From MATPOWER's runcpf on Octave, with all loads rising alike and the units in proportion to their output.
  // runcpf moves the slack when it reaches a limit and never lets a unit take its voltage back, so the slack has
  // no limits here and no unit has a lower one. In case9 and case39 the figure is that of its last event, a unit at
  // its upper limit: it then goes on to 1.597845 and 0.301696, with that unit's voltage above the set point.
  it.each([
    ['case9', 1.654808, 1.581021],
    ['case39', 1.121899, 0.299964],
    ['case118', 2.13138, 1.0913],
    ['case300', 0.428163, 0.059017],
  ])('of %s is that of runcpf, without and with limits of Q', async (name, without, within) => {
    const { grid } = await readGrid(sharedPath('grids', `${name}.m`));
    const margins = [false, true].map((hasLimits) => {
      const { network } = buildNetwork(grid);
      for (const unit of network.generators) {
        const isLimited = hasLimits && network.buses[unit.bus].type !== 'slack';
        Object.assign(unit, { pMax: Math.max(unit.p, 10 * unit.p), qMin: -Infinity });
        if (!isLimited) unit.qMax = Infinity;
      }
      return solved(plainStudy(network)).findNose(10)?.margin;
    });
    expect(margins).toEqual([expect.closeTo(without, 4), expect.closeTo(within, 4)]);
  });
});
