import { inspect } from 'node:util';
import { describeWith, startRedis } from '@var/testing';
import { expect, it } from 'vitest';
import { startCluster, until } from '../fixtures/cluster.js';
import { echoes } from '../fixtures/runner-contract.js';
import { QueueError } from '../index.js';

describeWith(['redis'], 'the connection to Redis', () => {
  it('is reported when it cannot be made, without the password', async () => {
    const cluster = await startCluster();
    await cluster.redis.stop();
    const options = { queueUrl: cluster.redis.url.replace('//', '//me:s3cret@'), patienceMs: 600 };
    const errors = await Promise.all([
      cluster.open(options).catch((error) => error),
      cluster.serve(options).outcome,
    ]);
    for (const error of errors) {
      expect(error).toBeInstanceOf(QueueError);
      expect(error.message).toContain(`Cannot reach Redis at ${cluster.redis.url}`);
    }
    expect(cluster.notices).toEqual([expect.stringContaining('Trying again')]);
    expect(inspect([errors, cluster.notices], { depth: null })).not.toContain('s3cret');
  });

  it('uses the password and the database of the URL, and names a refusal', async () => {
    const cluster = await startCluster(['--requirepass', 'p@ss/word']);
    const at = (password: string, db = 3) => ({
      queueUrl: `${cluster.redis.url.replace('//', `//:${password}@`)}/${db}`,
    });
    const error = await cluster.open(at('s3cret')).catch((thrown) => thrown);
    expect(error.message).toMatch(/refuses: WRONGPASS/);
    expect(inspect(error, { depth: null })).not.toContain('s3cret');
    await expect(cluster.open()).rejects.toThrow('refuses: NOAUTH');
    await expect(cluster.open(at('p%40ss%2Fword', 99))).rejects.toThrow('out of range');
    cluster.serve(at('p%40ss%2Fword'));
    expect(await (await cluster.open(at('p%40ss%2Fword'))).run(echoes(2))).toEqual([0, 1]);
  });

  it.each(['SIGKILL', 'SIGSTOP'])('is given up after %s in mid-run', async (signal) => {
    const cluster = await startCluster();
    const worker = cluster.serve({ patienceMs: 1000 });
    await worker.ready();
    const run = (await cluster.open({ patienceMs: 1000 })).run([{ log: cluster.log, blockMs: 1e6 }]);
    await until(() => cluster.logged('task').length === 1);
    cluster.redis.process.kill(signal);
    await expect(run).rejects.toMatchObject({
      name: 'QueueError',
      message: expect.stringMatching(/^Lost Redis/),
    });
    expect(cluster.notices.at(-1)).toMatch(/^Lost Redis.*Trying again/);
    expect(await worker.outcome).toBeInstanceOf(QueueError);
  });

  it.each(['restart', 'FLUSHALL'])('survives a %s in mid-run', async (event) => {
    const cluster = await startCluster();
    cluster.serve();
    const runner = await cluster.open();
    const tasks = echoes(20).map((task) => ({ ...task, log: cluster.log, blockMs: 30 }));
    const run = runner.run(tasks);
    await until(() => cluster.logged('task').length > 0);
    if (event === 'restart') await cluster.redis.stop().then(() => startRedis({ port: cluster.redis.port }));
    else await cluster.command(event);
    expect(await run).toEqual(tasks.map((task) => task.echo));
    expect(cluster.notices.join()).toContain('Lost Redis');
    await runner.close();
    await until(async () => (await cluster.command('DBSIZE')) === 0);
  });

  it('is pinged on both of an idle worker’s connections', async () => {
    const cluster = await startCluster();
    await cluster.serve().ready();
    await until(async () => String(await cluster.command('CLIENT', 'LIST')).match(/cmd=ping/g)?.length === 2);
    expect(await cluster.command('DBSIZE')).toBe(0);
  });

  it('names a Redis that is too small for the context', async () => {
    const cluster = await startCluster(['--maxmemory', '4mb']);
    cluster.serve();
    const runner = await cluster.open({ context: new Uint8Array(8e6) });
    await expect(runner.run(echoes(1))).rejects.toThrow(/refuses: OOM/);
  });

  it('outlasts a spell in which the thread of the runner is busy', async () => {
    const cluster = await startCluster();
    await cluster.spawn('serve').ready();
    const runner = await cluster.open({ patienceMs: 1000 });
    await runner.run(echoes(1));
    const run = runner.run(echoes(10));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2500);
    expect(await run).toHaveLength(10);
    expect(cluster.notices).toEqual([expect.stringContaining('joined')]);
  });
});
