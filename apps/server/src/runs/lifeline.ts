/*
 * A program of its own, run as `node -e THIS -- COMMAND...`. It starts the command, and stops it when standard
 * input closes, which it does however the server ends. So no run computes on after a kill -9 of the server.
 * The command could not watch for that itself, since a solve may hold its only thread.
 */
import { spawn } from 'node:child_process';

/** Shorter than the time for which a new run of var waits for its folder. */
const GRACE_MS = 1000;

const [program, ...args] = process.argv.slice(1);
const child = spawn(program, args, { stdio: ['ignore', 'inherit', 'inherit'] });
child.on('exit', (status) => (status === null ? process.kill(process.pid, 'SIGKILL') : process.exit(status)));

function stop(): void {
  child.kill('SIGTERM');
  setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
}
process.stdin.on('close', stop).resume();
process.on('SIGTERM', stop);
