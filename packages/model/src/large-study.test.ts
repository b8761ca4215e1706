import { serialize } from 'node:v8';
import { expect, it } from 'vitest';
import { ringStudy } from '../fixtures/ring.js';

const range = (count, item) => Array.from({ length: count }, (_, index) => item(index + 1));

it('takes twenty million tuples, and sends a worker less than a byte for each', async () => {
  const study = await ringStudy(
    { renewables: [], contingencies: range(2500, (n) => ({ name: `outage ${n}`, branches: ['2-3-1'] })) },
    { 'load.csv': `period,factor\n${range(8784, (n) => `${n},1`).join('\n')}` },
  );
  expect(study.points.length * study.states.length).toBe(8784 * 2501);
  expect(serialize(study).length).toBeLessThan(2e6);
});
