import { PassThrough } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { isUnfinished, type Runs } from '../runs/runs.js';
import { runParams as params, type Run } from '../schemas.js';
import type { App, Context } from './context.js';

/** Proxies close a connection that is silent for long. */
const HEARTBEAT_MS = 15_000;
/** A listener that falls this far behind is cut off. It gets the present state when it comes back. */
const MAX_BACKLOG_BYTES = 32 * 2 ** 20;

/** Sends `first`, then every change. With `onlyId`, those of one run until it has finished. */
function streamEvents(reply: FastifyReply, runs: Runs, first: Run | Run[], onlyId?: string): FastifyReply {
  const stream = new PassThrough();
  const write = (text: string) => {
    if (stream.writableLength > MAX_BACKLOG_BYTES) stream.destroy();
    if (stream.writable) stream.write(text);
  };
  const send = (event: string, data: object) => write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  const forward = (event: string, data: { id: string }, isLast: boolean) => {
    if (onlyId !== undefined && data.id !== onlyId) return;
    send(event, data);
    if (onlyId !== undefined && isLast) stream.end();
  };
  const onRun = (run: Run) => forward('run', run, !isUnfinished(run));
  const onDeleted = (id: string) => forward('deleted', { id }, true);
  const heartbeat = setInterval(() => write(':\n\n'), HEARTBEAT_MS).unref();
  runs.on('run', onRun).on('deleted', onDeleted);
  stream.on('close', () => {
    clearInterval(heartbeat);
    runs.off('run', onRun).off('deleted', onDeleted);
  });
  if (Array.isArray(first)) send('runs', first);
  else onRun(first);
  return reply.type('text/event-stream').header('x-accel-buffering', 'no').send(stream);
}

export function eventRoutes(app: App, { runs }: Context): void {
  const about = (summary: string) => ({ summary, produces: ['text/event-stream'] });

  const all = about('Server-sent events: `runs` with the list, then `run` or `deleted` at each change');
  app.get('/api/events', { exposeHeadRoute: false, schema: all }, (_, reply) =>
    streamEvents(reply, runs, runs.list()),
  );

  const one = { ...about('Server-sent events: `run` now and at each change, until it has finished'), params };
  app.get('/api/runs/:id/events', { exposeHeadRoute: false, schema: one }, ({ params: { id } }, reply) =>
    streamEvents(reply, runs, runs.get(id), id),
  );
}
