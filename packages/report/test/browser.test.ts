import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { analyseStability, sweepRow } from '@var/planner';
import { describeWith, scratchFolder } from '@var/testing';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import {
  renderPlanReport,
  renderScarcityReport,
  renderStabilityReport,
  renderSweepReport,
} from '../src/index.js';
import { MARKED_KINDS, marked, markedResults } from './results.js';

describeWith(['chromium'], 'a report whose names are all markup, in a browser', () => {
  let browser: Browser;
  let results: Awaited<ReturnType<typeof markedResults>>;
  beforeAll(async () => {
    results = await markedResults();
    browser = await chromium.launch({ executablePath: execSync('command -v chromium').toString().trim() });
  });
  afterAll(() => browser?.close());

  /** Opens it from disk, points at every chart for its tip, and prints it. */
  async function read(report: string) {
    const file = join(scratchFolder(), 'report.html');
    writeFileSync(file, report);
    const page = await browser.newPage({ viewport: { width: 900, height: 900 } });
    const [errors, requests]: string[][] = [[], []];
    page.on('console', (message) => errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(file).href);

    const kinds = new Set<string>();
    for (const chart of await page.locator('[data-chart]').all()) {
      await chart.locator('> svg').hover({ force: true });
      kinds.add(await chart.getAttribute('data-chart'));
    }
    await page.pdf();

    expect(errors).toEqual([]);
    expect(requests).toEqual([pathToFileURL(file).href]);
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.title()).toContain(marked('study'));
    const text = await page.locator('body').innerText();
    await page.close();
    return { kinds: [...kinds], text };
  }

  it('shows a plan with every kind of chart', async () => {
    const { kinds, text } = await read(renderPlanReport(results.secure));
    expect(kinds).toEqual([
      'network',
      'voltages',
      'lines',
      'heatMap',
      'capability',
      'reserves',
      'iterations',
    ]);
    for (const kind of MARKED_KINDS) expect(text).toContain(marked(kind));
  });

  it('shows a partial plan of a grid with a site that is not monitored', async () => {
    const { study, plan } = results.secure;
    const monitored = study.network.buses.map(({ id }) => id !== plan.assets[0].bus);
    const { kinds, text } = await read(
      renderPlanReport({
        ...results.secure,
        study: { ...study, limits: { ...study.limits, monitored } },
        plan: { ...plan, status: 'partial', exceptions: results.infeasible.plan.causes },
      }),
    );
    expect(kinds).toContain('voltages');
    expect(text).toMatch(/Partial.*What is set aside/s);
  });

  it('shows an infeasible study', async () => {
    const { text } = await read(renderPlanReport(results.infeasible));
    for (const kind of ['bus', 'scenario', 'outage']) expect(text).toContain(marked(kind));
  });

  it('shows the curves of a stability analysis, and the costs of a sweep', async () => {
    const { study, plan } = results.secure;
    const curves = await read(
      renderStabilityReport(await analyseStability(results.secure, { workers: 1, top: 3 }), study),
    );
    expect(curves.kinds).toEqual(['lines']);
    for (const kind of ['bus', 'scenario', 'outage']) expect(curves.text).toContain(marked(kind));
    const rows = [sweepRow(1, 'a', plan), sweepRow(marked('value'), 'b', results.infeasible.plan)];
    const sweep = await read(renderSweepReport({ version: 1, study: plan.study, key: marked('key'), rows }));
    expect(sweep.text).toMatch(/1 of 2 values with a plan.*value<\/script>/s);
  });

  it('shows a break point', async () => {
    const { kinds, text } = await read(renderScarcityReport(results.breakPoint));
    expect(kinds).toEqual(['reserves', 'network', 'voltages', 'heatMap']);
    for (const kind of ['bus', 'scenario', 'outage', 'stage']) expect(text).toContain(marked(kind));
  });
});
