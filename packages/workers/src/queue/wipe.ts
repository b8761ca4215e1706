import type { Redis } from 'ioredis';
import { isSessionId, keyPrefix, sessionChannel } from './protocol.js';

async function findKeys(redis: Redis, match: string): Promise<string[]> {
  const keys: string[][] = await redis.scanStream({ match, count: 1000 }).toArray();
  return keys.flat();
}

export async function isAlive(redis: Redis, session: string): Promise<boolean> {
  const [, subscribers] = await redis.pubsub('NUMSUB', sessionChannel(session));
  return Number(subscribers) > 0;
}

export async function wipeSession(redis: Redis, session: string): Promise<void> {
  const keys = await findKeys(redis, `${keyPrefix}:${session}:*`);
  if (keys.length > 0) await redis.unlink(keys);
}

/** Removes what is left when a runner and all its workers were killed together. */
export async function wipeDeadSessions(redis: Redis): Promise<void> {
  const keys = await findKeys(redis, `${keyPrefix}:*`);
  for (const session of new Set(keys.map((key) => key.split(':')[1]))) {
    if (isSessionId(session) && !(await isAlive(redis, session))) await wipeSession(redis, session);
  }
}
