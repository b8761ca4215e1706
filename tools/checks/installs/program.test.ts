import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { describeWith, repositoryRoot } from '@var/testing';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { install, pack, run, scratchProject } from '../src/scratch-project.js';
import { readPackage } from '../src/workspace.js';

const cli = readPackage(join(repositoryRoot, 'apps/cli'));

describe.each([
  ['a tarball', (project: string) => pack(cli.folder, project)],
  // This installs the last commit, and builds it from nothing.
  ['git', () => `git+${pathToFileURL(join(repositoryRoot, '.'))}`],
])('var, installed from %s', (_, spec) => {
  const project = scratchProject();
  const program = join(project, 'node_modules/.bin/var');
  const plan = async (...args: string[]) =>
    JSON.parse(await run(project, program, 'plan', 'demo/study.yaml', '--out', 'out', '--json', ...args));

  beforeAll(async () => {
    await install(project, await spec(project));
    await run(project, program, 'init', '--example', 'demo');
  }, 600_000);

  it('stands alone and knows its version', async () => {
    expect(existsSync(join(project, 'node_modules/@var/model'))).toBe(false);
    expect(await run(project, program, '--version')).toBe(`${cli.version}\n`);
  });

  it('plans the example on threads', async () => {
    const { status, cost, tuples } = await plan('--workers', '2');
    expect({ status, verified: tuples.verified }).toEqual({ status: 'secure', verified: tuples.total });
    expect(cost).toBeGreaterThan(0);
    expect(readFileSync(join(project, 'out/report.html'), 'utf8')).toContain('Eastcombe');
  });

  describeWith(['ipopt'], "with the system's Ipopt", () => {
    it('plans the example', async () => {
      expect(await plan('--solver', 'ipopt')).toMatchObject({ status: 'secure', solver: 'ipopt' });
    });
  });

  it('serves its page with all that the page links to', async () => {
    const server = spawn(program, ['serve', '--port', '0', '--data', 'data'], { cwd: project });
    const closed = once(server, 'close');
    onTestFinished(async () => {
      server.kill();
      await closed;
    });
    server.stderr.resume();
    let url = '';
    for await (const line of createInterface(server.stdout)) {
      url = /^Serving on (\S+)/.exec(line)?.[1] ?? '';
      if (url) break;
    }
    const page = await (await fetch(url)).text();
    expect(page).toContain('<title>');
    const links = [...page.matchAll(/<(?:script|link)[^>]* (?:src|href)="(?!data:|\w+:\/\/)([^"]+)"/g)];
    for (const path of ['/healthz', ...links.map(([, link]) => link)])
      expect((await fetch(new URL(path, url))).status, path).toBe(200);
  });
});
