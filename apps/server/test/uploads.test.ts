import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join, resolve, sep } from 'node:path';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { gridsAmong } from '../src/uploads/choose-grid.js';
import { chooseStudy } from '../src/uploads/choose-study.js';
import { innerPath } from '../src/uploads/inbox.js';
import { formOf, serve, zipOf } from './support/server.js';

const EMPTY = ['data', 'data/runs', 'data/server.json'];
const limits = { uploadBytes: 20_000, unpackedBytes: 100_000, files: 5 };
const STUDY: [string, string] = ['study.yaml', 'a'];
const named = (...names: string[]) => names.map((name): [string, string] => [name, 'text']);
const SIX = named('1', '2', '3', '4', '5', '6');
const FORM_TYPE = 'multipart/form-data; boundary=x';
const HALF_A_FORM = '--x\r\ncontent-disposition: form-data; name="f"; filename="a"\r\n\r\nhalf';
const blanks = (bytes: number) => ' '.repeat(bytes);

it.each<[string, () => BodyInit | Promise<BodyInit>, number, string]>([
  ['a path that climbs', () => formOf([STUDY, ['../../../x.csv', '']]), 400, 'outside the folder'],
  ['an absolute path', () => formOf([STUDY, ['/x.csv', '']]), 400, 'outside the folder'],
  ['a drive', () => formOf([STUDY, ['C:/x.csv', '']]), 400, 'outside the folder'],
  ['a name twice', () => formOf([STUDY, STUDY]), 400, 'same name'],
  ['a file as a folder', () => formOf(named('a', 'a/b/c')), 400, 'same name'],
  ['a long path', () => formOf(named('x'.repeat(300))), 400, 'more than 240 bytes'],
  ['an entry that climbs', () => zipOf(named('up/up/up/x'), ['up/', '../']), 400, 'outside the folder'],
  ['one with backslashes', () => zipOf(named('up/up/up/x'), ['up/', '..\\']), 400, 'outside the folder'],
  ['an entry with a NUL', () => zipOf(named('a-nul'), ['-nul', '\0nul']), 400, 'not every system'],
  ['a link', () => zipOf([STUDY, ['grid.m', '../../..', { mode: 0o120777 }]]), 400, 'is a link'],
  [
    'a changed digit',
    () => zipOf([['a', '1.0500', { compress: false }]], ['1.0500', '1.9500']),
    400,
    'damaged',
  ],
  [
    'half a zip',
    async () => (await zipOf([STUDY])).slice(0, 60, 'application/zip'),
    400,
    'zip file cannot be read',
  ],
  ['a broken form', () => new Blob(['--x\r\nbroken'], { type: FORM_TYPE }), 400, 'cannot be read'],
  ['a form without its end', () => new Blob([HALF_A_FORM], { type: FORM_TYPE }), 400, 'cannot be read'],
  ['a large upload', () => formOf([['a', blanks(5_000_000)]]), 413, 'limit of 20000 bytes'],
  [
    'a zip that swells',
    () =>
      zipOf([
        ['a', blanks(60_000)],
        ['b', blanks(60_000)],
      ]),
    413,
    'Unpacked, the upload',
  ],
  ['many files', () => formOf(SIX), 413, 'limit of 5 files'],
  ['many entries', () => zipOf(SIX), 413, 'limit of 5 files'],
  ['another type', () => new Blob(['{}'], { type: 'application/json' }), 415, 'multipart/form-data'],
  ['no study', () => formOf(named('grid.m')), 422, 'None of the files is a study'],
  [
    'a study from elsewhere',
    () => formOf([STUDY], { study: '../../../server.json' }),
    422,
    'not among the files',
  ],
  ['an unknown option', () => formOf([STUDY], { out: 'x' }), 400, 'Unrecognized key'],
  ['a flag as the method', () => formOf([STUDY], { method: '--help' }), 400, 'decomposed'],
  ['a stage for scarcity', () => formOf([STUDY], { kind: 'scarcity', stage: 'a' }), 400, 'only to a plan'],
])('refuses %s, and keeps nothing of it', async (_, body, status, cause) => {
  const { send, onDisk, dataDir } = await serve({ limits });
  const answer = await send(await body());
  expect([answer.status, JSON.stringify(answer.body)]).toEqual([status, expect.stringContaining(cause)]);
  expect(JSON.stringify(answer.body)).not.toContain(dataDir);
  expect(onDisk()).toEqual(EMPTY);
});

