import { expect, it } from 'vitest';
import { buildScopf } from './scopf.js';
import { solve, validationStudy, wholeSpec } from './testing/programs.js';

/** Reads a solution in which every variable has one value. */
async function readUniform(name: string, value: number) {
  const study = await validationStudy(name);
  const { problem, read } = buildScopf(study, wholeSpec(study));
  const [x, none] = [problem.start.map(() => value), problem.start.map(() => 0)];
  return read({
    x,
    multipliers: problem.rowLower.map(() => 0),
    lowerMultipliers: none,
    upperMultipliers: none,
  });
}

it.each([
  ['capacitor', 1e-5, 0],
  ['capacitor', 5e-5, 5e-5],
  ['svc', 5e-5, 0],
  ['svc', 2e-4, 2e-4],
  ['capacitor', 2.001, 2],
])('reads a %s of %d as %d', async (name, value, size) => {
  expect([...(await readUniform(name, value)).sizes]).toEqual([size]);
});

it('switches in no more of a bank than the size that it reads', async () => {
  expect((await readUniform('capacitor', 1e-5)).points[0].settings.normal[1]).toBe(0);
});

it('leaves the caller’s start as it is', async () => {
  const study = await validationStudy('pi-model');
  const spec = wholeSpec(study);
  await solve(study, spec);
  expect(spec).toEqual(wholeSpec(study));
});
