import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LINEAR, planCase, SET_ASIDE, VALIDATION } from './testing/validation.js';
import { verifyPlan } from './verify.js';

const WAYS = {
  nlp: {},
  iterative: { method: 'iterative' },
  direct: { method: 'direct' },
  linear: { changes: LINEAR },
  'set-aside': { changes: SET_ASIDE },
};

/** A voltage is secure within 1e-4 p.u., which on these grids is worth up to 0.05 Mvar, at 8 to 10 each. */
const TOLERANCES = {
  sizeMvar: 0.05,
  cost: 0.5,
  continuousCost: 0.5,
  costWithout: 0.5,
  saving: 0.5,
  excess: 1e-4,
  margin: 1e-4,
  attainableMargin: 1e-4,
  price: 10,
  share: 0.01,
};

/** Compares what `expected` names. Lists must have its length. */
function expectNear(actual, expected, path: string, tolerance = 0): void {
  if (typeof expected === 'number') {
    expect(Math.abs(actual - expected), `${path} is ${actual}, not ${expected}`).toBeLessThanOrEqual(
      tolerance,
    );
  } else if (typeof expected === 'object') {
    if (Array.isArray(expected))
      expect(actual, `${path} is ${JSON.stringify(actual)}`).toHaveLength(expected.length);
    for (const [key, value] of Object.entries(expected))
      expectNear(actual[key], value, `${path}.${key}`, TOLERANCES[key]);
  } else expect(actual, path).toBe(expected);
}

const cases = readdirSync(VALIDATION, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name }) => {
    const answer = JSON.parse(readFileSync(`${VALIDATION}/${name}/answer.json`, 'utf8'));
    return (answer.ways ?? Object.keys(WAYS)).map((way) => [name, way, answer]);
  });

it.each(cases)('gives the known answer for %s, by %s', async (name, way, { expected, setAside, options }) => {
  const { changes, method } = WAYS[way];
  const result = await planCase(name, changes, { ...options, method });
  const { plan } = result;
  // Bus 1's voltage is fixed, so its limit binds trivially.
  const binding = plan.binding.filter(({ bus }) => bus !== 1);
  expectNear({ ...plan, binding }, way === 'set-aside' ? (setAside ?? expected) : expected, 'plan');

  const { secure, violations, exceptions = [], faults } = await verifyPlan(result, { workers: 1 });
  expect(secure).toBe(plan.status === 'secure');
  expect(violations).toEqual([]);
  expect(exceptions).toHaveLength(plan.exceptions?.length ?? 0);
  expect(faults).toHaveLength(plan.status === 'infeasible' ? 1 : 0);
});
