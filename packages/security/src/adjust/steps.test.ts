import { describe, expect, it } from 'vitest';
import { Layout } from '../linear/layout.js';
import { onWholeSteps } from '../linear/whole-steps.js';
import { engineOf, preventive, vector } from '../testing/engines.js';
import { BANK, corrective, feeder } from '../testing/studies.js';
import { adjustInSteps, roundDown, roundSettings, roundSizesUp, roundUp, steppedControls } from './steps.js';

it('rounds up and down, but not past a step that a value is already on', () => {
  expect([2.01, 2 + 1e-6].map(roundUp)).toEqual([3, 2]);
  expect([1.99, 2 - 1e-6].map(roundDown)).toEqual([1, 2]);
});

it('rounds sizes up to whole steps within their caps', () => {
  const stepped = { step: 0.25, maxSize: 1 };
  expect(roundSizesUp([stepped, stepped, stepped, { maxSize: 1 }], vector(0.3, 1.1, 0, 0.3))).toEqual(
    vector(0.5, 1, 0, 0.3),
  );
});

describe.each([
  [
    'roundSettings',
    (study, sizes, settings, rounding) =>
      roundSettings(engineOf(study), sizes, settings, steppedControls(engineOf(study)), rounding),
  ],
  ['onWholeSteps', (study, ...rest) => onWholeSteps(new Layout(study), ...rest)],
])('%s', (_, round) => {
  it('keeps a bank on its steps, within its size and its corrective range', async () => {
    const study = await feeder({
      controls: corrective(50),
      candidates: [
        { ...BANK, type: 'reactor' },
        { ...BANK, stepMvar: 25 },
      ],
    });
    const settingsOf = (normal, ...moves) => ({
      normal: vector(1, 0.1, normal),
      moves: moves.map((bank, k) => ({ state: k + 1, values: vector(1, 0.1, bank) })),
    });
    const given = settingsOf(0.8, 1.9, 0, 1.1);
    expect(round(study, vector(1, 2), given, Math.round)).toEqual(settingsOf(0.75, 1.25, 0.25, 1));
    expect(round(study, vector(1, 1.1), given, roundUp)).toEqual(settingsOf(1, 1, 0.5, 1));
    expect(given).toEqual(settingsOf(0.8, 1.9, 0, 1.1));
  });
});

it('takes the step above where the nearest is insecure, and fails where no step is secure', async () => {
  const attempt = async (stepMvar) =>
    adjustInSteps(
      engineOf(await feeder({ candidates: [{ ...BANK, stepMvar }] })),
      { point: 0, states: [], settings: preventive(1, 0.47) },
      { sizes: vector(2) },
    );
  expect(await attempt(35)).toMatchObject({ secure: true, settings: preventive(1, 0.7) });
  expect((await attempt(100)).secure).toBe(false);
});
