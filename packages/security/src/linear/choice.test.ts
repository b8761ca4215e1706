import { expect, it } from 'vitest';
import { feeder } from '../testing/studies.js';
import { keysBeyondNlp, prefersLinear } from './choice.js';

it.each([
  ['controls.atReactiveLimit', { controls: { atReactiveLimit: 'release' } }],
  ['dispatch.balance', { dispatch: { balance: 'distributed' } }],
  ['limits.voltageDeviation', { limits: { voltageDeviation: 0.05 } }],
  ['incurable', { incurable: 'set-aside' }],
])('leaves %s to the linear search', async (key, changes) => {
  const study = await feeder(changes);
  expect([keysBeyondNlp(study), prefersLinear(study)]).toEqual([[key], true]);
});

it('leaves the paper’s model to the NLP unless the grid is large', async () => {
  const study = await feeder();
  expect([keysBeyondNlp(study), prefersLinear(study)]).toEqual([[], false]);
  expect(prefersLinear({ ...study, network: { buses: { length: 10_000 } } })).toBe(true);
});
