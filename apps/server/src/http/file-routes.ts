import { open } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { z } from 'zod';
import { Refusal } from '../refusal.js';
import { runParams } from '../schemas.js';
import { filesIn } from '../uploads/receive.js';
import type { App, Context } from './context.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.json': 'application/json',
  '.csv': 'text/csv',
};
/** A report may draw its charts, but as a site of its own: it can reach neither the API nor the network. */
const SANDBOX =
  "sandbox allow-scripts allow-modals allow-downloads; default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

export function fileRoutes(app: App, { runs, store }: Context): void {
  const file = { summary: "One of the run's `files`", params: runParams.extend({ name: z.string() }) };
  app.get('/api/runs/:id/files/:name', { schema: file }, async ({ params: { id, name } }, reply) => {
    const isListed = runs.get(id).files.includes(name);
    const handle = isListed && (await open(join(store.resultFolder(id), name)).catch(() => undefined));
    if (!handle) throw new Refusal(404, 'The run has no such result file.');
    reply.type(`${TYPES[extname(name)]}; charset=utf-8`).header('content-security-policy', SANDBOX);
    return reply.send(handle.createReadStream());
  });

  const archive = { summary: "The run's input and result files, as one zip", params: runParams };
  app.get('/api/runs/:id/archive', { schema: archive }, async ({ params: { id } }, reply) => {
    const { number, files } = runs.get(id);
    const [zip, inputFolder] = [new ZipFile(), store.inputFolder(id)];
    const inputs = await filesIn(inputFolder);
    // The run may be deleted in mid-download.
    zip.on('error', (error) => (zip.outputStream as Readable).destroy(error));
    for (const path of inputs) zip.addFile(join(inputFolder, path), `input/${path}`);
    for (const name of files) zip.addFile(join(store.resultFolder(id), name), `result/${name}`);
    zip.end();
    reply.type('application/zip').header('content-disposition', `attachment; filename="run-${number}.zip"`);
    return reply.send(zip.outputStream);
  });
}
