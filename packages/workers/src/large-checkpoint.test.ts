import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';
import { expect, it } from 'vitest';
import { Checkpoint } from './checkpoint.js';
import { SETTINGS } from './settings.js';

const ORIGIN = { inputs: [{ file: 'étude.yaml', sha256: 'a'.repeat(64) }], options: {} };

async function written(results: string[]) {
  const path = join(scratchFolder(), 'checkpoint.jsonl');
  const checkpoint = await Checkpoint.open(path, ORIGIN);
  for (const [k, result] of results.entries()) checkpoint.put(`key${k}`, result);
  checkpoint.close();
  return path;
}

it('resumes from lines that span pieces of the file, and from one longer than a piece', async () => {
  const results = [0.1, 0.3, 0.3, 1.6, 0, 0.4].map((share) =>
    'é '.repeat(share * SETTINGS.checkpoint.pieceBytes),
  );
  const path = await written(results);
  appendFileSync(path, 'damaged\n\ncut short');
  const first = await Checkpoint.open(path, ORIGIN, { resume: true });
  first.put('later', 7);
  first.close();
  const second = await Checkpoint.open(path, ORIGIN, { resume: true });
  expect([second.resumedTasks, second.get('later')]).toEqual([7, 7]);
  expect(results.map((result, k) => second.get(`key${k}`) === result)).not.toContain(false);
  second.close();
});

it('holds no result in memory, and gives none that has changed or gone since', async () => {
  const path = await written(['tea', 'cake']);
  const checkpoint = await Checkpoint.open(path, ORIGIN, { resume: true });
  writeFileSync(path, readFileSync(path, 'utf8').replace('"tea"', '"sea"'));
  expect([checkpoint.get('key0'), checkpoint.get('key1')]).toEqual([undefined, 'cake']);
  checkpoint.close();
  rmSync(path);
  expect(checkpoint.get('key1')).toBeUndefined();
});

it.each([[[]], [['tea']]])('leaves a whole file with the results %j as it is', async (results) => {
  const path = await written(results);
  const before = readFileSync(path, 'utf8');
  (await Checkpoint.open(path, ORIGIN, { resume: true })).close();
  expect(readFileSync(path, 'utf8')).toBe(before);
});
