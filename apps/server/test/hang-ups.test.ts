import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { formOf, serve, zipOf } from './support/server.js';

it('keeps nothing of uploads that break off, wherever and whenever they do', async () => {
  const { url, send, onDisk, close } = await serve({ limits: { queueLength: 100 } });
  const zip = await zipOf([['c', 'text']]);
  for (const body of [
    zip,
    formOf([
      ['a', 'x'.repeat(500)],
      ['b.zip', zip],
      ['d/e', 'y'.repeat(500)],
    ]),
  ]) {
    const message = new Response(body);
    const bytes = Buffer.from(await message.arrayBuffer());
    const head = `POST /api/runs HTTP/1.1\r\nhost: localhost\r\ncontent-type: ${message.headers.get('content-type')}\r\ncontent-length: ${bytes.length}\r\n\r\n`;
    for (let step = 0; step <= 40; step++) {
      const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
      await once(socket, 'connect');
      socket.write(Buffer.concat([Buffer.from(head), bytes.subarray(0, (bytes.length * step) / 40)]));
      if (step % 4) await setTimeout(step % 4);
      socket.destroy();
    }
  }
  expect((await send(formOf([['study.yaml', 'a']]), '/api/checks')).status).toBe(200);
  // This waits for every upload to end.
  await close();
  expect(onDisk()).toEqual(['data', 'data/runs', 'data/server.json']);
});
