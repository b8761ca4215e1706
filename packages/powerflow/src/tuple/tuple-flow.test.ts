import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { initialSettings } from '../check-settings.js';
import { solvePowerFlow } from '../solve-power-flow.js';
import { networkOfTuple } from '../testing/network-of-tuple.js';
import { operatedStudy } from '../testing/operated-study.js';
import { smallStudy } from '../testing/small-study.js';
import type { Support } from './easing.js';
import { TupleFlow } from './tuple-flow.js';

const study = smallStudy();
const initial = initialSettings(study);
const NOTHING = new Float64Array(5);
const BUILT = Float64Array.of(0.5, 0.5, 0.3, 0.2, 0.4);
const stateOf = (name: string) => study.states.findIndex((state) => state.name === name);

const offsets = fc.array(fc.integer({ min: -30, max: 30 }), {
  minLength: initial.length,
  maxLength: initial.length,
});
const anySettings = offsets.map((offset) => initial.map((value, k) => value + offset[k] / 1000));
const anyTuple = fc.record({
  point: fc.nat(1),
  state: fc.nat(study.states.length - 1),
  sizes: fc.constantFrom(NOTHING, BUILT),
  settings: anySettings,
});

function solved(name: string, sizes = NOTHING, settings = initial, ofStudy = study) {
  const flow = new TupleFlow(ofStudy);
  flow.setPoint(0, sizes);
  expect([flow.solve(0, settings), flow.solve(stateOf(name), settings)]).toEqual([true, true]);
  const excess = (kind: string, element: string, side = 'max') =>
    flow.excess[
      flow.limits.findIndex((each) => each.kind === kind && each.element === element && each.side === side)
    ];
  return { flow, excess };
}

