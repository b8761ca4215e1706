import { existsSync, readdirSync, readFileSync, readlinkSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readResult, run, until } from './support/program.js';
import { ringFolder } from './support/ring.js';
import { serve } from './support/server.js';

const longStudy = () => ringFolder({ buses: 30, periods: 400 });
const RESUMED = [expect.stringMatching(/^Resuming with \d+ finished task/)];

/** The processes of the program that work in a run's folder. */
function solversIn(runFolder: string): number[] {
  const input = realpathSync(join(runFolder, 'input'));
  const isSolver = (pid: string) => {
    try {
      return (
        readlinkSync(`/proc/${pid}/cwd`) === input &&
        readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0')[2] === 'plan'
      );
    } catch {
      return false;
    }
  };
  return readdirSync('/proc').filter(isSolver).map(Number);
}

const itOnLinux = it.runIf(process.platform === 'linux');

itOnLinux('loses no run to kill -9, leaves no orphan, and resumes to the same plan', async () => {
  const [before, study] = [await serve(), longStudy()];
  const done = await before.finished((await before.submit(ringFolder())).body.id);
  const { id } = (await before.submit(study)).body;
  await before.underWay(id);
  // Frozen, it keeps its folder and heeds no SIGTERM, as in a long solve.
  const [orphan] = solversIn(before.runFolder(id));
  process.kill(orphan, 'SIGSTOP');
  const waiting = (await before.submit(ringFolder())).body;
  before.child.kill('SIGKILL');
  await before.ended;

  const after = await serve('', before.folder);
  expect(await after.finished(id)).toMatchObject({ state: 'done', notices: RESUMED });
  expect(existsSync(`/proc/${orphan}`)).toBe(false);
  expect((await after.finished(waiting.id)).state).toBe('done');
  expect((await after.ask('GET', `runs/${done.id}`)).body).toEqual(done);
  await run(study, 'plan study.json --out out --workers 1');
  expect(readResult(after.runFolder(id), 'result')).toEqual(readResult(study, 'out'));
});

itOnLinux('cancels a run for good, until it is resumed', async () => {
  const before = await serve();
  const { id } = (await before.submit(longStudy())).body;
  await before.underWay(id);
  process.kill(solversIn(before.runFolder(id))[0], 'SIGSTOP');
  expect((await before.ask('POST', `runs/${id}/cancel`)).body.state).toBe('cancelled');
  expect(solversIn(before.runFolder(id))).toEqual([]);
  before.child.kill('SIGKILL');
  await before.ended;

  const { ask } = await serve('', before.folder);
  expect((await ask('GET', `runs/${id}`)).body).toMatchObject({ state: 'cancelled', files: [] });
  await ask('POST', `runs/${id}/resume`);
  await until(async () => (await ask('GET', `runs/${id}`)).body.notices.length);
  expect((await ask('GET', `runs/${id}`)).body.notices).toEqual(RESUMED);
});
