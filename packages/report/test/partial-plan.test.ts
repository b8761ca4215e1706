import { defineStudy, type PlanException, resolveStudy } from '@var/model';
import type { PlanResult } from '@var/planner';
import { describe, expect, it } from 'vitest';
import { byCure, renderPlanReport, statesSetAside } from '../src/index.js';
import { chartsOf, sectionsOf, textOf, withoutScripts } from './reading.js';
import { marked, plan, transition } from './results.js';

const exception = (changes: Partial<PlanException>): PlanException => ({
  scenario: 'calm',
  period: 'evening',
  contingency: '3-4-1',
  limit: 'voltage',
  side: 'min',
  element: '4',
  bus: 4,
  excess: 0.02,
  reason: 'no-candidate',
  explanation: 'It sags.',
  cure: 'Offer an SVC.',
  ...changes,
});
const occurrences = (text: string, part: string) => text.split(part).length - 1;

const secure = await plan(transition(), { stages: true });
const partial = (exceptions: PlanException[], study = {}): PlanResult => ({
  ...secure,
  study: { ...secure.study, ...study },
  plan: {
    ...secure.plan,
    status: 'partial',
    exceptions,
    tuples: { ...secure.plan.tuples, verified: 7 },
    deployment: secure.plan.deployment.map((step, k) => (k > 0 ? { ...step, status: 'partial' } : step)),
  },
});

describe('a partial plan', () => {
  const report = renderPlanReport(
    partial([
      exception({}),
      exception({
        contingency: 'double',
        limit: 'diverged',
        excess: 0.15,
        reason: 'collapse',
        cure: 'Reinforce.',
      }),
      exception({ contingency: 'busbar', limit: 'deviation', side: 'max' }),
      exception({ limit: 'deviation', excess: 0.01 }),
      exception({ contingency: '', reason: 'conflict', cure: 'Widen the band.' }),
    ]),
  );

  it('says what to build, and that the grid is not secure', () => {
    const verdict = textOf(report, 'verdict');
    expect(verdict).toMatch(/Partial Build .*; normal operation and 3 outages stay insecure/);
    expect(verdict).toContain(`7 of ${secure.plan.tuples.total}`);
    expect(verdict).toContain('2 outages: no candidate site is near enough.');
    expect(verdict).toContain(secure.plan.assets[0].sizeMvar.toFixed(2));
    expect(verdict).not.toMatch(/Secure|✓/);
  });

  it('has the evidence of a secure plan', () => {
    expect(sectionsOf(report).filter((id) => id !== 'exceptions')).toEqual(
      sectionsOf(renderPlanReport(secure)),
    );
    expect(chartsOf(report, 'voltages')).toEqual(chartsOf(renderPlanReport(secure), 'voltages'));
    expect(textOf(report, 'deployment').replaceAll(',', '')).toContain(
      `Partial: some limits are set aside ${secure.plan.cost.toFixed(2)}`,
    );
  });

  it('tells each outage and each cure once', () => {
    const text = textOf(report, 'exceptions');
    for (const part of ['3-4-1', 'double', 'busbar', 'Normal operation', 'Offer an SVC.', 'Reinforce.'])
      expect(occurrences(text, part), part).toBe(1);
    expect(text).toMatch(/No one setting serves .* Normal operation .* Offer an SVC.* Reinforce/);
    expect(text).toContain(
      'Limit on the voltage fall at bus 4, by 0.0100 p.u., scenario calm, period evening',
    );
    expect(text).toContain('Limit on the voltage rise at bus 4');
    expect(text).toContain('cannot carry 15 % of the disturbance');
  });
});

it('names the headroom of all units where they share the balance', () => {
  const slack = exception({ limit: 'slack', side: 'max', element: 'all units', excess: 0.5 });
  const text = textOf(renderPlanReport(partial([slack], { distributedBalance: true })), 'exceptions');
  expect(text).toContain('Upward MW headroom of all units, by 50.0 MW');
});

