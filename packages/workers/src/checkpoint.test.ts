import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, it } from 'vitest';
import { Checkpoint } from './checkpoint.js';

const ORIGIN = {
  inputs: [{ file: 'study.yaml', sha256: 'a'.repeat(64) }],
  options: { method: 'decomposed' },
};
const RESULT = { values: Float64Array.of(0.1, -0, 1e-300), strain: Infinity, states: [3] };

async function written() {
  const path = join(scratchFolder(), 'checkpoint.jsonl');
  const checkpoint = await Checkpoint.open(path, ORIGIN);
  for (const key of ['first', 'second']) checkpoint.put(key, RESULT);
  checkpoint.close();
  return path;
}

async function resumed(path, origin = ORIGIN) {
  const checkpoint = await Checkpoint.open(path, origin, { resume: true });
  checkpoint.close();
  return checkpoint;
}

it('gives back results to the bit, but none that is cut short or damaged', async () => {
  const path = await written();
  writeFileSync(path, readFileSync(path, 'utf8').replace('[3]', '[4]'));
  appendFileSync(path, 'third 123 {"val');
  const checkpoint = await resumed(path);
  expect(['first', 'second', 'third'].map((key) => checkpoint.get(key))).toEqual([
    undefined,
    RESULT,
    undefined,
  ]);
  expect(readFileSync(path, 'utf8')).not.toContain('third');
});

it.each([
  [{ inputs: [{ file: 'study.yaml', sha256: 'b'.repeat(64) }] }, /other inputs: study.yaml changed/],
  [{ options: { method: 'direct' } }, /another method: decomposed, not direct/],
])('refuses another origin, and leaves the file as it is', async (change, message) => {
  const path = await written();
  const before = readFileSync(path, 'utf8');
  await expect(resumed(path, { ...ORIGIN, ...change })).rejects.toThrow(message);
  expect(readFileSync(path, 'utf8')).toBe(before);
});

it('refuses a newer version', async () => {
  const path = await written();
  writeFileSync(path, readFileSync(path, 'utf8').replace('"version":1', '"version":2'));
  await expect(resumed(path)).rejects.toThrow(/version 2.*newer var/);
});
