import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import yauzl from 'yauzl';
import { formOf, serve } from './support/server.js';

const hasEnded = ({ endedAt }) => endedAt;
/** The stand-in reports its process id as its phase. */
const pidOf = ({ progress }) => Number(progress?.phase ?? 0);
const expectGone = (pid: number) => expect(() => process.kill(pid, 0)).toThrow('ESRCH');

it('refuses a run when the queue is full, until one is cancelled', async () => {
  const { ask, send, submit, until } = await serve({ limits: { queueLength: 1 } });
  await until(await submit('hang'), pidOf);
  const waiting = await submit('a');
  const refused = await send(formOf([['study.yaml', 'b']]));
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '30']);
  expect(refused.body.message).toContain('limit of 1 runs');
  expect((await ask('POST', `/api/runs/${waiting}/cancel`)).body.state).toBe('cancelled');
  expect((await send(formOf([['study.yaml', 'b']]))).status).toBe(201);
  expect((await ask('POST', `/api/runs/${waiting}/resume`)).status).toBe(429);
});

it('deletes a run whose process ignores SIGTERM, ends its events, and starts the next', async () => {
  const { url, ask, submit, until, onDisk } = await serve();
  const [first, second] = [await submit('hang'), await submit('a')];
  const pid = pidOf(await until(first, pidOf));
  const events = await fetch(`${url}/api/runs/${first}/events`);
  expect((await ask('DELETE', `/api/runs/${first}`)).status).toBe(204);
  expectGone(pid);
  expect((await events.text()).match(/^event: .*/gm)).toEqual(['event: run', 'event: deleted']);
  expect((await ask('GET', `/api/runs/${first}`)).status).toBe(404);
  expect((await until(second, hasEnded)).state).toBe('done');
  expect((await ask('POST', `/api/runs/${second}/cancel`)).status).toBe(409);
  expect(onDisk().join()).not.toContain(first);
});

it('starts a killed process again, but not for ever', async () => {
  const { submit, until } = await serve();
  expect((await until(await submit('die once'), hasEnded)).outcome).toEqual({ status: 'secure', cost: 2 });
  expect((await until(await submit('die'), hasEnded)).faults[0].message).toContain('killed 3 times');
});

it('finishes a partial run with its cost, and still has it after a restart', async () => {
  const before = await serve();
  const id = await before.submit(JSON.stringify({ status: 'partial', cost: 80, exceptions: [{}, {}] }));
  const done = {
    state: 'done',
    files: ['plan.json'],
    outcome: { status: 'partial', cost: 80, exceptions: 2 },
  };
  expect(await before.until(id, hasEnded)).toMatchObject(done);
  await before.close();
  const { ask } = await serve({ dataDir: before.dataDir });
  expect((await ask('GET', '/api/runs')).body).toMatchObject([done]);
});

it('passes on the round and the outages that are still insecure', async () => {
  const { submit, until } = await serve();
  expect((await until(await submit('hang'), pidOf)).progress).toMatchObject({
    round: 3,
    cost: 12,
    insecureOutages: 56,
  });
});

it('keeps its own paths in the log', async () => {
  const { send, submit, until, dataDir, logged } = await serve();
  const refused = await until(await submit('refuse'), hasEnded);
  expect(refused).toMatchObject({
    state: 'failed',
    faults: [{ message: `cannot write runs/${refused.id}/input/x` }],
  });
  const bug = await until(await submit('bug'), hasEnded);
  const crash = await send(formOf([['study.yaml', 'crash at once']]));
  expect([bug.state, crash.status]).toEqual(['failed', 500]);
  for (const path of [dataDir, '/opt/var', 'stand-in'])
    expect(JSON.stringify([bug, crash.body])).not.toContain(path);
  expect(logged.join('')).toContain('/opt/var/main.js');
});

it('serves the result files and an archive, and no other file', async () => {
  const { url, ask, submit, until } = await serve();
  const { id } = await until(await submit('a'), hasEnded);
  expect((await ask('GET', `/api/runs/${id}/files/plan.json`)).body.status).toBe('secure');
  for (const path of [`${id}/files/starts`, `${id}/files/..%2Frun.json`, '..%2F/archive', '__proto__'])
    expect((await ask('GET', `/api/runs/${path}`)).status, path).toBe(404);
  const archive = await (await fetch(`${url}/api/runs/${id}/archive`)).arrayBuffer();
  const names = [];
  for await (const entry of (await yauzl.fromBufferPromise(Buffer.from(archive))).eachEntry())
    names.push(entry.fileName);
  expect(names).toEqual(['input/study.yaml', 'result/plan.json']);
});

it('stops its process on close, and goes on in the same order after it', async () => {
  const before = await serve();
  const ids = [await before.submit('hang'), await before.submit('a'), await before.submit('b')];
  const pid = pidOf(await before.until(ids[0], pidOf));
  await before.close();
  expectGone(pid);

  const folder = (...parts: string[]) => join(before.dataDir, 'runs', ...parts);
  writeFileSync(folder(ids[0], 'input/study.yaml'), 'go on');
  writeFileSync(folder(ids[1], 'run.json'), '{"num');
  for (const name of ['0123456789ab.tmp', 'notes.tmp']) mkdirSync(folder(name));
  const { ask, until, onDisk, logged } = await serve({ dataDir: before.dataDir });
  await until(ids[2], hasEnded);
  expect((await ask('GET', '/api/runs')).body).toMatchObject([
    { id: ids[2], number: 3, state: 'done' },
    { id: ids[0], number: 1, state: 'done' },
  ]);
  expect(logged.find((line) => line.includes('left out'))).toContain(ids[1]);
  expect(readFileSync(folder(ids[1], 'run.json'), 'utf8')).toBe('{"num');
  expect(onDisk().filter((path) => path.endsWith('.tmp'))).toEqual(['data/runs/notes.tmp']);
});

it('names the cause when the state of a run cannot be written', async () => {
  const { ask, dataDir, submit, until } = await serve();
  const [first, second] = [await submit('hang'), await submit('a')];
  await until(first, pidOf);
  const record = join(dataDir, 'runs', second, 'run.json');
  rmSync(record);
  mkdirSync(record);
  const message = 'The server cannot write to its data folder: a folder stands where a file is needed.';
  expect(await ask('POST', `/api/runs/${second}/cancel`)).toMatchObject({ status: 507, body: { message } });
  await ask('DELETE', `/api/runs/${first}`);
  expect((await until(second, hasEnded)).faults).toEqual([{ message }]);
});
