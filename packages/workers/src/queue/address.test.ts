import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { parseAddress } from './address.js';

it('reads every part of a URL, and shows none of the secret ones', () => {
  expect(parseAddress('rediss://me:p%40ss@[::1]:7000/2')).toEqual({
    label: 'rediss://[::1]:7000/2',
    options: { host: '::1', port: 7000, db: 2, username: 'me', password: 'p@ss', tls: {} },
  });
  expect(parseAddress('redis://queue').options).toEqual({ host: 'queue', port: 6379, db: 0 });
});

it.each([
  '',
  'redis://',
  'queue:6379',
  'http://me:s3cret@queue',
  'redis://:s3cret/x@queue',
  'redis://me:1/s3cret@queue',
  'redis://me:1#s3cret@queue',
  'redis://me:s3cret%@queue',
  'redis://queue?password=s3cret',
])('refuses "%s" without quoting it', (url) => {
  let error: unknown;
  try {
    parseAddress(url);
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toMatchObject({ name: 'QueueError' });
  expect(inspect(error)).not.toContain('s3cret');
});
