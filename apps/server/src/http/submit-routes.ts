import type { FastifyReply } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { Refusal } from '../refusal.js';
import { checkSchema, choicesSchema, type Run, runSchema } from '../schemas.js';
import { fromFolder, fromRequest } from '../uploads/receive.js';
import { type App, type Context, REFUSALS } from './context.js';

const BINARY = { type: 'string', format: 'binary' };
const CHOICES = z.toJSONSchema(choicesSchema, { io: 'input' }).properties;
const FORM = { type: 'object', properties: { files: { type: 'array', items: BINARY }, ...CHOICES } };
const UPLOAD = {
  content: { 'multipart/form-data': { schema: FORM }, 'application/zip': { schema: BINARY } },
};

/** Options may come as form fields too, so the intake checks them. These schemas are for OpenAPI alone. */
function documented(body?: object) {
  const swaggerTransform: typeof jsonSchemaTransform = (route) => {
    const { schema, url } = jsonSchemaTransform(route);
    return { url, schema: { ...schema, querystring: { type: 'object', properties: CHOICES }, body } };
  };
  return { swaggerTransform };
}

export function submitRoutes(app: App, { intake, exampleFolder }: Context): void {
  const response = { 201: runSchema.describe('The run, in the queue'), ...REFUSALS };
  const created = (reply: FastifyReply, run: Run) =>
    reply.code(201).header('location', `/api/runs/${run.id}`).send(run);

  app.post(
    '/api/runs',
    { config: documented(UPLOAD), schema: { summary: 'Submit a study with its files', response } },
    async (request, reply) =>
      created(reply, await intake.submit(fromRequest(request), request.query as object)),
  );

  app.post(
    '/api/runs/example',
    { config: documented(), schema: { summary: 'Submit the example', response } },
    async (request, reply) => {
      if (exampleFolder === undefined) throw new Refusal(404, 'This server has no example.');
      return created(reply, await intake.submit(fromFolder(exampleFolder), request.query as object));
    },
  );

  app.post(
    '/api/checks',
    {
      config: documented(UPLOAD),
      schema: { summary: 'Check a study, and keep nothing', response: { 200: checkSchema, ...REFUSALS } },
    },
    (request) => intake.check(fromRequest(request), request.query as object),
  );
}
