import { describeWith } from '@var/testing';
import { expect, it } from 'vitest';
import { startCluster, until } from '../fixtures/cluster.js';
import { echoes } from '../fixtures/runner-contract.js';

describeWith(['redis'], 'workers as processes', () => {
  it('lose nothing when one of two is killed in mid-task, and keep the lock of a long task', async () => {
    const cluster = await startCluster();
    const workers = [cluster.spawn('serve'), cluster.spawn('serve')];
    await Promise.all(workers.map((worker) => worker.ready()));
    const runner = await cluster.open();
    // It outlasts a lock and two checks for stalled jobs.
    const long = runner.run([{ log: cluster.log, blockMs: 6500, echo: 'long' }]);
    await until(() => cluster.logged('task').length === 1);
    const seen = [];
    const tasks = echoes(50).map((task, i) =>
      i === 0 ? { ...task, log: cluster.log, blockMs: 1000 } : task,
    );
    const run = runner.run(tasks, { onResult: (_, index) => seen.push(index) });
    await until(() => cluster.logged('task').length === 2);
    const [survivor, victim] = cluster.logged('task');
    workers.find(({ child }) => child.pid === victim).child.kill('SIGKILL');

    expect(await run).toEqual(tasks.map((task) => task.echo));
    expect(await long).toEqual(['long']);
    expect(seen).toHaveLength(50);
    expect(cluster.logged('task')).toEqual([survivor, victim, survivor]);
    expect(cluster.notices.filter((text) => text.includes('run again'))).toHaveLength(1);
    await runner.close();
    expect(await cluster.command('KEYS', '*')).toEqual([]);
  });

  it('hand their tasks back and exit when asked to stop', async () => {
    const cluster = await startCluster();
    const first = cluster.spawn('serve');
    await first.ready();
    const run = (await cluster.open()).run([{ log: cluster.log, blockMs: 1000, where: true }]);
    await until(() => cluster.logged('task').length === 1);
    first.child.kill('SIGTERM');
    expect(await first.closed).toEqual([0, null]);
    cluster.serve();
    expect(await run).toMatchObject([{ pid: process.pid }]);
    expect(cluster.notices.join()).not.toContain('run again');
  });

  it('are missed when the last one dies', async () => {
    const cluster = await startCluster();
    await cluster.spawn('serve').ready();
    const runner = await cluster.open({ patienceMs: 500 });
    await expect(runner.run([{ kill: true }])).rejects.toThrow('No worker served');
    expect(cluster.notices.join()).toMatch(/no longer answers.*No worker serves/);
    await runner.close();
    expect(await cluster.command('KEYS', '*')).toEqual([]);
  });

  it.each(['survives', 'is killed too'])(
    'clean up after a killed runner when its worker %s',
    async (fate) => {
      const cluster = await startCluster();
      const worker = cluster.spawn('serve');
      const runner = cluster.spawn('run', { tasks: Array(3).fill({ log: cluster.log, blockMs: 1e6 }) });
      await until(() => cluster.logged('task').length === 1);
      await cluster.command('SET', 'var-session:not:ours', '1');
      expect((await cluster.command('KEYS', '*')).length).toBeGreaterThan(3);
      for (const { child, closed } of fate === 'survives' ? [runner] : [worker, runner]) {
        child.kill('SIGKILL');
        await closed;
      }
      if (fate !== 'survives') cluster.serve();
      await until(async () => (await cluster.command('DBSIZE')) <= 1);
      expect(await cluster.command('KEYS', '*')).toEqual(['var-session:not:ours']);
    },
  );
});
