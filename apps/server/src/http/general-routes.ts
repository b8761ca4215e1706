import { z } from 'zod';
import { aboutSchema } from '../schemas.js';
import type { App, Context } from './context.js';

declare const PAGE_HTML: string;
declare const PAGE_SCRIPT: string;
declare const PAGE_STYLE: string;

export function generalRoutes(app: App, { limits, exampleFolder }: Context): void {
  const config = { isOpen: true };
  for (const [path, type, content] of [
    ['/', 'text/html', PAGE_HTML],
    ['/page.js', 'text/javascript', PAGE_SCRIPT],
    ['/page.css', 'text/css', PAGE_STYLE],
  ])
    app.get(path, { config, schema: { hide: true } }, (_, reply) =>
      reply.type(`${type}; charset=utf-8`).send(content),
    );

  const health = {
    summary: 'Whether the server answers',
    security: [],
    response: { 200: z.object({ status: z.literal('ok') }) },
  };
  app.get('/healthz', { config, logLevel: 'warn', schema: health }, () => ({ status: 'ok' as const }));

  app.get('/api/openapi.json', { config, schema: { hide: true } }, () => app.swagger());

  const about = { summary: 'The limits of this server', response: { 200: aboutSchema } };
  app.get('/api/server', { schema: about }, () => ({ limits, hasExample: exampleFolder !== undefined }));
}
