import { ASSET_TYPES, isDynamic } from '@var/model';
import { expect, it } from 'vitest';
import { DEVICES, isBank, settingRange, susceptanceSign, voltageExponent } from './index.js';

it.each([
  ['capacitor', 0, 2 * 0.81],
  ['reactor', 0, -2 * 0.81],
  ['svc', -2 * 0.81, 2 * 0.81],
  ['statcom', -2 * 0.9, 2 * 0.9],
  ['synchronous-condenser', -2, 2],
] as const)('a %s of 2 p.u. injects from %d to %d at 0.9 p.u.', (type, atLeast, atMost) => {
  const injection = (setting: number) => DEVICES[type].sign * setting * 0.9 ** voltageExponent(type);
  const { min, max } = settingRange(type, 2);
  expect(injection(min)).toBeCloseTo(atLeast, 12);
  expect(injection(max)).toBeCloseTo(atMost, 12);
});

it.each(ASSET_TYPES)('a %s is set as the model lists its controls', (type) => {
  const { holdsVoltage, control, range } = DEVICES[type];
  expect(holdsVoltage).toBe(isDynamic(type));
  expect(control).toBe(isDynamic(type) ? 'voltage' : type);
  expect(range).toEqual(Object.values(settingRange(type, 1)));
  expect(isBank({ kind: control })).toBe(!holdsVoltage);
});

it('keeps a bank without a cap at or above zero', () => {
  expect(settingRange('reactor', Infinity)).toEqual({ min: 0, max: Infinity });
});

it('counts only a reactor’s setting against the susceptance of its bus', () => {
  expect((['shunt', 'capacitor', 'reactor'] as const).map(susceptanceSign)).toEqual([1, 1, -1]);
  expect((['voltage', 'tap', 'generator-q'] as const).map(susceptanceSign)).toEqual([0, 0, 0]);
});
