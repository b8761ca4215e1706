import { describe, expect, it } from 'vitest';
import { checkSettings } from '../check-settings.js';
import { Balance } from '../equations/balance.js';
import { OPERATIONS, operatedStudy } from '../testing/operated-study.js';
import { TupleFlow } from '../tuple/tuple-flow.js';
import { DroopLoop } from './droop-loop.js';
import { DroopSettings } from './droop-settings.js';

describe('a source on droop', () => {
  it.each([0, 1, -1])('has the slope of its injection, with the sign %d', (sign) => {
    const balance = new Balance(operatedStudy(OPERATIONS[0]).study.network);
    const loop = new DroopLoop(balance);
    loop.sources = [{ node: 1, middle: 0.2, half: 0.5, reference: 1.01, width: 0.02, sign }];
    [loop.shift, loop.flattening] = [0.003, 2];
    const injectedAt = (vm: number) => {
      const mismatch = new Float64Array(2 * balance.size);
      balance.voltages.vm[1] = vm;
      loop.follow(mismatch);
      return mismatch[3];
    };
    const byLogarithm = (injectedAt(1.03 * Math.exp(1e-6)) - injectedAt(1.03 * Math.exp(-1e-6))) / 2e-6;
    expect(injectedAt(1.013)).toBeCloseTo(0.2 * (sign ? sign * 1.013 ** 2 : 1), 12);
    injectedAt(1.03);
    expect(balance.reactiveByMagnitude[1]).toBeCloseTo(byLogarithm, 5);
  });
});

describe('settings from a droop', () => {
  it.each(OPERATIONS.filter(({ refined }) => !refined))(
    'keep every unit within its range of Q: %j',
    (operation) => {
      const { study, sizes } = operatedStudy(operation);
      const [droop, flow] = [new DroopSettings(study), new TupleFlow({ ...study, releasesVoltage: false })];
      for (const point of [0, 1]) {
        const normal = droop.find(point, sizes);
        const faults = checkSettings(study, sizes, { normal, moves: [] });
        expect(faults.filter(({ rule }) => rule !== 'step')).toEqual([]);
        flow.setPoint(point, sizes);
        expect(flow.solve(0, normal)).toBe(true);
        const broken = flow.violatedLimits().filter((limit) => flow.limits[limit].kind === 'reactive');
        expect(broken).toEqual([]);
      }
    },
  );

  it('depend on nothing that was found before', () => {
    const { study, sizes } = operatedStudy(OPERATIONS[3]);
    const used = new DroopSettings(study);
    used.find(1, sizes);
    expect(used.find(0, sizes)).toEqual(new DroopSettings(study).find(0, sizes));
  });

  it('are none for a load that the grid cannot carry', () => {
    const { study, sizes } = operatedStudy(OPERATIONS[3]);
    expect(new DroopSettings(study).find(2, sizes)).toBeUndefined();
  });
});
