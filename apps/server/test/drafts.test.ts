import { expect, it } from 'vitest';
import { formOf, serve, zipOf } from './support/server.js';

it('writes a starter study for the grid among the files, or says why not', async () => {
  const { send, onDisk } = await serve();
  const before = onDisk();
  const files: [string, string][] = [
    ['a.m', ''],
    ['contab_a.m', ''],
    ['b.raw', 'bad grid'],
    ['model/EQ.xml', ''],
  ];
  expect((await send(formOf(files), '/api/checks')).body.grids).toEqual(['a.m', 'b.raw', 'model']);
  const starter = (grid: string) => send(formOf(files, { grid }), '/api/starters');
  expect((await starter('a.m')).body).toEqual({ study: 'study.yaml', text: 'for ./a.m' });
  expect(await starter('b.raw')).toMatchObject({ status: 422, body: { faults: [{ line: 3 }] } });
  expect((await starter('../a.m')).status).toBe(422);
  expect(onDisk()).toEqual(before);
});

it('runs an edited study in place of the one in a zip, and gives its inputs back', async () => {
  const { url, ask, send, until } = await serve();
  const form = formOf(
    [
      [
        'all.zip',
        await zipOf([
          ['in/study.yaml', 'old'],
          ['in/load.csv', '1'],
        ]),
      ],
    ],
    { kind: 'assess' },
  );
  expect((await send(form, '/api/checks')).body.text).toBe('old');
  form.append('edited', new Blob(['new']), 'in/study.yaml');
  const { id } = (await send(form)).body;
  expect(await until(id, ({ endedAt }) => endedAt)).toMatchObject({
    files: ['assess.json'],
    outcome: { status: 'insecure' },
  });
  expect((await ask('GET', `/api/runs/${id}/inputs`)).body).toEqual(['in/load.csv', 'in/study.yaml']);
  const input = (path: string) => fetch(`${url}/api/runs/${id}/input?path=${path}`);
  expect(await (await input('in/study.yaml')).text()).toBe('new');
  expect((await input('../run.json')).status).toBe(404);
  expect((await ask('GET', `/api/runs/${id}/workbook`)).status).toBe(409);
});

it("finds the margins under a finished plan, but under no folder that is not the run's", async () => {
  const { ask, send, submit, until } = await serve();
  const { id } = await until(await submit('with settings'), ({ endedAt }) => endedAt);
  const { body } = await ask('POST', `/api/runs/${id}/stability`);
  expect((await until(body.id, ({ endedAt }) => endedAt)).outcome).toEqual({
    status: 'margins-found',
    margin: 0.01,
  });
  const outside = formOf([['study.yaml', '']], { kind: 'stability', plan: `../../${id}/result` });
  expect((await send(outside)).status).toBe(400);
});
