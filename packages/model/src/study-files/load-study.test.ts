import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { faultsOf, ringFiles, ringFolder, ringSource, ringStudy } from '../../fixtures/ring.js';
import { resolveStudy } from '../stages/resolve.js';
import { defineStudy, loadStudy } from './load-study.js';

const fromText = (text, files = {}) =>
  defineStudy(`version: 1\nextends: base.yaml\n${text}`, { ...ringFiles, ...files });

function ringCopy() {
  const outside = scratchFolder();
  cpSync(ringFolder, join(outside, 'root'), { recursive: true });
  return { outside, root: join(outside, 'root') };
}

describe('a version-1 study', () => {
  it('opens, in p.u. and by index', async () => {
    const source = await loadStudy(join(ringFolder, 'study.yaml'));
    const study = resolveStudy(source);
    expect(source.warnings).toEqual([]);
    expect(study).toMatchObject({
      name: 'Ring, version 1',
      stage: 'windy',
      shunts: [{ bus: 2, min: 0, max: 0.1, initial: 0.1 }],
      taps: [{ branches: [5, 6], min: 0.95, max: 1.05 }],
      correctiveRange: { shunt: 0.05, tap: 0.01 },
      lossRatios: [expect.closeTo(0.02, 12)],
    });
    expect(study.candidates[0]).toEqual({
      type: 'capacitor',
      bus: 2,
      unitCost: 800,
      minSize: 0,
      maxSize: 1,
      step: 0.05,
      required: false,
    });
    expect(study.network.buses[2]).toMatchObject({ name: 'Town', shunt: { b: 0 } });
    expect(study.limits.contingencyVoltage.map(({ min }) => min)).toEqual([
      0.94, 0.94, 0.94, 0.94, 0.94, 0.95,
    ]);
    expect(study.limits.currentMax[0]).toBeCloseTo(2.75, 12);
    expect(study.states.map(({ name }) => name)).toEqual(['', '1-2-1', '2-3-1', '3-4-1', '4-1-1']);
    expect(study.points[3]).toEqual({
      scenario: 'gusty',
      period: '2',
      loadFactor: 0.9 * 1.02 ** 5,
      renewableP: [0.25],
      imposedP: [{ generator: 2, p: 0.12 }],
    });
  });

  it('has machines and converters only when limits are refined', async () => {
    const [constant, refined] = await Promise.all(
      ['constant', 'refined'].map((model) => ringStudy({ extends: 'study.yaml', capability: { model } })),
    );
    expect([constant.units[1].machine, constant.renewables[0].converter]).toEqual([undefined, undefined]);
    expect([refined.units[1].machine.reactance, refined.renewables[0].converter.x]).toEqual([1.2, 0.15]);
  });

  it('has the same hashes wherever it lies', async () => {
    const { inputs } = await loadStudy(join(ringCopy().root, 'study.yaml'));
    expect(inputs).toEqual((await loadStudy(join(ringFolder, 'study.yaml'))).inputs);
    expect(inputs.map(({ file }) => file).sort()).toEqual(Object.keys(ringFiles).sort());
  });

  it('takes each path from the file that names it', async () => {
    const files = Object.fromEntries(Object.entries(ringFiles).map(([name, text]) => [`ring/${name}`, text]));
    const document = { version: 1, extends: 'ring\\base.yaml', load: { profile: 'load.csv' }, periods: [1] };
    const { points } = resolveStudy(
      await defineStudy(document, { ...files, 'load.csv': 'period,factor\n1,0' }),
    );
    expect(points.map(({ loadFactor }) => loadFactor)).toEqual([0, 0]);
  });
});

