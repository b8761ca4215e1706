import { expect, it } from 'vitest';
import { engineOf, preventive, vector } from '../testing/engines.js';
import { corrective, feeder } from '../testing/studies.js';
import { read } from './reading.js';
import { LinearModel, limitsAbove } from './step.js';

async function modelAt(settings, freedom = {}, changes = {}) {
  const { flow } = engineOf(await feeder({ controls: corrective(5), ...changes }));
  const sizes = freedom.sizes ?? vector(0.8);
  const readAt = (own) => read(flow, 0, sizes, own, [1]);
  const limits = limitsAbove(readAt(settings), 0.5);
  const model = new LinearModel(flow, { sizes, ...freedom }, settings);
  expect([model.include(limits), model.include(limits)]).toEqual([limits.length, 0]);
  return { model, limits, readAt };
}

it('expects of a short step what the power flow finds', async () => {
  const { model, limits, readAt } = await modelAt(preventive(1, 0.42));
  const { settings, length, binding, scaledViolation } = model.step(0.005);
  expect([settings.normal[1], length]).toEqual([expect.closeTo(0.424, 9), expect.closeTo(0.005, 9)]);
  expect(binding).toMatchObject(limits);
  expect(scaledViolation).toBeCloseTo(readAt(settings).scaledViolation, 1);
});

it('aims a margin inside the limit', async () => {
  expect((await modelAt(preventive(1, 0.42))).model.step(1).scaledViolation).toBeCloseTo(-1, 2);
});

it('expects no more than the size and the frozen controls allow', async () => {
  for (const freedom of [{ sizes: vector(0.42) }, { frozen: new Set([1]) }]) {
    const { model, readAt } = await modelAt(preventive(1, 0.42), freedom);
    const { settings, scaledViolation } = model.step(1);
    expect([settings.normal[1], scaledViolation]).toEqual([
      expect.closeTo(0.42, 9),
      expect.closeTo(readAt(settings).scaledViolation, 3),
    ]);
  }
});

it('keeps a move within the corrective range, of a normal setting that stays or follows', async () => {
  const settings = { normal: vector(1, 0.3), moves: [{ state: 1, values: vector(1, 0.32) }] };
  const wide = { limits: { voltage: { min: 0.9, max: 1.1 } } };
  const banksAfter = async (keepNormal) => {
    const step = (await modelAt(settings, { keepNormal }, wide)).model.step(1);
    return { normal: step.settings.normal[1], moved: step.settings.moves[0].values[1], length: step.length };
  };
  expect(await banksAfter(true)).toEqual({
    normal: 0.3,
    moved: expect.closeTo(0.35, 9),
    length: expect.closeTo(0.03 / 0.8, 9),
  });
  const { normal, moved } = await banksAfter(false);
  expect(moved).toBeGreaterThan(0.4);
  expect(moved - normal).toBeCloseTo(0.05, 9);
});
