import type { Cause } from '@var/model';
import { VALLEY_FILES, valleyStudy } from '@var/testing';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { planDownloads } from '../downloads.js';
import { madeUpPlan } from '../testing/plans.js';
import { planWorkbook } from './plan-workbook.js';

const FORMULA = '=HYPERLINK("x") <b>&_x0041_';

/** Each sheet's rows by its headers. A text stays a string, as the file spells it. */
function sheetsOf(bytes: Uint8Array): Record<string, Record<string, string | number>[]> {
  const files = unzipSync(bytes);
  const all = (file: string, pattern: RegExp) => [...strFromU8(files[`xl/${file}.xml`]).matchAll(pattern)];
  const texts = all('sharedStrings', /<t[^>]*>(.*?)<\/t>/gs).map(([, text]) => text);
  const sheets = all('workbook', /<sheet [^>]*name="(.*?)"/g).map(([, name], k) => {
    expect(all(`worksheets/sheet${k + 1}`, /<f[ >]/g)).toEqual([]);
    const [headers, ...rows] = all(`worksheets/sheet${k + 1}`, /<row.*?<\/row>/gs).map(
      ([row]) =>
        new Map(
          [...row.matchAll(/<c r="([A-Z]+)\d+"([^>]*)><v>(.*?)<\/v>/g)].map(
            ([, column, attributes, value]) => [
              column,
              attributes.includes('t="s"') ? texts[Number(value)] : Number(value),
            ],
          ),
        ),
    );
    return [
      name,
      rows.map((row) => Object.fromEntries([...row].map(([column, cell]) => [headers.get(column), cell]))),
    ];
  });
  return Object.fromEntries(sheets);
}

describe('the workbook of a plan', async () => {
  const stored = await madeUpPlan(
    valleyStudy({ name: '+1', network: { file: 'valley.m', busNames: 'names.csv' } }),
    { ...VALLEY_FILES, 'names.csv': `bus,name\n5,"${FORMULA.replaceAll('"', '""')}"` },
  );
  const tuple = { scenario: 'calm', period: 'noon', contingency: '2-5-1' };
  const why = { reason: 'unit-range', explanation: 'Why.', cure: 'How.' } as const;
  const exceptions: Cause[] = [
    { ...tuple, ...why, limit: 'reactive', side: 'max', element: '2-1', bus: 2, excess: 0.25 },
    { ...tuple, ...why, limit: 'voltage', side: 'min', element: '7', bus: 7, excess: 0.01 },
  ];
  Object.assign(stored.plan, {
    status: 'partial',
    exceptions,
    warnings: [{ file: 'a.csv', message: 'odd' }],
  });
  Object.assign(stored.plan.assets[0], { busName: FORMULA, cost: 300 });
  const workbook = await planWorkbook(stored);
  const sheets = sheetsOf(workbook);

  it("has the assets, with users' text as text", () => {
    expect(Object.keys(sheets)).toEqual([
      'Assets',
      'Binding limits',
      'Exceptions',
      'Settings',
      'Assumptions',
    ]);
    expect(sheets.Assets[0]).toEqual({
      Bus: 5,
      'Bus name': '=HYPERLINK("x") &lt;b&gt;&amp;_x005F_x0041_',
      'Voltage (kV)': 220,
      Type: 'capacitor',
      'Size (Mvar)': 30,
      "Cost (study's currency)": 300,
    });
  });

  it('puts each excess and price under its own unit', () => {
    expect(sheets.Exceptions.map((row) => [row['Excess (Mvar)'], row['Excess (p.u.)']])).toEqual([
      [25, undefined],
      [undefined, 0.01],
    ]);
    expect(sheets['Binding limits']).toMatchObject([
      {
        Contingency: '1-2-1',
        Limit: 'lower voltage limit at bus 2',
        "Saving if eased (study's currency per p.u.)": 1500,
      },
    ]);
  });

  it('states a margin in per cent, whatever the system base', async () => {
    const study = { ...stored.study, network: { ...stored.study.network, baseMva: 1000 } };
    const plan = { ...stored.plan, exceptions: [{ ...exceptions[1], limit: 'margin' as const }] };
    expect(sheetsOf(await planWorkbook({ ...stored, study, plan })).Exceptions[0]['Excess (% of load)']).toBe(
      1,
    );
  });

  it('has the settings of the binding hour alone', () => {
    expect(new Set(sheets.Settings.map((row) => `${row.Scenario} ${row.Period}`))).toEqual(
      new Set(['windy evening']),
    );
    expect(sheets.Settings).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ Control: 'voltage', Element: '1', 'Set point (p.u.)': 1.03 }),
        expect.objectContaining({ Control: 'tap', Element: '4-7-2', 'Tap ratio (p.u.)': 0.98 }),
        expect.objectContaining({ Control: 'capacitor', Element: '6', 'Setting (Mvar)': 20 }),
      ]),
    );
  });

  it('states the assumptions', () => {
    expect(Object.fromEntries(sheets.Assumptions.map((row) => [row.Subject, row.Assumption]))).toMatchObject({
      Study: '+1',
      'Voltage in normal operation': '0.95 to 1.05 p.u. at 8 buses',
      Candidate: 'capacitor at bus 6: 8 per Mvar, up to 200 Mvar',
      'Input warning': 'a.csv: odd',
      Input: expect.stringMatching(/SHA-256 [\da-f]{64}$/),
    });
  });

  it('goes into the report with the binding cases, or alone if they cannot be written', async () => {
    const [, cases] = await planDownloads(stored.grid, stored, workbook);
    expect(Object.keys(unzipSync(cases.data))).toContain('case_windy_evening_1_2_1.raw');
    const notices: string[] = [];
    const alone = await planDownloads({ ...stored.grid, baseMva: 99 }, stored, workbook, (text) =>
      notices.push(text),
    );
    expect([alone.map(({ name }) => name), notices.length]).toEqual([['plan.xlsx'], 1]);
  });
});
