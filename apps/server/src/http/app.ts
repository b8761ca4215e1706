import cookie from '@fastify/cookie';
import helmet from '@fastify/helmet';
import multipart from '@fastify/multipart';
import swagger from '@fastify/swagger';
import Fastify, { type FastifyError } from 'fastify';
import { jsonSchemaTransform, serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { diskFault } from '../disk-fault.js';
import type { ServerOptions } from '../options.js';
import { Refusal } from '../refusal.js';
import { guardAccess } from './access.js';
import type { App } from './context.js';

/** An upload that takes longer gives back its place in the queue. */
const UPLOAD_TIMEOUT_MS = 600_000;
const SELF = ["'self'"];

function answerErrors(app: App): void {
  app.setNotFoundHandler(() => {
    throw new Refusal(404, 'There is nothing at this address. /api/openapi.json lists the routes.');
  });
  app.setErrorHandler((error: FastifyError | Refusal, request, reply) => {
    // A sender that is held up in mid-upload would never read the answer.
    request.raw.unpipe().resume();
    const { statusCode = 500, message } = error;
    if (statusCode === 429) reply.header('retry-after', 30);
    if (statusCode < 500)
      return reply.code(statusCode).send({ message, ...(error instanceof Refusal && error.details) });
    request.log.error({ err: error }, 'request failed');
    // The system's messages name paths of the server.
    const refusal = diskFault(error);
    if (refusal) return reply.code(507).send({ message: refusal });
    return reply.code(500).send({ message: 'The server failed. Its log has the details.' });
  });
}

/** Fastify with its plugins and guards, before any route. */
export async function createApp({ token, log }: ServerOptions): Promise<App> {
  const app: App = Fastify({
    logger: log ? { stream: log } : false,
    forceCloseConnections: true,
    requestTimeout: UPLOAD_TIMEOUT_MS,
  });
  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  answerErrors(app);
  // Routes that take a body read it as a stream.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));

  await app.register(multipart);
  await app.register(cookie);
  await app.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: SELF,
        imgSrc: ['data:'],
        baseUri: SELF,
        formAction: SELF,
        frameAncestors: SELF,
      },
    },
    // These need HTTPS, which is up to a proxy in front.
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
    referrerPolicy: { policy: 'same-origin' },
  });
  await app.register(swagger, {
    transform: jsonSchemaTransform,
    openapi: {
      openapi: '3.1.0',
      info: { title: 'var', version: '1', description: 'Submit studies, watch them run, fetch the results.' },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: token === undefined ? [] : [{ token: [] }],
    },
  });
  app.addHook('onRequest', async (_request, reply) => {
    reply.header('cache-control', 'no-store');
  });
  guardAccess(app, token);
  return app;
}
