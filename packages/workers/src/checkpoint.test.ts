import { appendFileSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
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

it('matches each hash with its file, and lets the study have another name', async () => {
  const path = join(scratchFolder(), 'checkpoint.jsonl');
  const origin = (...files: string[]) => ({
    ...ORIGIN,
    inputs: files.map((text) => ({ file: text[0], sha256: text[1] })),
  });
  (await Checkpoint.open(path, origin('s0', 'a1', 'b2'))).close();
  await expect(resumed(path, origin('s0', 'a2', 'b1'))).rejects.toThrow('other inputs: a, b changed');
  expect((await resumed(path, origin('t0', 'b2', 'a1'))).resumedTasks).toBe(0);
});

it('blames a folder in its place, and a full disk', async () => {
  await expect(resumed(scratchFolder())).rejects.toThrow('cannot be written: a folder stands');
  if (!existsSync('/dev/full')) return;
  const checkpoint = Object.assign(await Checkpoint.open(await written(), ORIGIN), {
    descriptor: openSync('/dev/full', 'w'),
  });
  expect(() => checkpoint.put('key', RESULT)).toThrow(
    'checkpoint.jsonl: cannot be written: the disk is full',
  );
  checkpoint.close();
});
