import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readJson, run } from './support/program.js';
import { ringFolder } from './support/ring.js';

it('sweeps a margin, warns of a thin one, and analyses a plan of the sweep', async () => {
  const band = { min: 0.5, max: 1.2 };
  const study = { limits: { voltage: band, contingencyVoltage: band }, load: { scale: 1.6 } };
  const folder = ringFolder({ study });
  const swept = await run(folder, 'plan study.json --out out --workers 1 --sweep limits.loadMargin=0.01,0.1');
  expect(swept.status, swept.stderr).toBe(0);
  const { rows } = readJson(folder, 'out/sweep.json');
  expect(rows.map(({ margin }) => margin)).toEqual([expect.closeTo(0.01, 2), expect.closeTo(0.1, 2)]);
  const reportOf = (row: number) =>
    readFileSync(join(folder, 'out', rows[row].folder, 'report.html'), 'utf8');
  expect([0, 1].map((row) => reportOf(row).includes('Raise limits.loadMargin'))).toEqual([true, false]);

  const plan = `out/${rows[0].folder}`;
  const short = await run(
    folder,
    `stability study.json ${plan} --out ${plan} --workers 1 --set limits.loadMargin=0.1`,
  );
  expect([short.status, short.stdout]).toEqual([1, expect.stringContaining('SHORT of the 10.00 %')]);
  expect(readdirSync(join(folder, plan))).toEqual(expect.arrayContaining(['margins.csv', 'stability.html']));
  expect(reportOf(0)).toContain('Reactive-power plan');
});
