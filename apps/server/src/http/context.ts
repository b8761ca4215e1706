import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FastifyBaseLogger, FastifyInstance, RawServerDefault } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { ServerLimits } from '../options.js';
import type { Exports } from '../runs/exports.js';
import type { Runs } from '../runs/runs.js';
import type { RunStore } from '../runs/store.js';
import { refusalSchema } from '../schemas.js';
import type { Intake } from '../uploads/intake.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route holds no one's data, and needs no token. */
    isOpen?: boolean;
  }
}

export type App = FastifyInstance<
  RawServerDefault,
  IncomingMessage,
  ServerResponse,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** What the routes work with. */
export interface Context {
  store: RunStore;
  runs: Runs;
  intake: Intake;
  exports: Exports;
  limits: ServerLimits;
  exampleFolder?: string;
}

export const REFUSALS = { '4xx': refusalSchema.describe('A refusal, with its cause') };