it.each([
  [
    'form',
    () =>
      formOf([
        ['a', blanks(15_000)],
        ['b', blanks(5_000_000)],
      ]),
  ],
  ['zip', () => zipOf([['a', blanks(5_000_000), { compress: false }]])],
])('counts the bytes of a %s that does not state its length', async (_, body) => {
  const { ask, onDisk } = await serve({ limits });
  const { headers, body: stream } = new Response(await body());
  const answer = await ask('POST', '/api/runs', { headers, body: stream, duplex: 'half' });
  expect([answer.status, answer.body.message]).toEqual([
    413,
    'The upload is larger than the limit of 20000 bytes.',
  ]);
  expect(onDisk()).toEqual(EMPTY);
});

it.each([
  [FORM_TYPE, HALF_A_FORM, 'input/a'],
  ['application/zip', 'PK', 'input.zip'],
])('gives back the place of a sender of %s who hangs up', async (type, start, written) => {
  const { url, send, onDisk } = await serve({ limits: { queueLength: 1 } });
  const upload = request(`${url}/api/runs`, { method: 'POST', headers: { 'content-type': type } });
  upload.on('error', () => {}).write(start);
  await vi.waitUntil(() => onDisk().some((path) => path.endsWith(written)), 60_000);
  expect((await send(formOf([STUDY]))).status).toBe(429);
  upload.destroy();
  await vi.waitUntil(async () => (await send(formOf([STUDY]), '/api/checks')).status === 200, 60_000);
  expect(onDisk()).toEqual(EMPTY);
});

it('offers the folder of a model and its boundary as a grid', () => {
  expect(gridsAmong(['a/model.zip', 'a/boundary.zip', 'b/whole.zip'])).toEqual([
    'a',
    'a/boundary.zip',
    'a/model.zip',
    'b/whole.zip',
  ]);
});

it('keeps the zip of a CGMES model whole, since the study names it', async () => {
  const { send, dataDir } = await serve();
  const model = await zipOf(named('grid_EQ.xml', 'boundary.zip', 'readme.txt'));
  const { body: run } = await send(formOf([STUDY, ['grids/model.zip', model]]));
  const kept = readFileSync(join(dataDir, 'runs', run.id, 'input/grids/model.zip'));
  expect(kept).toEqual(Buffer.from(await model.arrayBuffer()));
});

it('keeps folders and names, from a form, a zip, or a zip in a form', async () => {
  const { send, dataDir } = await serve();
  const files: [string, string][] = [
    ['Tromsø/study.yaml', 'a'],
    ['grids/网.m', 'grid'],
    ['empty', ''],
  ];
  for (const body of [formOf(files), await zipOf(files), formOf([['all.ZIP', await zipOf(files)]])]) {
    const { status, headers, body: run } = await send(body, '/api/runs?method=direct');
    expect([status, headers.get('location')]).toEqual([201, `/api/runs/${run.id}`]);
    expect(run.options).toEqual({ study: 'Tromsø/study.yaml', kind: 'plan', method: 'direct' });
    for (const [path, text] of files)
      expect(readFileSync(join(dataDir, 'runs', run.id, 'input', path), 'utf8')).toBe(text);
  }
});

it('no name that is accepted leads out of the folder', () => {
  const names = fc
    .array(fc.constantFrom('..', '.', '/', '\\', 'a', 'C:', ' ', '\0'))
    .map((parts) => parts.join(''));
  let accepted = 0;
  fc.assert(
    fc.property(names, (name) => {
      let path: string;
      try {
        path = innerPath(name);
      } catch (error) {
        return error.statusCode === 400;
      }
      accepted++;
      return resolve('/run', path).startsWith(resolve('/run') + sep);
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(accepted).toBeGreaterThan(20);
});

it.each([
  [['a.yml', 'grid.m'], 'a.yml'],
  [['base.yaml', 'x/study.yaml'], 'x/study.yaml'],
  [['a.json', 'out/plan.json', '__MACOSX/._a.json'], 'a.json'],
  [['plan.json'], 'plan.json'],
  [['a.yaml', 'b.yaml'], undefined],
  [['a/study.yaml', 'b/study.yaml'], undefined],
])('among %j the study is %s', (paths, study) => {
  expect(chooseStudy(paths).study).toBe(study);
});
