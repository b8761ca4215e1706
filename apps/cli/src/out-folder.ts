import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { accessSync, constants, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '@var/model';

/** A run that has just been told to stop gets this many tenths of a second to do so. */
const LOCK_TRIES = 20;

/** Makes the folder of a result before the work starts, and keeps other runs out until this process ends. */
export async function claimFolder(folder: string, flag = '--out'): Promise<void> {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code, errno = 0 } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' ? 'it is a file, not a folder' : getSystemErrorMap().get(errno)?.[1];
    throw new InputError({ file: folder, message: `cannot be written: ${cause ?? code}` });
  }
  const name = `var-${createHash('sha256').update(realpathSync(folder)).digest('hex').slice(0, 24)}`;
  for (let tries = 0; tries < LOCK_TRIES; tries++) {
    if (await lock(name)) return;
    await setTimeout(100);
  }
  const message = `another run of var is writing to this folder: wait for it, or choose another ${flag}`;
  throw new InputError({ file: folder, message });
}

/** The lock is a listening local socket. Unlike a file, it cannot outlive its owner, even after kill -9. */
async function lock(name: string): Promise<boolean> {
  if (process.platform === 'linux') return listen(`\0${name}`);
  if (process.platform === 'win32') return listen(`\\\\?\\pipe\\${name}`);
  // Elsewhere the socket has a file, which stays behind.
  const path = join(tmpdir(), name);
  if (await answers(path)) return false;
  rmSync(path, { force: true });
  return listen(path);
}

function listen(address: string): Promise<boolean> {
  const server = createServer((socket) => socket.destroy());
  return once(server.listen(address).unref(), 'listening').then(
    () => true,
    // A system that allows no sockets must still be able to plan.
    (error: NodeJS.ErrnoException) => error.code !== 'EADDRINUSE',
  );
}

function answers(path: string): Promise<boolean> {
  return once(connect(path).unref(), 'connect').then(
    () => true,
    () => false,
  );
}
