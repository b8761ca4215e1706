export { Checkpoint, type CheckpointOrigin } from './checkpoint.js';
export { createRunner } from './create-runner.js';
export { QueueError } from './queue-error.js';
export type * from './runner.js';
export { serveQueue } from './serve-queue.js';
