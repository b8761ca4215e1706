import { expect, it } from 'vitest';
import { Voltages } from './voltages.js';

it.each([0.01, -0.249, 0.249, 0.251, -0.9, 3])('keeps both forms in step through a turn of %f', (turn) => {
  const voltages = new Voltages(2);
  voltages.set(1, 2, 0.3);
  voltages.setMagnitude(1, 0.8);
  voltages.advance(Float64Array.of(0, 0, 2 * turn, 0.5), 0.5);
  const expected = [1, 0.3 + turn, Math.cos(0.3 + turn), Math.sin(0.3 + turn)];
  expect([voltages.vm[1], voltages.va[1], ...voltages.phasors.subarray(2)]).toEqual(
    expected.map((value) => expect.closeTo(value, 13)),
  );
});
