import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import type { FastifyReply } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { Refusal } from '../refusal.js';
import {
  checkSchema,
  choicesSchema,
  gridChoiceSchema,
  type Run,
  runParams,
  runSchema,
  starterSchema,
} from '../schemas.js';
import { fromFolder, fromRequest, type Receiver } from '../uploads/receive.js';
import { type App, type Context, REFUSALS } from './context.js';

const BINARY = { type: 'string', format: 'binary' };
const FILES = {
  files: { type: 'array', items: BINARY },
  edited: { ...BINARY, description: 'A file that replaces its namesake among those before it' },
};

/** Options may come as form fields too, so the intake checks them. These schemas are for OpenAPI alone. */
function documented(options: z.ZodType, { hasFiles = true } = {}) {
  const { properties } = z.toJSONSchema(options, { io: 'input' });
  const form = { type: 'object', properties: { ...FILES, ...properties } };
  const content = { 'multipart/form-data': { schema: form }, 'application/zip': { schema: BINARY } };
  const body = hasFiles ? { content } : undefined;
  const swaggerTransform: typeof jsonSchemaTransform = (route) => {
    const { schema, url } = jsonSchemaTransform(route);
    return { url, schema: { ...schema, querystring: { type: 'object', properties }, body } };
  };
  return { swaggerTransform };
}

export function submitRoutes(app: App, { intake, runs, store, exampleFolder }: Context): void {
  const response = { 201: runSchema.describe('The run, in the queue'), ...REFUSALS };
  const created = (reply: FastifyReply, run: Run) =>
    reply.code(201).header('location', `/api/runs/${run.id}`).send(run);

  app.post(
    '/api/runs',
    { config: documented(choicesSchema), schema: { summary: 'Submit a study with its files', response } },
    async (request, reply) =>
      created(reply, await intake.submit(fromRequest(request), request.query as object)),
  );

  app.post(
    '/api/runs/example',
    {
      config: documented(choicesSchema, { hasFiles: false }),
      schema: { summary: 'Submit the example', response },
    },
    async (request, reply) => {
      if (exampleFolder === undefined) throw new Refusal(404, 'This server has no example.');
      return created(reply, await intake.submit(fromFolder(exampleFolder), request.query as object));
    },
  );

  app.post(
    '/api/runs/:id/stability',
    {
      schema: {
        summary: 'Submit a run of `var stability` under a finished plan',
        params: runParams,
        response,
      },
    },
    async ({ params: { id } }, reply) => {
      const { number, options, outcome } = runs.get(id);
      if (outcome?.cost === undefined) throw new Refusal(409, 'The run has no plan.');
      const plan = `plan-of-run-${number}`;
      const receive: Receiver = async (inbox) => {
        await fromFolder(store.inputFolder(id))(inbox);
        for (const name of ['plan.json', 'settings.csv'])
          await inbox.replace(`${plan}/${name}`, createReadStream(join(store.resultFolder(id), name)));
        return { kind: 'stability', study: options.study, stage: options.stage, plan };
      };
      return created(reply, await intake.submit(receive, {}));
    },
  );

  app.post(
    '/api/checks',
    {
      config: documented(choicesSchema),
      schema: { summary: 'Check a study, and keep nothing', response: { 200: checkSchema, ...REFUSALS } },
    },
    (request) => intake.check(fromRequest(request), request.query as object),
  );

  app.post(
    '/api/starters',
    {
      config: documented(gridChoiceSchema),
      schema: {
        summary: 'Write a starter study for a grid, and keep nothing',
        response: { 200: starterSchema, ...REFUSALS },
      },
    },
    (request) => intake.starter(fromRequest(request), request.query as object),
  );
}
