export { createRunner } from './create-runner.js';
export type * from './runner.js';