describe('faults', () => {
  it('come all at once, each with its file, line and key', async () => {
    const text = `load: { profile: lode.csv }
candidates:
  - { bus: 9, type: capacitor, costPerMVar: 8, maxMvar: -1 }
  - { bus: 3, type: statcon, costPerMvar: 8, maxMvar: 1 }
contingences: all-lines
contingencies: [3-6-3, 1-3]`;
    const files = {
      'base.yaml': ringFiles['base.yaml'].replace('bus: 4', 'bus: 40'),
      'wind.csv': `${ringFiles['wind.csv']}calm,2,0.3`,
    };
    expect((await faultsOf(() => fromText(text, files))).split('\n')).toEqual([
      'study:3: load.profile: lode.csv: no such file; did you mean "load.csv"?',
      'study:5: candidates[0].costPerMVar: unknown key; did you mean "costPerMvar"?',
      'study:5: candidates[0].maxMvar: must be at least 0, but is -1',
      'study:5: candidates[0].bus: the grid has no bus 9',
      expect.stringMatching(
        /^study:6: candidates\[1\].type: must be capacitor or .*did you mean "statcom"\?$/,
      ),
      'study:7: contingences: unknown key; did you mean "contingencies"?',
      'study:8: contingencies[0]: the grid has no branch "3-6-3"; between these buses it has 3-6-1, 3-6-2',
      'study:8: contingencies[1]: branch 1-3 is not in service',
      'base.yaml:17: renewables[0].bus: the grid has no bus 40',
      'wind.csv:8: duplicate row: scenario "calm", period "2" is already on line 3',
    ]);
  });

  it.each([
    ['name: a\nname: b', 'study:4: the key "name" stands twice'],
    ['name: [a', 'study:3:'],
    ['load: { scale: }', 'load.scale: must be a number, but is empty'],
    ['load: { growth: 2 }', 'not kV or a percentage'],
    ['load: { scale: 0,9 }', 'write decimals with a point'],
    ['contingencies: all_lines', 'did you mean "all-lines"?'],
    ['contingencies: [{ name: x }]', 'needs branches, generators or both'],
    ['contingencies: [{ name: x, branchs: [1-2] }]', 'did you mean "branches"?'],
    ['controls: { mode: corrective }', 'controls.correctiveRange: is required'],
    [
      'controls: { taps: [{ branch: 3-6, min: 0.9, max: 0.95 }, { branch: 3-6-2, min: 1, max: 1.1 }] }',
      'share one ratio',
    ],
    ['controls: { shunts: [{ bus: 3, minMvar: 2, maxMvar: 1 }] }', 'minMvar (2) is above maxMvar (1)'],
    ['limits: { voltage: { min: 1.1 } }', 'no voltage lies between min 1.1 and max 1.05'],
    ['limits: { contingencyVoltage: { min: 1.1, max: 1.2 } }', 'no voltage in common'],
    ['network: { slackBus: 3 }', 'network.slackBus: bus 3 has no generator'],
    [
      'candidates: [{ bus: 3, type: svc, costPerMvar: 1, maxMvar: 9, stepMvar: 1 }]',
      'only capacitors and reactors have steps',
    ],
    [
      'candidates: [&a { bus: 3, type: svc, costPerMvar: 1, maxMvar: 9 }, { <<: *a }]',
      'the svc at bus 3 is listed twice',
    ],
    ['candidates: { auto: { sites: 2 } }', 'candidates.auto.types: is required'],
    ['transition: [{ name: a, add: [wnd] }]', 'did you mean "wind"?'],
    ['scenarios: [clam]', 'wind.csv has no scenario "clam"'],
    ['__proto__: { name: x }', '__proto__: unknown key'],
  ])('of %s', async (text, fault) => {
    const faults = await faultsOf(() => fromText(text));
    expect(faults).toContain(fault);
    expect(faults).not.toContain('\n');
  });

  it('refuses a newer version for that alone, and a loop of extends', async () => {
    expect(await faultsOf(() => defineStudy('version: 2\nstorage: []', {}))).toMatch(
      /^study:1: version: this study is of version 2.*newer release$/,
    );
    expect(await faultsOf(() => fromText('', { 'base.yaml': 'extends: study.yaml' }))).toContain(
      'extend each other',
    );
  });

  it('keeps labels as typed, and takes yes and no', async () => {
    const files = { 'wind.csv': 'period,1.1,1.10\n1,0,1\n2,0,1\n3,0,1' };
    const study = resolveStudy(
      await fromText('scenarios: [1.10]\nlimits: { slackPower: { enforce: no } }', files),
    );
    expect([study.points[0].renewableP, study.limits.enforceSlackPower]).toEqual([[0.4], false]);
  });
});

