import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { faultsOf, ringFiles, ringFolder } from '../fixtures/ring.js';
import { defineStudy, dispatchAt, listControls, readPlanFiles, resolveStudy } from './index.js';

const numRuns = Number(process.env.FUZZ_RUNS ?? 250);
const pieces = [
  '',
  '\n',
  ',',
  ';',
  '"',
  ':',
  '- ',
  '[',
  '}',
  '&a ',
  '*a',
  '!!set ',
  '<<: ',
  '~',
  '-1',
  '0',
  '1e999',
  '.nan',
  '\xE9',
  '\0',
];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...pieces)), {
  minLength: 1,
  maxLength: 3,
});

function damaged(text, changes) {
  const change = (result, [at, length, piece]) =>
    result.slice(0, at % text.length) + piece + result.slice((at % text.length) + length);
  return Buffer.from(changes.reduce(change, text), 'latin1');
}

/** Anything but a usable study or an `InputError` that names a file fails the test. */
async function expectStudyOrFault(document, files) {
  const faults = await faultsOf(async () => {
    const study = resolveStudy(await defineStudy(document, files));
    expect(study.points.length).toBeGreaterThan(0);
    expect(dispatchAt(study, 0).some(Number.isNaN)).toBe(false);
    expect(listControls(study).every(({ min, max }) => min <= max)).toBe(true);
  });
  for (const fault of faults ? faults.split('\n') : [])
    expect(fault).toMatch(/^(study|\w+\.\w+)(:\d+)?: (?!.*undefined)/);
}

it('reads damaged study files, or says what is wrong', async () => {
  const names = fc.constantFrom(...Object.keys(ringFiles).filter((name) => name !== 'grid.m'));
  const property = fc.asyncProperty(names, edits, (name, changes) =>
    expectStudyOrFault(
      { extends: 'study.yaml' },
      { ...ringFiles, [name]: damaged(ringFiles[name], changes) },
    ),
  );
  await fc.assert(property, { seed: 3, numRuns });
});

it('reads a study with any value anywhere, or says what is wrong', async () => {
  const auto = { auto: { sites: 1, types: [{ type: 'reactor', costPerMvar: 1, maxMvar: 1 }] } };
  const whole = { ...parse(ringFiles['study.yaml']), ...parse(ringFiles['base.yaml']), extends: undefined };
  const documents = [
    whole,
    { ...whole, candidates: auto, contingencies: [{ name: 'a', branches: ['1-2'], generators: [2] }] },
  ];
  const places = (node) =>
    Object.entries(node).flatMap(([key, value]) => [
      [node, key],
      ...(value && typeof value === 'object' ? places(value) : []),
    ]);
  const values = fc.constantFrom(undefined, null, -1, 0, 2.5, '', 'x', true, [], {}, [null], [{}], { x: 1 });
  const property = fc.asyncProperty(
    fc.constantFrom(...documents),
    fc.array(fc.tuple(fc.nat(), values), { minLength: 1, maxLength: 3 }),
    (original, changes) => {
      const document = structuredClone(original);
      const all = places(document);
      for (const [at, value] of changes) Reflect.set(...all[at % all.length], value);
      return expectStudyOrFault(document, ringFiles);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 2 * numRuns });
});

it('reads damaged plan files, or says what is wrong', async () => {
  const [folder, names] = [scratchFolder(), ['plan.json', 'settings.csv']];
  const source = await defineStudy({ extends: 'study.yaml' }, ringFiles);
  const property = fc.asyncProperty(fc.constantFrom(...names), edits, async (target, changes) => {
    for (const name of names) {
      writeFileSync(
        join(folder, name),
        damaged(readFileSync(join(ringFolder, 'result', name), 'utf8'), name === target ? changes : []),
      );
    }
    await faultsOf(async () => {
      const { settings, sizes } = await readPlanFiles(folder, source);
      expect(
        [sizes, ...settings.map(({ normal }) => normal)].every((values) => values.every(Number.isFinite)),
      ).toBe(true);
    });
  });
  await fc.assert(property, { seed: 5, numRuns });
});
