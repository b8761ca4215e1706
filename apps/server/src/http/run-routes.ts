import { z } from 'zod';
import { runParams as params, runSchema } from '../schemas.js';
import { type App, type Context, REFUSALS } from './context.js';

export function runRoutes(app: App, { runs, intake }: Context): void {
  const about = (summary: string) => ({
    schema: { summary, params, response: { 200: runSchema, ...REFUSALS } },
  });

  const list = { summary: 'All runs, the newest first', response: { 200: z.array(runSchema) } };
  app.get('/api/runs', { schema: list }, () => runs.list());

  app.get('/api/runs/:id', about('One run'), (request) => runs.get(request.params.id));

  app.post('/api/runs/:id/cancel', about('Stop a run, and keep what it has finished'), (request) =>
    runs.cancel(request.params.id),
  );

  app.post('/api/runs/:id/resume', about('Queue a cancelled or failed run again'), (request) => {
    intake.requireRoom();
    return runs.resume(request.params.id);
  });

  const removal = {
    summary: 'Stop a run and delete its files',
    params,
    response: { 204: z.null(), ...REFUSALS },
  };
  app.delete('/api/runs/:id', { schema: removal }, async (request, reply) => {
    await runs.remove(request.params.id);
    return reply.code(204).send(null);
  });
}
