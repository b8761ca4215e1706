import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGrid } from '@var/grid';
import { scratchFolder, twoTowns } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { elementIdentity } from '../element-names.js';
import { branchLabel, busLabel } from '../plan.js';
import { nameControls } from '../plan-files/setting-names.js';
import { resolveStudy } from '../stages/resolve.js';
import { starterStudy } from '../starter/starter-study.js';
import { defineStudy, loadStudy } from './load-study.js';

const model = twoTowns()
  .bus('Low', 110)
  .bus('7', 20)
  .transformer('T1', {
    South: { ratedU: 400, x: 80 },
    Low: { ratedU: 110, x: 1 },
    ' 7': { ratedU: 20, x: 0.1 },
  })
  .set('T1.3', { 'TP:@TopologicalNode': '7' })
  .add('RatioTapChanger', 'Tap', {
    '@TransformerEnd': 'T1.end1',
    lowStep: -4,
    highStep: 4,
    neutralStep: 0,
    stepVoltageIncrement: 2,
  })
  .equipment('LinearShuntCompensator', 'Bank', ['South'], {
    bPerSection: 1e-4,
    maximumSections: 3,
    'SSH:sections': 1,
  })
  .equipment('SynchronousMachine', 'Mill', ['7'], { name: 'East line', minQ: -9, maxQ: 9, 'SSH:p': -5 })
  .regulate('Mill', 'Mill.1', 20);
const files = Object.fromEntries(Object.entries(model.files()).map(([name, text]) => [`grid/${name}`, text]));
const define = (keys, network = {}) =>
  defineStudy({ version: 1, network: { file: 'grid', ...network }, ...keys }, files);
const capacitorAt = (bus) => ({ bus, type: 'capacitor', costPerMvar: 1, maxMvar: 10 });

function onDisk(): string {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'grid'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

describe('a study of a CGMES model', () => {
  it('takes names, mRIDs and numbers', async () => {
    const { buses } = (await define({})).content.network;
    const references = ['south', '_id-Low', 7, buses.find(({ name }) => name === 'North')?.id];
    const contingencies = [
      'West line',
      'T1',
      { branches: ['urn:uuid:id-East line'], generators: ['id-Plant'] },
    ];
    const { content } = await define(
      { candidates: references.map(capacitorAt), contingencies },
      { slackBus: '7' },
    );
    expect(content.candidates.map(({ bus }) => buses[bus].name)).toEqual(['South', 'Low', '7', 'North']);
    expect(content.network.buses.find(({ type }) => type === 'slack')?.name).toBe('7');
    expect(content.outages.map(({ name, branches }) => [name, branches.length])).toEqual([
      ['West line', 1],
      ['T1', 3],
      ['East line + Plant', 1],
    ]);
  });

  it.each([
    [{ candidates: [capacitorAt('Sooth')] }, 'no bus "Sooth"; did you mean "South"?'],
    [{ candidates: ['South', 'id-South'].map(capacitorAt) }, 'the capacitor at bus South is listed twice'],
    [{ contingencies: ['Wst line'] }, 'no branch "Wst line"; did you mean "West line"?'],
    [
      { contingencies: [{ generators: ['Reactor 5'] }] },
      'no generator "Reactor 5"; give its name or its mRID',
    ],
  ])('refuses %j', async (keys, message) => {
    await expect(define(keys)).rejects.toThrow(message);
  });

  it('starts with the model’s shunts and taps, and names all as the operator does', async () => {
    const text = starterStudy((await readGrid(join(onDisk(), 'grid'))).grid, 'grid');
    expect(text).toContain('{ bus: "South", minMvar: 0, maxMvar: 48, stepMvar: ');
    expect(text).toContain('{ branch: "T1 winding 1", min: 0.92, max: 1.08, step: ');
    const study = resolveStudy(await defineStudy(text, files));
    const { network, states } = study;
    expect(states.map(({ name }) => name)).toEqual([
      '',
      'East line',
      'West line',
      'generator East line',
      'Plant',
    ]);
    const elements = nameControls(study, new Float64Array()).flatMap((control) => control.elements);
    expect(elements).toEqual(['7', 'North', 'South', 'T1 winding 1']);
    const [{ id }] = network.branches;
    expect([id, 'East line'].map((one) => branchLabel(network, one))).toEqual(
      Array(2).fill('East line (North to South)'),
    );
    expect(busLabel(network.buses[1])).toBe('Low');
    expect(elementIdentity(network, id)).toEqual({ elementName: 'East line', elementMrid: 'id-East line' });
  });

  it('hashes each file of its folder, and keeps within its root', async () => {
    const folder = onDisk();
    const study = join(folder, 'study.yaml');
    writeFileSync(study, '{ version: 1, network: { file: grid/ } }');
    const { inputs } = await loadStudy(study, { root: folder });
    expect(inputs.map(({ file }) => file)).toEqual(['study.yaml', ...Object.keys(files).sort()]);
    symlinkSync(join(onDisk(), 'grid/SV.xml'), join(folder, 'grid/linked.xml'));
    await expect(loadStudy(study, { root: folder })).rejects.toThrow('linked.xml: lies outside the folder');
  });
});
