import { createHmac, timingSafeEqual } from 'node:crypto';
import { BlockList, isIP } from 'node:net';
import { InputError } from '@var/model';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Refusal } from '../refusal.js';
import type { App } from './context.js';

const loopback = new BlockList();
loopback.addSubnet('127.0.0.0', 8);
loopback.addAddress('::1', 'ipv6');

function isLoopback(host: string): boolean {
  const family = isIP(host);
  return family ? loopback.check(host, family === 6 ? 'ipv6' : 'ipv4') : host.toLowerCase() === 'localhost';
}

export function checkExposure(host: string, token?: string): void {
  if (token === undefined && !isLoopback(host))
    throw new InputError({ message: `other machines could reach ${host}, so serving on it needs a token` });
  if (token !== undefined && !/^[!-~]+$/.test(token))
    throw new InputError({
      message: 'the token must be ASCII letters, digits and punctuation, with no blank',
    });
}

/** Another site can point a name of its own at loopback, but the browser then sends that name. */
function checkHost({ headers: { host = '' } }: FastifyRequest): void {
  if (!isLoopback(host.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1')))
    throw new Refusal(
      403,
      'Without a token, the server answers only to the Host localhost or a loopback address.',
    );
}

function checkOrigin({ headers: { origin, host = '' } }: FastifyRequest): void {
  if (origin !== undefined && origin.replace(/^https?:\/\//, '') !== host.toLowerCase())
    throw new Refusal(403, "The request's Origin is another site than its Host.");
}

const digest = (secret: string) => createHmac('sha256', secret).update('var session').digest('hex');

function areEqual(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(digest(a)), Buffer.from(digest(b)));
}

/** Guards every route. With a token, only those marked `isOpen` answer without it. */
export function guardAccess(app: App, token?: string): void {
  app.addHook('onRequest', async (request) => {
    if (token === undefined) checkHost(request);
    checkOrigin(request);
  });
  if (token === undefined) return;

  // A browser cannot add a header to a download or an event stream, so it trades the token for a cookie.
  const session = digest(token);
  // All ports of a host share their cookies, so servers there need different names.
  const cookieName = (request: FastifyRequest) => `var-session-${request.socket.localPort}`;

  app.addHook('onRequest', async (request, reply) => {
    if (request.routeOptions.config.isOpen) return;
    const bearer = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    const cookie = request.cookies[cookieName(request)] ?? '';
    if (bearer === undefined ? areEqual(cookie, session) : areEqual(bearer, token)) return;
    reply.header('www-authenticate', 'Bearer');
    throw new Refusal(401, 'The token is missing or wrong. Send it as "Authorization: Bearer TOKEN".');
  });

  const schema = { summary: 'Trade the token for a cookie', response: { 204: z.null() } };
  app.post('/api/session', { schema }, async (request, reply) => {
    const secure = request.headers.origin?.startsWith('https:');
    reply.setCookie(cookieName(request), session, { path: '/', httpOnly: true, sameSite: 'strict', secure });
    return reply.code(204).send(null);
  });
}
