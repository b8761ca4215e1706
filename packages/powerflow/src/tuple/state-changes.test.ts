import {
  type AssetType,
  dispatchAfter,
  dispatchAt,
  listControls,
  type StateChanges,
  type Study,
} from '@var/model';
import { describe, expect, it } from 'vitest';
import { OPERATIONS, operatedStudy } from '../testing/operated-study.js';
import { TupleFlow } from './tuple-flow.js';

const asset = (bus: number, type: AssetType): StateChanges => ({ asset: { bus, type } });

/** Each change, and the same thing done to the study itself, its sizes or its settings. */
const CASES: [
  string,
  StateChanges,
  (study: Study, sizes: Float64Array, set: (kind: string, value: number) => void) => void,
][] = [
  [
    'a fixed shunt',
    { shunts: [{ bus: 1, g: -0.02, b: -0.04, settingShare: 1 }] },
    ({ network }) => Object.assign(network.buses[1].shunt, { g: 0, b: 0 }),
  ],
  [
    'a switched shunt',
    { shunts: [{ bus: 2, g: 0, b: 0.05, settingShare: 0.25 }] },
    (_, __, set) => set('shunt', 0.1),
  ],
  ['a bank', asset(2, 'capacitor'), (_, __, set) => set('capacitor', 0)],
  ['one of two dynamic assets', asset(3, 'svc'), (_, sizes) => sizes.fill(0, 2, 3)],
  ['an asset beside units', asset(1, 'synchronous-condenser'), (_, sizes) => sizes.fill(0, 4)],
  [
    'a load, made up at bus 6',
    {
      power: [
        {
          kind: 'load-outage',
          bus: 3,
          pShare: 0.2,
          qShare: 1,
          takers: [{ buses: [5], isLoad: false, weight: 1 }],
        },
      ],
    },
    (study) => {
      const dispatch = dispatchAt(study, 0).map((p, unit) => (unit === 3 ? p - 0.18 : p));
      study.points[0].imposedP = Array.from(dispatch, (p, generator) => ({ generator, p }));
      Object.assign(study.network.buses[3], { pLoad: 0.72, qLoad: 0 });
    },
  ],
];

function prepared(operation: (typeof OPERATIONS)[number], changes: StateChanges) {
  const { study, sizes } = operatedStudy(operation);
  study.states = [study.states[0], { ...study.states[0], name: 'changed', changes }];
  const controls = listControls(study);
  const settings = Float64Array.from(controls, ({ kind, initial }) =>
    kind === 'capacitor' ? 0.15 : initial,
  );
  const set = (kind: string, value: number) => {
    settings[controls.findIndex((control) => control.kind === kind)] = value;
  };
  return { study, sizes, settings, set };
}

describe.each([OPERATIONS[8], OPERATIONS[11], OPERATIONS[13]])('with %j', (operation) => {
  it.each(CASES)(
    'the loss of %s is the grid without it, with the slopes of finite differences',
    (_, changes, edit) => {
      const { study, sizes, settings } = prepared(operation, changes);
      const flow = new TupleFlow(study);
      const solve = (values: Float64Array, at = sizes) => {
        flow.setPoint(0, at);
        expect(flow.solve(0, values)).toBe(true);
        const normal = flow.vm.slice();
        expect(flow.solve(1, values)).toBe(true);
        return normal;
      };
      const normal = solve(settings);
      const other = prepared(operation, {});
      edit(other.study, other.sizes, other.set);
      const plain = new TupleFlow(other.study);
      plain.setPoint(0, other.sizes);
      expect(plain.solve(0, other.settings)).toBe(true);
      const outputs = (on: TupleFlow) => [
        ...on.vm,
        ...on.va,
        on.generatorOutput(1).q,
        on.assetOutput(0),
        on.assetOutput(3),
      ];
      expect(outputs(flow)).toEqual(outputs(plain).map((value) => expect.closeTo(value, 4)));

      const limit = flow.limits.findIndex(({ kind, bus }) => kind === 'voltage' && bus === 2);
      const slopes = new Float64Array(flow.slopeCount);
      flow.slopes(limit, slopes);
      // Normal operation is as it was.
      flow.solve(0, settings);
      expect(flow.vm).toEqual(normal);
      const all = Float64Array.of(...settings, ...sizes);
      const excessAt = (place: number, step: number) => {
        const moved = all.map((value, k) => (k === place ? value + step : value));
        solve(moved.slice(0, settings.length), moved.slice(settings.length));
        return flow.excess[limit];
      };
      const banks = [...flow.controls.keys()].filter((place) =>
        ['shunt', 'capacitor'].includes(flow.controls[place].kind),
      );
      for (const place of [...banks, settings.length + 2, settings.length + 4])
        expect(slopes[place]).toBeCloseTo((excessAt(place, 2e-3) - excessAt(place, -2e-3)) / 4e-3, 2);
    },
  );

  it('leaves a bus to drift when its only asset is lost', () => {
    const { study, sizes, settings } = prepared(operation, asset(3, 'svc'));
    study.candidates[2].required = true;
    const flow = new TupleFlow(study);
    flow.setPoint(0, sizes.fill(3, 2, 3).fill(0, 3, 4));
    expect([flow.solve(0, settings), flow.vm[3], flow.solve(1, settings), flow.assetOutput(2)]).toEqual([
      true,
      1,
      true,
      0,
    ]);
    expect(Math.abs(flow.vm[3] - 1)).toBeGreaterThan(0.003);
  });

  it('holds the units whose output the contingency sets', () => {
    const { study, sizes, settings } = prepared(operation, {
      power: [{ kind: 'generation', bus: 5, part: 'both', keep: 0, add: 0.3 }],
    });
    const flow = new TupleFlow(study);
    flow.setPoint(0, sizes);
    expect(flow.solve(0, settings) && flow.solve(1, settings)).toBe(true);
    expect([flow.generatorOutput(3).p, dispatchAfter(study, 0, 1, dispatchAt(study, 0))[3]]).toEqual([
      expect.closeTo(0.3, 9),
      expect.closeTo(0.3, 9),
    ]);
  });
});

