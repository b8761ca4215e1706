import { expect, it } from 'vitest';
import { SETTINGS } from '../settings.js';
import { engineOf, preventive, vector } from '../testing/engines.js';
import { feeder, feederVoltage } from '../testing/studies.js';
import { read } from './reading.js';

const MARGIN = SETTINGS.tolerances.margin * 1e-4;
const readAt = (study, bank, states = study.states.keys()) =>
  read(engineOf(study).flow, 0, vector(1), preventive(1, bank), states);

it('ranks the violated contingencies, and finds those that stand for the rest', async () => {
  const reading = readAt(await feeder({ lines: [0.8, 0.4, 0.6], loadMvar: 60 }), 0);
  expect([reading.violatedStates, reading.dominantStates, reading.secure]).toEqual([[2, 3, 1], [2], false]);
  expect(reading.scaledViolation * MARGIN).toBeCloseTo(0.9 - feederVoltage(0.48 / 1.4, 0.6), 4);
});

it('counts a state without a solution as the worst', async () => {
  const reading = readAt(await feeder({ lines: [0.6, 0.3], loadMvar: 50 }), 0);
  expect([reading.scaledViolation, reading.dominantStates]).toEqual([Infinity, [2, 1]]);
  expect([...readAt(await feeder({ loadMvar: 200 }), 0).violationByState]).toEqual([[0, Infinity]]);
});

it('accepts less than the tolerance, and tolerates no more than it', async () => {
  const study = await feeder();
  const verdicts = [0, 0.5e-4, 1.2e-4].map((excess) => {
    const vm = 0.9 - excess;
    const { secure, isTolerated } = readAt(study, (0.6 - (vm * (1 - vm)) / 0.4) / vm ** 2);
    return [secure, isTolerated];
  });
  expect(verdicts).toEqual([
    [true, true],
    [false, true],
    [false, false],
  ]);
});

it('is secure in the states that it has read, until it is completed', async () => {
  const reading = readAt(await feeder({ lines: [0.6, 0.1], loadMvar: 40 }), 0, [1]);
  expect(reading.secure).toBe(true);
  reading.complete(3);
  expect([reading.secure, reading.violatedStates]).toEqual([false, [2]]);
});

it('ignores a limit that is not enforced', async () => {
  const secureWith = async (enforce) =>
    readAt(await feeder({ ratingMva: 1, limits: { branchCurrent: { enforce } } }), 0.5).secure;
  expect([await secureWith(false), await secureWith(true)]).toEqual([true, false]);
});