describe('profiles', () => {
  it('may be wide, or respell a whole number', async () => {
    const wide = 'Hour;calm;gusty;Remarks\n1,0;0,1;0,9;checked\n2,0;0,05;0,625\n3,0;0;1';
    expect(await ringStudy({}, { 'wind.csv': wide })).toEqual(await ringStudy());
  });

  it('may spell dates differently from each other', async () => {
    const files = {
      'load.csv': 'period,factor\n2024-01-02T00:00,1\n2024-01-02T01:00,1',
      'wind.csv': 'time,a\n1/2/2024 1:00,1\n1/2/2024 0:00,0',
    };
    expect(
      (await ringStudy({ dispatch: null }, files)).points.map(({ renewableP }) => renewableP[0]),
    ).toEqual([0, 0.4]);
  });

  it.each([
    ['wind.csv', 'gusty,2,0.625\n', '', 'wind.csv: period "2" of scenario "gusty" is missing'],
    ['load.csv', '2,1\n', '', 'load.csv: period "2" is missing, though wind.csv has it'],
    ['load.csv', '3,', '2,', 'load.csv:4: duplicate row: period "2" is already on line 3'],
    [
      'load.csv',
      '0.75',
      '75',
      'load.csv:2: a factor of 75 is too large, since 1 is the full value: these look like percentages',
    ],
    ['wind.csv', '0.9', '900', 'look like MW'],
    ['wind.csv', '0.9', '-0.9', 'wind.csv:5: the factor -0.9 is negative'],
    ['wind.csv', 'factor', 'value', 'no column "factor"'],
    ['dispatch.csv', '3,5', '2,5', 'dispatch.csv:4: duplicate row'],
    [
      'dispatch.csv',
      '3,5',
      '3,2-3',
      'dispatch.csv:4: the grid has no generator "2-3"; at this bus it has 2-1, 2-2',
    ],
    ['dispatch.csv', /^(?=\d)/gm, 'h', 'has rows for 3 periods that the profiles lack'],
    ['dispatch.csv', '3,5', '#REF!,5', 'has rows for 1 period that the profiles lack'],
    ['names.csv', '3,', '33,', 'names.csv:3: the grid has no bus 33'],
  ])('names the cause when %s has %j changed to %j', async (file, from, to, fault) => {
    expect(await faultsOf(() => ringSource({}, { [file]: ringFiles[file].replace(from, to) }))).toContain(
      fault,
    );
  });
});

describe('with a root', () => {
  it.each([
    'extends: ../other/base.yaml',
    'extends: link/base.yaml',
    'extends: base.yaml\nload: { profile: OUTSIDE/load.csv }',
    'extends: base.yaml\nnetwork: { file: linked.m }',
  ])('does not leave it through %j', async (text) => {
    const { outside, root } = ringCopy();
    const other = join(outside, 'other');
    cpSync(ringFolder, other, { recursive: true });
    symlinkSync(other, join(root, 'link'));
    symlinkSync(join(other, 'grid.m'), join(root, 'linked.m'));
    writeFileSync(join(root, 'new.yaml'), text.replace('OUTSIDE', other));
    expect(await faultsOf(() => loadStudy(join(root, 'new.yaml')))).toBe('');
    expect(await faultsOf(() => loadStudy(join(root, 'new.yaml'), { root }))).toMatch(
      /^new.yaml:\d: .*lies outside/,
    );
  });

  it('reads all that is inside', async () => {
    const { root } = ringCopy();
    mkdirSync(join(root, '..sub'));
    writeFileSync(join(root, '..sub', 'new.yaml'), 'extends: ../base.yaml');
    expect((await loadStudy(join(root, '..sub', 'new.yaml'), { root })).name).toBe('Ring');
  });
});
