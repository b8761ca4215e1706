import { expect, it } from 'vitest';
import { engineOf, faultsOf, preventive, vector, voltageLimit } from '../testing/engines.js';
import { BANK, feeder, feederVoltage } from '../testing/studies.js';
import { failuresOf, tryToCure } from './cure.js';
import { watching } from './rounds.js';

const cure = (study, changes = {}) =>
  tryToCure(engineOf(study), {
    at: watching(0, preventive(1, 0), [1, 2]),
    state: 1,
    sizes: vector(0),
    upper: vector(study.candidates[0].maxSize),
    exceptions: [],
    ...changes,
  });
const atPoint = (tight, watches = []) => ({ point: 4, tight, watches });

it('cures one state, whatever another needs', async () => {
  const study = await feeder({ lines: [0.3, 0.6], loadMvar: 40, candidates: [{ ...BANK, maxMvar: 25 }] });
  const { failures, sizes, settings } = await cure(study, { state: 2 });
  expect(failures).toEqual([]);
  expect(
    faultsOf({ ...study, states: study.states.toSpliced(1, 1) }, sizes, [{ point: 0, settings }]),
  ).toEqual([]);
  expect((await cure(study)).failures).toMatchObject([{ state: 1, kind: 'voltage' }]);
});

it('buys nothing for what is set aside', async () => {
  const study = await feeder({ lines: [0.1, 0.6], loadMvar: 40 });
  expect(await cure(study, { exceptions: [{ state: 1, kind: 'voltage' }] })).toMatchObject({
    failures: [],
    sizes: vector(0),
  });
});

it('names every kind of limit that fails, the hardest first', async () => {
  const study = await feeder({
    lines: [0.1, 0.6],
    loadMvar: 40,
    ratingMva: 45,
    candidates: [{ ...BANK, maxMvar: 5 }],
  });
  const vm = feederVoltage(0.6, 0.4, 0.05);
  expect((await cure(study)).failures).toMatchObject([
    { kind: 'current', element: '1-2-2', excess: expect.closeTo((1 - vm) / 0.6 - 0.45, 3) },
    { kind: 'voltage', element: '2', excess: expect.closeTo(0.9 - vm, 3) },
  ]);
});

it('sets aside one limit for a contingency, and each by itself in normal operation', async () => {
  const engine = engineOf(await feeder());
  const [low, high] = [voltageLimit(engine, 2), voltageLimit(engine, 2, 'max')];
  const tight = [0, 1].flatMap((state) => [
    { state, limit: -1, excess: 0.5 },
    { state, limit: low, excess: 0.06 },
    { state, limit: high, excess: 0.04 },
    { state, limit: voltageLimit(engine, 1), excess: 0 },
  ]);
  const failure = (state, side, excess) => ({
    point: 4,
    state,
    kind: 'voltage',
    side,
    element: '2',
    bus: 1,
    excess: expect.closeTo(excess, 9),
  });
  expect(failuresOf(engine, atPoint(tight), 1)).toEqual([failure(1, 'min', 0.06)]);
  // The band after an outage is 0.05 wider.
  expect(failuresOf(engine, atPoint(tight), 0)).toEqual([
    { ...failure(0, 'min', 0.06), only: { side: 'min', element: '2', afterOutages: true } },
    { ...failure(0, 'max', 0.04), only: { side: 'max', element: '2', afterOutages: false } },
  ]);
});

it('places a collapse at its first support, or else at the outage', async () => {
  const engine = engineOf(await feeder());
  const watches = [
    { state: 0 },
    { state: 1, collapsed: 0.3, easing: { supports: [{ bus: 1, side: 'max' }] } },
  ];
  const at = atPoint([{ state: 1, limit: 2, excess: 0.1 }], watches);
  const collapse = { point: 4, kind: 'diverged' };
  expect(failuresOf(engine, at, 1)).toEqual([
    { ...collapse, state: 1, side: 'max', bus: 1, element: '2', excess: 0.3 },
  ]);
  expect(failuresOf(engine, at, 2)).toEqual([
    { ...collapse, state: 2, side: 'min', bus: 0, element: '1', excess: 1 },
  ]);
});
