import { expect, it } from 'vitest';
import { serve } from './support/server.js';

const hasEnded = ({ endedAt }) => endedAt;
const isComputing = ({ progress }) => progress;

it('computes as many runs at once as it may, and starts the next when one ends', async () => {
  const { ask, submit, until } = await serve({ maxRuns: 2 });
  const ids = [await submit('hang'), await submit('hang'), await submit('a')];
  await Promise.all(ids.slice(0, 2).map((id) => until(id, isComputing)));
  const states = async () => (await ask('GET', '/api/runs')).body.map(({ state }) => state).reverse();
  expect(await states()).toEqual(['running', 'running', 'queued']);
  await ask('POST', `/api/runs/${ids[1]}/cancel`);
  await until(ids[2], hasEnded);
  expect(await states()).toEqual(['running', 'cancelled', 'done']);
});

it('stops a run at the time limit, and resumes it', async () => {
  const before = await serve({ limits: { runSeconds: 0.3 } });
  const id = await before.submit('hang');
  expect(await before.until(id, hasEnded)).toMatchObject({
    state: 'failed',
    stoppedBy: 'time',
    faults: [{ message: expect.stringMatching(/time limit of 0.3 s\. Resume goes on/) }],
  });
  const { body } = await before.ask('POST', `/api/runs/${id}/resume`);
  expect([body.state, body.stoppedBy, body.faults]).toEqual(['queued', undefined, []]);
});

it('stops a run whose files pass the limit, and a server with a higher one finishes it', async () => {
  const before = await serve({ limits: { runBytes: 4000 } });
  const id = await before.submit('fill once');
  const stopped = await before.until(id, hasEnded);
  expect([stopped.stoppedBy, stopped.faults[0].message]).toEqual([
    'disk',
    expect.stringContaining('4000 bytes'),
  ]);
  await before.close();
  const { ask, until } = await serve({ dataDir: before.dataDir, limits: { runBytes: 6000 } });
  await ask('POST', `/api/runs/${id}/resume`);
  expect(await until(id, hasEnded)).toMatchObject({ state: 'done', outcome: { cost: 2 } });
});

it("keeps the queue's URL off the command line, and shows every notice but the hints", async () => {
  // The stand-in only prints the URL.
  const queueUrl = 'redis://:sesame@queue.invalid';
  const { submit, until } = await serve({ queueUrl });
  const { notices } = await until(await submit('tell'), hasEnded);
  expect(notices).toEqual(['Stopped workers --resume nothing.', expect.any(String)]);
  const { args, queue } = JSON.parse(notices[1]);
  expect([args.join().includes('sesame'), queue]).toEqual([false, queueUrl]);
});
