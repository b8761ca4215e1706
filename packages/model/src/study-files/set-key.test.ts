import { expect, it } from 'vitest';
import { withValue } from './set-key.js';

const data = { limits: { voltageDeviation: 0.1 }, candidates: [{ bus: 1 }, { bus: 2 }] };
const set = (key: string) => withValue(data, { key, value: 7 }, 'a.yaml');

it('sets a value in a map or a list of a copy', () => {
  expect(set('limits.loadMargin')).toEqual({ ...data, limits: { voltageDeviation: 0.1, loadMargin: 7 } });
  expect(set('load.growth')).toEqual({ ...data, load: { growth: 7 } });
  expect(set('candidates[1].bus')).toEqual({ ...data, candidates: [{ bus: 1 }, { bus: 7 }] });
  expect(data).toEqual({ limits: { voltageDeviation: 0.1 }, candidates: [{ bus: 1 }, { bus: 2 }] });
});

it.each([
  ['limits..loadMargin', 'is no key'],
  ['candidates[2].bus', 'no such item'],
  ['candidates.bus', 'name an item'],
])('refuses %s', (key, message) => expect(() => set(key)).toThrow(message));