it('writes an exception as text', () => {
  const texts = { contingency: marked('outage'), explanation: marked('why'), cure: marked('cure') };
  const report = renderPlanReport(partial([exception(texts)]));
  expect(occurrences(withoutScripts(report), '&#60;img src=x&#62;')).toBe(3);
  expect(report).not.toMatch(/<img|<!--/);
});

it('keeps an outage with two cures apart from those with one of them', () => {
  const entries = [
    exception({}),
    exception({ limit: 'current', cure: 'Redispatch.' }),
    exception({ contingency: 'b' }),
  ];
  expect(byCure(entries).map(({ cures, outages }) => [cures, outages.length])).toEqual([
    [['Offer an SVC.', 'Redispatch.'], 1],
    [['Offer an SVC.'], 1],
  ]);
  expect(statesSetAside(entries)).toBe('2 outages');
  expect(statesSetAside([exception({ contingency: '' })])).toBe('normal operation');
});

it('gives no band to a bus that is not monitored', () => {
  const { network, limits } = secure.study;
  const site = secure.plan.assets[0].bus;
  const monitored = network.buses.map(({ id }) => id <= 2);
  const report = renderPlanReport({
    ...secure,
    study: { ...secure.study, limits: { ...limits, monitored } },
  });
  const [{ buses }] = chartsOf(report, 'voltages');
  expect(
    buses
      .filter(({ isSite }) => !isSite)
      .map(({ label }) => label)
      .sort(),
  ).toEqual(['1', '2']);
  expect(buses.find(({ label }) => label === String(site))).toMatchObject({
    normal: null,
    contingency: null,
  });
  expect(textOf(report, 'voltages')).toContain(`${site} not monitored`);
});

it('shows all of many exceptions, and bounds the rest', async () => {
  const ids = Array.from({ length: 2000 }, (_, k) => k + 1);
  const grid = `mpc.version = '2'; mpc.baseMVA = 100;
mpc.bus = [${ids.map((id) => `${id} ${id === 1 ? 3 : 1} 0.1 0 0 0 1 1 0 110 1 1.05 0.95`).join(';\n')}];
mpc.gen = [1 200 0 200 -200 1 100 1 400 0];
mpc.branch = [${ids.map((id) => `${id} ${(id % 2000) + 1} 0 0.001 0 50 0 0 0 0 1 -360 360`).join(';\n')}];`;
  const study = resolveStudy(
    await defineStudy({ version: 1, network: { file: 'g.m' }, contingencies: 'all-lines' }, { 'g.m': grid }),
  );
  const outages = study.states.slice(1, 401).map(({ name }) => name);
  const survey = {
    ...secure.evidence.survey,
    points: [],
    vmMin: Float64Array.from(ids, (id) => (id === 1500 ? 0.951 : 0.99)),
    vmMax: Float64Array.from(ids, () => 1),
  };
  const report = renderPlanReport({
    ...secure,
    study,
    evidence: { survey, hotSpots: [], machines: [], reserves: [] },
    plan: {
      ...partial(outages.map((contingency) => exception({ contingency }))).plan,
      binding: [],
      deployment: [],
      assets: ids.slice(0, 30).map((k) => ({ bus: 40 * k, type: 'capacitor', sizeMvar: k, cost: k })),
      waived: outages.map((element) => exception({ limit: 'current', element })),
      islanding: outages.map((contingency) => ({ contingency, buses: ids })),
    },
  });
  expect(occurrences(textOf(report, 'exceptions'), 'Loss of line')).toBe(400);
  expect(occurrences(report, 'Offer an SVC.')).toBe(1);
  expect(textOf(report, 'caveats')).toMatch(/first 10 of 400 .* first 30 of 400/);
  expect(chartsOf(report, 'network')[0].buses.filter(({ assets }) => assets)).toHaveLength(30);
  const drawn = chartsOf(report, 'voltages')[0].buses.map(({ label }) => label);
  expect(drawn).toEqual(expect.arrayContaining(['1200', '1500']));
  expect(report.length).toBeLessThan(1e6);
});
