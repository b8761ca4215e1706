import { expect, it } from 'vitest';
import { ASSET_TYPES, isBank, isDynamic } from './assets.js';
import { CONTROL_KINDS } from './controls.js';
import { costOf } from './cost.js';

it('parts the assets into banks, which are controls, and dynamic ones', () => {
  expect(CONTROL_KINDS.filter((kind) => isBank({ kind }))).toEqual(['capacitor', 'reactor']);
  expect(ASSET_TYPES.filter(isDynamic)).toEqual(['svc', 'statcom', 'synchronous-condenser']);
});

it.each(['svc', 'constructor', ''])('does not take "%s" in a file for a bank', (kind) => {
  expect(isBank({ kind })).toBe(false);
});

it('costs each size at its own price', () => {
  expect(costOf([{ unitCost: 800 }, { unitCost: 3000 }], [0.5, 0.25])).toBe(400 + 750);
});
