import { describeWith } from '@var/testing';
import { expect, it } from 'vitest';
import { startCluster, until } from '../fixtures/cluster.js';
import { echoes, runnerContract } from '../fixtures/runner-contract.js';

describeWith(['redis'], 'a runner on a queue', () => {
  runnerContract(async (context) => {
    const cluster = await startCluster();
    await cluster.serve({ workers: 2 }).ready();
    return cluster.open({ context });
  });

  it('sends the context once to each worker and tasks in batches, and leaves no keys', async () => {
    const cluster = await startCluster();
    await Promise.all([cluster.serve().ready(), cluster.serve().ready()]);
    const context = new Float64Array(500_000);
    const runner = await cluster.open({ context });
    for (let i = 0; i < 3; i++) expect(await runner.run(echoes(1000))).toHaveLength(1000);
    const info = await cluster.command('INFO', 'stats', 'commandstats');
    const sentBytes = Number(/total_net_output_bytes:(\d+)/.exec(info)[1]);
    expect(Math.floor(sentBytes / context.byteLength)).toBe(2);
    expect(Number(/cmdstat_rpush:calls=(\d+)/.exec(info)[1])).toBeLessThan(600);
    await runner.close();
    expect(await cluster.command('KEYS', '*')).toEqual([]);
  });

  it('frees the threads of an aborted run, and leaves no keys after closing in mid-task', async () => {
    const cluster = await startCluster();
    cluster.serve();
    const runner = await cluster.open();
    const endless = Array(5).fill({ log: cluster.log, spin: true });
    const stop = new AbortController();
    const aborted = expect(runner.run(endless, { signal: stop.signal })).rejects.toThrow('aborted');
    await until(() => cluster.logged('task').length === 1);
    stop.abort();
    await aborted;
    expect(await runner.run(echoes(2))).toEqual([0, 1]);
    const closed = expect(runner.run(endless)).rejects.toThrow('closed');
    await until(() => cluster.logged('task').length === 2);
    await runner.close();
    await closed;
    expect(await cluster.command('KEYS', '*')).toEqual([]);
  });

  it('shares workers with other runners, and they use only their own module', async () => {
    const cluster = await startCluster();
    await cluster.serve().ready();
    const module = new URL('data:text/javascript,export const createHandler = () => () => "foreign"');
    const [a, b] = await Promise.all(['a', 'b'].map((context) => cluster.open({ context, module })));
    const tasks = Array(20).fill({ context: true });
    expect(await Promise.all([a.run(tasks), b.run(tasks)])).toEqual([
      Array(20).fill('a'),
      Array(20).fill('b'),
    ]);
    await a.close();
    expect(await b.run([{ context: true }])).toEqual(['b']);
  });

  it('says that there is no worker, gives up, and can use one that comes later', async () => {
    const cluster = await startCluster();
    const runner = await cluster.open({ patienceMs: 500 });
    await expect(runner.run(echoes(1))).rejects.toMatchObject({
      name: 'QueueError',
      message: expect.stringContaining(`No worker served ${cluster.redis.url}`),
    });
    expect(cluster.notices).toEqual([expect.stringContaining('No worker serves')]);
    expect(await cluster.command('KEYS', '*')).toEqual([]);
    await cluster.serve().ready();
    expect(await runner.run(echoes(1))).toEqual([0]);
  });

  it('refuses a worker of another version, and both sides say so', async () => {
    const cluster = await startCluster();
    const worker = cluster.serve({ version: '1.0' });
    await worker.ready();
    const runner = await cluster.open({ version: '2.0', patienceMs: 500 });
    await expect(runner.run(echoes(1))).rejects.toThrow('it has version 1.0, and this run has version 2.0');
    expect(worker.notices.filter((text) => text.includes('Refused a run: it has version 2.0'))).toHaveLength(
      1,
    );
  });
});
