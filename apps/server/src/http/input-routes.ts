import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { Refusal } from '../refusal.js';
import { runParams } from '../schemas.js';
import { filesIn } from '../uploads/receive.js';
import { type App, type Context, REFUSALS } from './context.js';

export function inputRoutes(app: App, { runs, store }: Context): void {
  const list = {
    summary: 'The paths of the files that were submitted',
    params: runParams,
    response: { 200: z.array(z.string()), ...REFUSALS },
  };
  const pathsOf = (id: string) => filesIn(store.inputFolder(runs.get(id).id));
  app.get('/api/runs/:id/inputs', { schema: list }, ({ params }) => pathsOf(params.id));

  const file = { summary: 'One of them', params: runParams, querystring: z.object({ path: z.string() }) };
  app.get('/api/runs/:id/input', { schema: file }, async ({ params: { id }, query }, reply) => {
    const path = join(query.path);
    if (!(await pathsOf(id)).includes(path)) throw new Refusal(404, 'The run has no such input file.');
    // Whatever a user has sent, a browser must not show it as a page of this site.
    reply.type('application/octet-stream').header('content-disposition', 'attachment');
    return reply.send(createReadStream(join(store.inputFolder(id), path)));
  });
}
