import { once } from 'node:events';
import { get } from 'node:http';
import { expect, it } from 'vitest';
import { formOf, serve } from './support/server.js';

/** `fetch` sets the Host itself. */
async function statusWithHost(url: string, headers: Record<string, string>): Promise<number> {
  const [response] = await once(get(`${url}/api/runs`, { headers }), 'response');
  return response.resume().statusCode;
}

it('listens on loopback, and answers only to its names', async () => {
  const { url } = await serve();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  for (const host of ['localhost:8080', 'LOCALHOST', '127.0.0.1:1', '[::1]:8080'])
    expect(await statusWithHost(url, { host }), host).toBe(200);
  for (const host of ['other.example', 'localhost.example', '127.0.0.1.example:80', 'a.example@localhost'])
    expect(await statusWithHost(url, { host }), host).toBe(403);
});

it('refuses a request from the page of another origin', async () => {
  const { url, ask } = await serve();
  const from = (origin: string) =>
    ask('POST', '/api/runs', { headers: { origin }, body: formOf([['a.yaml', 'a']]) });
  for (const origin of ['https://other.example', 'null', 'http://127.0.0.1:1', `${url}.example`])
    expect(await from(origin), origin).toMatchObject({
      status: 403,
      body: { message: expect.stringContaining('Origin') },
    });
  expect((await ask('GET', '/api/runs')).body).toEqual([]);
  expect((await from(url)).status).toBe(201);
});

it.each([
  [{ host: '0.0.0.0' }, 'needs a token'],
  [{ host: '::' }, 'needs a token'],
  [{ token: '' }, 'the token must be'],
  [{ token: 'two words' }, 'the token must be'],
])('does not start with %o', async (options, cause) => {
  await expect(serve(options)).rejects.toThrow(cause);
});

it('says so when the port is taken', async () => {
  const port = Number(new URL((await serve()).url).port);
  await expect(serve({ port })).rejects.toThrow(
    `cannot listen on port ${port} of 127.0.0.1: address already in use`,
  );
});

it('with a token, keeps every documented route shut but /healthz', async () => {
  const { ask } = await serve({ token: 'sesame' });
  const { paths } = (await ask('GET', '/api/openapi.json')).body;
  const routes = Object.entries(paths).flatMap(([path, item]) =>
    Object.keys(item).map((method) => [method, path]),
  );
  expect(routes.length).toBeGreaterThan(12);
  for (const [method, path] of routes)
    for (const headers of [{}, { authorization: 'Bearer sesam' }]) {
      const { status } = await ask(method.toUpperCase(), path.replaceAll(/\{\w+\}/g, 'x'), { headers });
      expect(status, `${method} ${path}`).toBe(path === '/healthz' ? 200 : 401);
    }
});

it('takes the token or its cookie under any Host, and neither logs nor returns the token', async () => {
  const { url, ask, logged } = await serve({ token: 'sesame' });
  const authorization = 'Bearer sesame';
  expect(await statusWithHost(url, { host: 'var.example', authorization })).toBe(200);
  const [cookie, ...attributes] = (await ask('POST', '/api/session', { headers: { authorization } })).headers
    .get('set-cookie')
    .split('; ');
  expect(attributes).toEqual(expect.arrayContaining(['HttpOnly', 'SameSite=Strict']));
  const statusWith = async (headers) => (await ask('GET', '/api/runs', { headers })).status;
  expect(await statusWith({ cookie })).toBe(200);
  expect(await statusWith({ cookie: `${cookie}0` })).toBe(401);
  expect(await statusWith({ cookie, origin: 'http://127.0.0.1:1' })).toBe(403);
  expect(logged.map((line) => JSON.parse(line).res?.statusCode)).toContain(401);
  expect(cookie + logged.join('')).not.toContain('sesame');
});
