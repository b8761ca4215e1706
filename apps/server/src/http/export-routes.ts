import type { FastifyReply } from 'fastify';
import { caseChoiceSchema, runParams as params } from '../schemas.js';
import type { App, Context } from './context.js';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** Aborts when the client goes, or the server closes, so that nothing is computed for no one. */
function whileWanted(reply: FastifyReply): AbortSignal {
  const controller = new AbortController();
  reply.raw.once('close', () => controller.abort());
  return controller.signal;
}

function attach(reply: FastifyReply, type: string, name: string, content: Buffer) {
  return reply.type(type).header('content-disposition', `attachment; filename="${name}"`).send(content);
}

export function exportRoutes(app: App, { runs, exports }: Context): void {
  const workbook = { summary: 'A finished plan as plan.xlsx', params };
  app.get('/api/runs/:id/workbook', { schema: workbook }, async ({ params: { id } }, reply) =>
    attach(reply, XLSX, 'plan.xlsx', await exports.workbook(runs.get(id), whileWanted(reply))),
  );

  const cases = {
    summary:
      'Solved cases of a finished plan with their outage list, as one zip; by default the binding ones',
    params,
    querystring: caseChoiceSchema,
  };
  app.get('/api/runs/:id/cases', { schema: cases }, async ({ params: { id }, query }, reply) => {
    const run = runs.get(id);
    const zip = await exports.cases(run, query, whileWanted(reply));
    return attach(reply, 'application/zip', `run-${run.number}-cases.zip`, zip);
  });
}
