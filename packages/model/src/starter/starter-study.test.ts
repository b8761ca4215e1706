import { readFileSync } from 'node:fs';
import { describeWith, sharedPath } from '@var/testing';
import { expect, it } from 'vitest';
import { ringFiles } from '../../fixtures/ring.js';
import { defineStudy, parseGrid, resolveStudy, starterStudy } from '../index.js';

async function start(gridText, path = 'grid.m', edit = (text) => text) {
  const text = starterStudy(parseGrid(gridText, path).grid, path);
  return resolveStudy(await defineStudy(edit(text), { ...ringFiles, [path]: gridText }));
}

it("has the grid's shunts, taps and lines, whatever the file is called", async () => {
  const study = await start(ringFiles['grid.m'], 'my grids/a: #1.m');
  expect(study).toMatchObject({
    name: 'a: #1',
    shunts: [{ bus: 2, min: 0, max: 0.1 }],
    taps: [{ branches: [5, 6], min: 0.9, max: 1.1 }],
    autoCandidates: { sites: 3 },
  });
  expect(study.states).toHaveLength(9);
});

it('still runs with every commented setting switched on', async () => {
  const switchOn = (text) => text.replace(/^( *)# (?=[a-z]\w*:| {2}- )/gm, '$1');
  const study = await start(ringFiles['grid.m'], 'grid.m', switchOn);
  expect([study.points.length, study.units.length, study.limits.normalVoltage[5].min]).toEqual([6, 3, 0.85]);
});

it('gives a voltage band where the file has none, and leaves unequal parallel ratios fixed', async () => {
  const study = await start(ringFiles['grid.m'].replaceAll('1.05 0.95', '0 0').replace('0.98', '0.97'));
  expect([study.limits.normalVoltage[0], study.taps]).toEqual([{ min: 0.9, max: 1.1 }, []]);
});

describeWith(['shared'], 'public grids', () => {
  it.each([
    ['case33bw.m', 1],
    ['case1888rte.m', 1610],
    ['psse/go2_617.raw', 701],
    ['psse/pm_three_winding_test.raw', 12],
  ])('%s starts with %i states', async (path, states) => {
    expect((await start(readFileSync(sharedPath('grids', path), 'latin1'), path)).states).toHaveLength(
      states,
    );
  });
});
