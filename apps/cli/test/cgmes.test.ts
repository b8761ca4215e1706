import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, scratchFolder, sharedPath } from '@var/testing';
import { expect, it } from 'vitest';
import { readJson, run } from './support/program.js';

const model = (name: string) => sharedPath(`grids/cgmes/${name}.zip`);

describeWith(['shared'], 'ENTSO-E’s test models', () => {
  async function solve(name: string, flags = '') {
    const { stdout, stderr } = await run('.', `powerflow ${model(name)} --controls --json ${flags}`);
    const { buses, storedSolution } = JSON.parse(stdout);
    return {
      buses,
      stderr,
      gap: Math.abs(storedSolution.magnitude.solved - storedSolution.magnitude.stored),
    };
  }

  it.each([
    ['microgrid-2.4', 17, '--no-q-limits'],
    ['microgrid-3.0', 16, ''],
    ['minigrid-node-breaker-2.4', 13, ''],
    ['smallgrid-2.4', 118, ''],
  ])('%s gives back the voltages of SV', async (name, count, flags) => {
    const { buses, gap } = await solve(name, flags);
    expect(gap).toBeLessThan(1e-3);
    expect(buses.filter(({ mrid, baseKv }) => mrid && baseKv >= 0)).toHaveLength(count);
  });

  it('microgrid-2.4 was solved with two units past their limits, and the power flow says so', async () => {
    expect((await solve('microgrid-2.4')).stderr).toMatch(
      /most at bus N1230822413.*past their.*: NL-G2, NL-G3/s,
    );
  });

  it('smallgrid-2.4 is planned and verified under its own names, on a map', async () => {
    const folder = scratchFolder();
    for (const line of [
      `init ${model('smallgrid-2.4')}`,
      'plan study.yaml --out out --workers 1',
      'verify study.yaml out --workers 1',
    ])
      expect((await run(folder, line)).status).toBe(0);
    const { assets, binding } = readJson(folder, 'out/plan.json');
    const [{ type, busName, busMrid }] = assets;
    const [name, mrid] = [expect.stringMatching(/^[A-Z]/), expect.stringMatching(/^[\da-f-]{36}$/)];
    expect([busName, busMrid]).toEqual([name, mrid]);
    expect(binding).toContainEqual(expect.objectContaining({ elementName: name, elementMrid: mrid }));
    expect(readFileSync(join(folder, 'out/settings.csv'), 'utf8')).toContain(`,${type},${busName},`);
    expect(readFileSync(join(folder, 'out/report.html'), 'utf8')).toContain('with north at the top');
  });
});
