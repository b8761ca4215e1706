import { resolveStudy } from '@var/model';
import { expect, it } from 'vitest';
import { validationStudy } from '../testing/validation.js';
import { machineUses } from './machines.js';

it('traces each unit whose reactive limit binds through the states in which it runs', async () => {
  const study = resolveStudy(
    await validationStudy('unit-range', { contingencies: ['1-2-1', { generators: ['2-1'] }] }),
  );
  const settings = [{ normal: Float64Array.of(1, 0.95, 0), moves: [] }];
  const binds = (limit, element, bus, state) => ({ point: 0, state, bus, limit: { limit, element } });
  const binding = [binds('voltage', '1', 0, 0), binds('reactive', '2-1', 1, 1), binds('reactive', '2', 1, 0)];
  // The load of 0.15, less what the lines bring at V = 0.95.
  const states = [0.15 - 0.2375, 0.15 - 0.11875].map((q, state) => ({
    state,
    p: 0,
    q: expect.closeTo(q, 5),
    vm: 0.95,
  }));
  expect(machineUses(study, Float64Array.of(0), settings, binding)).toEqual([
    { kind: 'generator', index: 1, point: 0, bindingState: 1, states },
  ]);
});
