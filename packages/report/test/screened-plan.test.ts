import { expect, it } from 'vitest';
import { renderPlanReport, screeningFacts } from '../src/index.js';
import { chartsOf, sectionsOf, textOf } from './reading.js';
import { plan, transition } from './results.js';

const secure = await plan(transition(), { stages: true });
const tuples = { total: 90_000, verified: 4500, modelled: 1 };
const screening = { audited: 3000, misses: 2, band: 0.012 };
const reportOf = (changes = {}, evidence = {}) =>
  renderPlanReport({
    ...secure,
    evidence: { ...secure.evidence, ...evidence },
    plan: {
      ...secure.plan,
      status: 'screened',
      tuples,
      screening,
      deployment: secure.plan.deployment.map((step) => ({ ...step, status: 'screened' })),
      ...changes,
    },
  });

it('says what to build, what had a power flow and what proves the rest, but never secure', () => {
  const verdict = textOf(reportOf(), 'verdict');
  expect(verdict).toMatch(/≈ Screened Build .* 4,500 of 90,000 tuples had a power flow/);
  expect(verdict).toContain(screeningFacts({ tuples, screening }).join(' '));
  expect(verdict).toContain('var verify is the full proof');
  expect(verdict).not.toMatch(/secure|✓|every tuple/i);
});

it('has the evidence of a secure plan, and says which tuples it is of', () => {
  const report = reportOf();
  expect(sectionsOf(report)).toEqual(sectionsOf(renderPlanReport(secure)));
  expect(textOf(report, 'deployment')).toContain('Screened, not proven');
  expect(chartsOf(report, 'voltages')[0].series.at(-1).label).toBe('With them, all tuples with a power flow');
  expect(textOf(reportOf({}, { comparison: undefined }), 'voltages')).toMatch(
    /voltages of all tuples with a power flow.*All tuples with a power flow/,
  );
});

it('keeps a partial plan partial, and tells of its screening', () => {
  const exceptions = [
    { ...secure.plan.binding[0], excess: 0.1, reason: 'conflict', explanation: '', cure: '' },
  ];
  const verdict = textOf(reportOf({ status: 'partial', exceptions }), 'verdict');
  expect(verdict).toMatch(/! Partial .*screened, not proven.*audit checked 3,000 tuples/);
  expect(verdict).not.toMatch(/proven secure|every tuple/);
  expect(textOf(reportOf({ status: 'partial', exceptions, screening: undefined }), 'verdict')).not.toContain(
    'screened',
  );
});

it.each([
  [
    screening,
    'band of 0.0120 p.u. passed any others. A random audit checked 3,000 tuples that the estimate had passed: 2 failed, and each widened',
  ],
  [{ ...screening, misses: 1 }, '1 failed, and it widened'],
  [{ ...screening, misses: 0 }, 'none failed.'],
  [{ ...screening, audited: 0, misses: 0 }, 'The audit checked no tuple'],
  [undefined, '4,500 of 90,000 tuples had a power flow; an estimate passed any others.'],
])('words the audit %j', (given, text) => {
  expect(screeningFacts({ tuples, screening: given }).join(' ')).toContain(text);
});
