import * as grid from '@var/grid';
import * as text from '@var/text';
import { expect, it } from 'vitest';
import * as model from './index.js';

it('has one InputError, whichever package throws it', () => {
  expect(model.InputError).toBe(text.InputError);
  expect(() => grid.parseGrid('', 'grid.m')).toThrow(model.InputError);
});
