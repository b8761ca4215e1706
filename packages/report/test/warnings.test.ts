import { VALLEY_FILES } from '@var/testing';
import { expect, it } from 'vitest';
import { renderPlanReport } from '../src/index.js';
import { plan } from './results.js';

it('says in the verdict that a short load covers only some periods, and lists the warnings', async () => {
  const result = await plan(
    {},
    {},
    { 'load.csv': VALLEY_FILES['load.csv'].split('\n').slice(0, 2).join('\n') },
  );
  expect(result.plan.covers).toEqual({ periods: { studied: 1, given: 4 } });
  expect(result.plan.warnings).toContainEqual({
    file: 'load.csv',
    message: expect.stringContaining('is missing'),
  });
  const report = renderPlanReport(result);
  expect(report).toMatch(/<h2>[^<]*\(for 1 of 4 periods\)<\/h2>/);
  expect(report).toMatch(/id="warnings".*<li>load.csv: period [^<]* is missing/s);
});
