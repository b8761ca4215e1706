import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '@var/testing';
import { onTestFinished, vi } from 'vitest';
import { ZipFile } from 'yazl';
import { type ServerOptions, startServer } from '../../src/index.js';

const STAND_IN = fileURLToPath(new URL('stand-in.mjs', import.meta.url));

/** A server on loopback, with a stand-in for the program. apps/cli tests it with the real one. */
export async function serve(options: Partial<ServerOptions> = {}) {
  const dataDir = options.dataDir ?? join(scratchFolder(), 'data');
  const logged: string[] = [];
  const log = { write: (line: string) => logged.push(line) };
  const server = await startServer({
    port: 0,
    dataDir,
    command: [process.execPath, STAND_IN],
    log,
    ...options,
  });
  onTestFinished(server.close);

  async function ask(method: string, path: string, init: RequestInit = {}) {
    const response = await fetch(server.url + path, { method, ...init });
    return {
      status: response.status,
      headers: response.headers,
      body: await response.json().catch(() => null),
    };
  }
  const send = (body: BodyInit, path = '/api/runs') => ask('POST', path, { body });
  const submit = async (order: string) => (await send(formOf([['study.yaml', order]]))).body.id as string;
  const until = (id: string, condition: (run) => unknown) =>
    vi.waitUntil(
      async () => {
        const { body } = await ask('GET', `/api/runs/${id}`);
        return condition(body) && body;
      },
      { interval: 20, timeout: 120_000 },
    );
  /** All that lies in and beside the data folder. */
  const onDisk = () => readdirSync(join(dataDir, '..'), { recursive: true }).sort();
  return { ...server, dataDir, logged, ask, send, submit, until, onDisk };
}

export function formOf(
  files: [name: string, content: BlobPart][],
  fields: Record<string, string> = {},
): FormData {
  const form = new FormData();
  for (const [name, content] of files) form.append('files', new Blob([content]), name);
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}

/** `patch` replaces bytes by as many others, for what yazl would refuse to write. */
export async function zipOf(
  files: [name: string, content: string, options?: object][],
  patch = ['', ''],
): Promise<Blob> {
  const zip = new ZipFile();
  for (const [name, content, options] of files) zip.addBuffer(Buffer.from(content), name, options);
  zip.end();
  const bytes = (await buffer(zip.outputStream)).toString('latin1').replaceAll(patch[0], patch[1]);
  return new Blob([Buffer.from(bytes, 'latin1')], { type: 'application/zip' });
}