it('limits a deviation by bus and by direction', () => {
  const { study, sizes, settings } = prepared(OPERATIONS[0], asset(2, 'capacitor'));
  study.limits.busDeviations = study.network.buses.map((_, bus) => ({
    drop: bus === 2 ? 0.05 : Infinity,
    rise: 0.03,
  }));
  const flow = new TupleFlow(study);
  flow.setPoint(0, sizes);
  flow.solve(0, settings);
  const before = flow.vm[2];
  flow.solve(1, settings);
  const excess = (at: number) =>
    [...flow.excess].filter((_, k) => flow.limits[k].kind === 'deviation' && flow.limits[k].bus === at);
  const fall = before - flow.vm[2];
  expect([...excess(2), excess(3)[0]]).toEqual([
    expect.closeTo(fall - 0.05, 9),
    expect.closeTo(-fall - 0.03, 9),
    -Infinity,
  ]);
});

it.each([false, true])(
  'stops a regulating shunt that is lost (continuous: %s), and scales a load that follows the voltage',
  (isContinuous) => {
    const voltagesOf = (isLost: boolean) => {
      const shunts = [{ bus: 6, g: 0, b: -0.05, settingShare: 1, outSwitched: ['1'] }];
      const power = [{ kind: 'load-outage' as const, bus: 4, pShare: 0, qShare: 0.6 }];
      const { study, sizes, settings } = prepared(OPERATIONS[0], { shunts, power });
      const [load, site] = [study.network.buses[4], study.network.buses[6]];
      const share = isLost ? 1 : 0.4;
      load.qLoad *= share;
      load.voltageDependentLoad = {
        pCurrent: 0,
        qCurrent: 0,
        pAdmittance: 0,
        qAdmittance: 0.25 * share,
        atVm: 0.9,
      };
      if (isLost) {
        const band = { regulatedBus: 6, vmLow: 1.04, vmHigh: 1.06 };
        site.switchedShunts = [{ id: '1', initial: 0.05, positions: [0, 0.05, 0.2], isContinuous, ...band }];
        site.shunt.b = 0.05;
      }
      const flow = new TupleFlow(study);
      flow.setPoint(0, sizes);
      expect([flow.solve(0, settings), flow.shuntChanges()[6]]).toEqual([
        true,
        expect.closeTo(isLost ? 0.15 : 0, 6),
      ]);
      if (isLost) expect(flow.solve(1, settings)).toBe(true);
      return [...flow.vm];
    };
    expect(voltagesOf(true)).toEqual(voltagesOf(false).map((vm) => expect.closeTo(vm, 5)));
  },
);

it('has the load margin of the grid as the contingency leaves it', () => {
  const marginOf = (state: number) => {
    const [, changes, edit] = CASES[5];
    const { study, sizes, settings, set } = prepared(OPERATIONS[0], changes);
    study.limits.loadMargin = 5;
    if (state === 0) edit(study, sizes, set);
    const flow = new TupleFlow(study);
    flow.setPoint(0, sizes);
    expect(flow.solve(0, settings) && flow.solve(state, settings)).toBe(true);
    return Math.max(...flow.excess.filter((_, limit) => flow.limits[limit].kind === 'margin'));
  };
  expect(marginOf(1)).toBeGreaterThan(0);
  expect(marginOf(1)).toBeCloseTo(marginOf(0), 2);
});
