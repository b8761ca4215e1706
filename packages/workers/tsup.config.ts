import { library } from '../../tsup.base.js';

// Splitting keeps bullmq and ioredis out of the entry point, so that they load only when a queue is used.
export default { ...library, splitting: true, clean: true };
