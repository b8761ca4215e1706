import type { RedisOptions } from 'ioredis';
import { QueueError } from '../queue-error.js';

export interface Address {
  /** The URL without user and password: the only form that messages show. */
  label: string;
  options: RedisOptions & { db: number };
}

/** Strict, since an unescaped `/`, `?` or `#` would move a part of the password into the host or the path. */
export function parseAddress(queueUrl: string): Address {
  try {
    const url = new URL(queueUrl);
    const isPlain = url.hostname && !url.search && !url.hash && /^(\/\d*)?$/.test(url.pathname);
    if (isPlain && (url.protocol === 'redis:' || url.protocol === 'rediss:')) {
      return {
        label: `${url.protocol}//${url.host}${url.pathname}`,
        options: {
          host: url.hostname.replace(/^\[|\]$/g, ''),
          port: Number(url.port || 6379),
          db: Number(url.pathname.slice(1)),
          username: decodeURIComponent(url.username) || undefined,
          password: decodeURIComponent(url.password) || undefined,
          tls: url.protocol === 'rediss:' ? {} : undefined,
        },
      };
    }
  } catch {
    // The parser's own error quotes the URL, with its password.
  }
  throw new QueueError(
    'The queue URL must have the form redis://[user:password@]host[:port][/database], or rediss:// for TLS. ' +
      'Percent-encode special characters in the password.',
  );
}