describe('TupleFlow', () => {
  it('agrees with a plain power flow of the outaged network, with or without corrective moves', () => {
    const flow = new TupleFlow(study);
    const property = fc.property(anyTuple, fc.option(anySettings, { freq: 2 }), (tuple, other) => {
      const { point, state, sizes, settings } = tuple;
      flow.setPoint(point, sizes);
      expect([flow.solve(0, other ?? settings), flow.solve(state, settings)]).toEqual([true, true]);
      const plain = solvePowerFlow(networkOfTuple(study, tuple));
      const turn = flow.va[0] - (plain.buses[0].vaDeg * Math.PI) / 180;
      for (const { bus, vm, vaDeg } of plain.buses) {
        expect(flow.vm[bus - 1]).toBeCloseTo(vm, 4);
        expect(flow.va[bus - 1] - turn).toBeCloseTo((vaDeg * Math.PI) / 180, 4);
      }
      study.network.generators.forEach(({ id }, generator) => {
        const pMw = plain.generators.find((each) => each.generator === id)?.pMw ?? 0;
        expect(flow.generatorOutput(generator).p).toBeCloseTo(pMw / 100, 3);
      });
      const atBus2 = plain.generators
        .filter(({ bus }) => bus === 2)
        .reduce((sum, { qMvar }) => sum + qMvar, 0);
      expect(flow.generatorOutput(1).q + flow.generatorOutput(2).q + flow.assetOutput(4)).toBeCloseTo(
        atBus2 / 100,
        3,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('has the gradients that finite differences give, for every limit and setting', () => {
    const [flow, probe] = [new TupleFlow(study), new TupleFlow(study)];
    const gradient = new Float64Array(initial.length);
    const h = 1e-5;
    const property = fc.property(anyTuple, ({ point, state, sizes, settings }) => {
      // Without normal operation before it, a state is solved to full accuracy.
      probe.setPoint(point, sizes);
      const excessAt = (control: number, change: number) => {
        expect(probe.solve(state, settings.with(control, settings[control] + change))).toBe(true);
        return probe.excess.slice();
      };
      const differences = Array.from(settings, (_, control) => [excessAt(control, h), excessAt(control, -h)]);
      const at = excessAt(0, 0);
      flow.setPoint(point, sizes);
      flow.solve(0, settings);
      flow.solve(state, settings);
      flow.excess.forEach((excess, limit) => {
        flow.gradient(limit, gradient);
        // Where a limit passes from one end or arc to another, any slope between the two sides is right.
        const errors = differences.map(([up, down], k) => {
          const sides =
            excess === -Infinity ? [0] : [(up[limit] - at[limit]) / h, (at[limit] - down[limit]) / h];
          const outside = Math.max(Math.min(...sides) - gradient[k], gradient[k] - Math.max(...sides));
          return outside / (1 + Math.abs(gradient[k]));
        });
        const error = Math.max(...errors);
        expect(error, JSON.stringify(flow.limits[limit])).toBeLessThan(1e-3);
      });
    });
    fc.assert(property, { seed: 2, numRuns: 80 });
  });

  it('gives the same bits whatever it solved before', () => {
    const used = new TupleFlow(study);
    const results = (flow: TupleFlow, { point, state, sizes, settings }, between = () => {}) => {
      const gradient = new Float64Array(initial.length);
      flow.setPoint(point, sizes);
      flow.solve(0, settings);
      between();
      flow.solve(state, settings);
      flow.gradient(8, gradient);
      return [flow.vm, flow.va, flow.excess, gradient];
    };
    const property = fc.property(anyTuple, anyTuple, fc.nat(2), (tuple, earlier, earlierPoint) => {
      used.setPoint(earlierPoint, earlier.sizes);
      used.solve(0, earlier.settings);
      used.solve(
        earlier.state,
        earlier.settings.map((value) => (earlierPoint === 1 ? Number.NaN : value)),
      );
      const detour = () => {
        used.solve(earlier.state || 1, earlierPoint === 0 ? earlier.settings : tuple.settings);
        if (earlierPoint === 1) used.gradient(0, new Float64Array(initial.length));
      };
      expect(results(used, tuple, detour)).toEqual(results(new TupleFlow(study), tuple));
    });
    fc.assert(property, { seed: 3, numRuns: 150 });
  });

  it.each(['line', 'last unit', 'several'])(
    'follows the upper branch up to the nose after losing %s',
    (name) => {
      const tuple = { point: 0, state: stateOf(name), sizes: NOTHING, settings: initial };
      let [low, high] = [1, 6];
      for (let round = 0; round < 20; round++) {
        const loadFactor = (low + high) / 2;
        const loaded = { ...study, points: [{ ...study.points[0], loadFactor }] };
        const flow = new TupleFlow(loaded);
        flow.setPoint(0, NOTHING);
        flow.solve(0, initial);
        const plain = solvePowerFlow(networkOfTuple(loaded, tuple));
        expect(flow.solve(tuple.state, initial)).toBe(plain.converged);
        if (plain.converged) expect(flow.vm[2]).toBeCloseTo(plain.buses[2].vm, 4);
        [low, high] = plain.converged ? [loadFactor, high] : [low, loadFactor];
      }
      expect([low > 1, high < 6]).toEqual([true, true]);
    },
  );

  it('reports divergence, and has no results then', () => {
    const flow = new TupleFlow(study);
    flow.setPoint(2, NOTHING);
    expect([flow.solve(0, initial), flow.solve(1, initial)]).toEqual([false, false]);
    for (const read of [
      () => flow.generatorOutput(0),
      () => flow.assetOutput(0),
      () => flow.reactiveReserve(),
      () => flow.violatedLimits(),
      () => flow.gradient(0, initial.slice()),
    ])
      expect(read).toThrow('converged');
  });

  it('lets go of a support that the caller has taken off its list', () => {
    const { study, sizes } = operatedStudy({
      release: true,
      distributed: false,
      refined: false,
      dynamic: false,
    });
    const flow = new TupleFlow(study);
    flow.setPoint(0, sizes);
    flow.solve(0, initial);
    flow.solve(1, initial);
    const unsupported = flow.vm.slice();
    const supports: Support[] = [{ bus: 2, side: 'min', vm: 1.05 }];
    flow.solve(1, initial, { relief: 0, supports });
    expect(flow.vm[2]).toBe(1.05);
    supports.pop();
    flow.solve(1, initial, { relief: 0, supports });
    expect(flow.vm).toEqual(unsupported);
  });

  it('refuses arguments that do not fit the study', () => {
    const flow = new TupleFlow(study);
    expect(() => flow.solve(0, initial)).toThrow('setPoint');
    expect(() => flow.setPoint(3, NOTHING)).toThrow('no operating point 3');
    expect(() => flow.setPoint(0, new Float64Array(1))).toThrow('5 values as sizes');
    flow.setPoint(0, NOTHING);
    expect(() => flow.stayAtPoint(0, new Float64Array(1))).toThrow('5 values as sizes');
    expect(() => flow.gradient(0, new Float64Array(1))).toThrow('as gradient');
    expect(() => flow.slopes(0, new Float64Array(1))).toThrow('as slopes');
    expect(() => flow.solve(99, initial)).toThrow('no state 99');
    expect(() => flow.solve(0, initial.subarray(1))).toThrow('as settings');
  });
});

describe('the limits of a tuple', () => {
  it('takes the band of the state', () => {
    for (const [name, min] of [
      ['', 0.95],
      ['line', 0.85],
    ] as const) {
      const { flow, excess } = solved(name);
      expect(excess('voltage', '3', 'min')).toBe(min - flow.vm[2]);
    }
  });

  it('lists the limits above their tolerance, and none that only reaches it', () => {
    const { flow } = solved('line');
    const limit = flow.limits.findIndex(({ kind, element }) => kind === 'current' && element === '3-4-1');
    const limits = { ...study.limits, currentMax: study.limits.currentMax.with(2, 0.01) };
    const tight = solved('line', NOTHING, initial, { ...study, limits }).flow;
    expect([flow.violatedLimits(), tight.violatedLimits()]).toEqual([[], [limit]]);
    tight.limits[limit].tolerance = tight.excess[limit];
    expect(tight.violatedLimits()).toEqual([]);
  });

  it('forgets the violations of the state before', () => {
    const limits = { ...study.limits, currentMax: study.limits.currentMax.map(() => 0.01) };
    const { flow } = solved('load cut off', NOTHING, initial, { ...study, limits });
    const above = [...flow.limits.keys()].filter((k) => flow.excess[k] > flow.limits[k].tolerance);
    expect(above.length).toBeGreaterThanOrEqual(8);
    expect(flow.violatedLimits()).toEqual(above);
  });

  it('has no deviation without a solution of normal operation', () => {
    const flow = new TupleFlow({ ...study, limits: { ...study.limits, voltageDeviation: 1e-3 } });
    flow.setPoint(0, NOTHING);
    expect(flow.solve(1, initial)).toBe(true);
    const deviations = flow.excess.filter((_, limit) => flow.limits[limit].kind === 'deviation');
    expect([...deviations]).toEqual(Array(14).fill(-Infinity));
  });

  it.each([true, false])(
    'reports the slack’s power without enforcing it, if distributed: %s',
    (distributedBalance) => {
      const limits = { ...study.limits, enforceSlackPower: false };
      const flow = new TupleFlow({ ...study, limits, distributedBalance });
      expect([...new Set(flow.limits.filter(({ enforced }) => !enforced).map(({ kind }) => kind))]).toEqual([
        'slack',
      ]);
    },
  );

  it('limits the larger current of a branch, and none of one that is out', () => {
    const { flow, excess } = solved('line');
    // All that bus 7 takes, the load less the plant, comes through its spur, whose charging helps at the far end.
    expect(excess('current', '3-7-1') + 2.5).toBeCloseTo(Math.hypot(0.4 - 0.3, 0.1) / flow.vm[6], 4);
    expect(excess('current', '2-3-1')).toBe(-Infinity);
  });

  it('releases the voltage of a bus that loses its last unit, and not before', () => {
    const last = solved('last unit', NOTHING, initial.with(2, 1.07));
    expect(last.flow.vm[5]).toBeLessThan(1.05);
    expect(last.excess('reactive', '6-1')).toBe(-Infinity);
    expect(last.flow.generatorOutput(3)).toEqual({ p: 0, q: 0 });
    const one = solved('one of two units');
    expect(one.flow.vm[1]).toBe(1.02);
    expect(one.excess('reactive', '2', 'min')).toBeCloseTo(-1 - one.flow.generatorOutput(1).q, 9);
  });

  it('drops the buses that are cut off, with all that stands at them', () => {
    const { flow, excess } = solved('load cut off');
    expect(flow.va[6]).toBe(0);
    expect([flow.vm[6], excess('voltage', '7', 'min'), excess('reactive', 'wind')]).toEqual([
      0,
      -Infinity,
      -Infinity,
    ]);
  });

  it('limits the power of whichever unit is the slack', () => {
    const { flow, excess } = solved('slack');
    expect(excess('slack', '1-1')).toBe(-Infinity);
    expect(excess('slack', '2-1')).toBe(flow.generatorOutput(1).p - 3);
    expect(solved('').excess('slack', '2-1')).toBe(-Infinity);
  });

  it('pools the dynamic assets of a bus, which is free while they are not built', () => {
    expect(solved('line').excess('reactive', '4')).toBe(-Infinity);
    const settings = initial.with(
      new TupleFlow(study).controls.findIndex(({ index }) => index === 3),
      1.04,
    );
    const { flow, excess } = solved('line', BUILT, settings);
    const [svc, statcom] = [0.3 * 1.04 ** 2, 0.2 * 1.04];
    expect(flow.vm[3]).toBe(1.04);
    expect(excess('reactive', '4')).toBeCloseTo(
      flow.assetOutput(2) + flow.assetOutput(3) - svc - statcom,
      12,
    );
    expect(flow.assetOutput(2) / svc).toBeCloseTo(flow.assetOutput(3) / statcom, 12);
  });

  it('holds the voltage at a required site of size 0, as a violation', () => {
    const candidates = study.candidates.map((each) => ({ ...each, required: each.type === 'svc' }));
    const { flow, excess } = solved('line', NOTHING, initial, { ...study, candidates });
    expect(flow.vm[3]).toBe(1);
    expect(excess('reactive', '4')).toBeGreaterThan(0.01);
  });

  it('gives a bank its setting times the square of the voltage', () => {
    const settings = initial.with(-2, 0.2).with(-1, 0.1);
    const { flow } = solved('', BUILT, settings);
    expect([flow.assetOutput(0), flow.assetOutput(1)]).toEqual([
      0.2 * flow.vm[2] ** 2,
      -0.1 * flow.vm[1] ** 2,
    ]);
  });

  it('refines the limits of machines and converters with the voltage and power of the state', () => {
    const { flow, excess } = solved('line');
    const top = (rating: number, vm: number, p: number) =>
      rating *
      Math.min(
        Math.sqrt((1.05 * vm) ** 2 - (p / rating) ** 2),
        Math.sqrt(((2 * vm) / 1.2) ** 2 - (p / rating) ** 2) - vm ** 2 / 1.2,
      );
    const [slack, small] = [flow.generatorOutput(0), flow.generatorOutput(4)];
    expect(excess('reactive', '1-1')).toBeCloseTo(slack.q - top(2.5, 1.03, slack.p), 12);
    expect(excess('reactive', '5-1')).toBeCloseTo(0.03 - top(0.5, flow.vm[4], small.p), 12);
    const vm = flow.vm[6];
    const z2 = 0.02 ** 2 + 0.15 ** 2;
    const byVoltage =
      Math.sqrt((1.1 * vm) ** 2 / z2 - (0.6 + (vm ** 2 * 0.02) / z2) ** 2) - (vm ** 2 * 0.15) / z2;
    const byCurrent = Math.sqrt((1.2 * vm) ** 2 - 0.6 ** 2);
    expect(excess('reactive', 'wind')).toBeCloseTo(
      -0.5 * (Math.min(byVoltage, byCurrent) + 0.02 * vm ** 2),
      12,
    );
  });

  it('adds up the reserve of the regulating units', () => {
    const { flow, excess } = solved('last unit');
    const room = (side: string) => -excess('reactive', '1-1', side) - excess('reactive', '2', side);
    expect(flow.reactiveReserve()).toEqual({
      up: expect.closeTo(room('max'), 12),
      down: expect.closeTo(room('min'), 12),
    });
  });
});
