import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineStudy } from '@var/model';
import { expect, it } from 'vitest';
import { findScarcity } from './find-scarcity.js';

const VALIDATION = fileURLToPath(new URL('../validation', import.meta.url));
const WAYS = { nlp: {}, linear: { limits: { voltageDeviation: 1 } } };

/** The decimals to which a figure must agree; any other is exact. */
const DECIMALS = { excess: 4, violation: 4, reserveUpMvar: 2, reserveDownMvar: 2 };
const asMatcher = (key: string, value: unknown) =>
  key in DECIMALS ? expect.closeTo(value as number, DECIMALS[key]) : value;

const cases = readdirSync(VALIDATION, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name }) => {
    const folder = `${VALIDATION}/${name}`;
    const files = Object.fromEntries(
      readdirSync(folder).map((file) => [file, readFileSync(`${folder}/${file}`, 'utf8')]),
    );
    const { expected, ways = Object.keys(WAYS) } = JSON.parse(files['answer.json'], asMatcher);
    return ways.map((way) => [name, way, files, expected]);
  });

it.each(cases)('gives the known answer for %s, by %s', async (_, way, files, expected) => {
  const source = await defineStudy({ version: 1, extends: 'study.yaml', ...WAYS[way] }, files);
  expect((await findScarcity(source, { workers: 1 })).scarcity).toMatchObject(expected);
});
