import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { solve, VALIDATION, validationStudy, wholeSpec } from './testing/programs.js';

/** Compares what `expected` names. Lists must have its length. */
function expectNear(actual, expected, tolerance: number, path: string): void {
  if (typeof expected === 'number') {
    const allowed = tolerance * Math.max(1, Math.abs(expected));
    expect(Math.abs(actual - expected), `${path} is ${actual}, not ${expected}`).toBeLessThan(allowed);
  } else if (typeof expected === 'object') {
    if (Array.isArray(expected))
      expect(actual, `${path} is ${JSON.stringify(actual)}`).toHaveLength(expected.length);
    for (const [key, value] of Object.entries(expected))
      expectNear(actual[key], value, tolerance, `${path}.${key}`);
  } else expect(actual, path).toBe(expected);
}

const folders = readdirSync(VALIDATION, { withFileTypes: true }).filter((entry) => entry.isDirectory());

it.each(folders.map(({ name }) => name))('gives the known answer for %s', async (name) => {
  const { spec, expected, tolerance } = JSON.parse(readFileSync(`${VALIDATION}/${name}/answer.json`, 'utf8'));
  const study = await validationStudy(name);
  const result = await solve(study, wholeSpec(study, spec));
  for (const tuple of result.points.flatMap(({ tuples }) => tuples))
    tuple.limits = tuple.limits.filter(({ kind, bus }) => kind !== 'voltage' || bus !== 0);
  expectNear(result, expected, tolerance, 'result');
});
