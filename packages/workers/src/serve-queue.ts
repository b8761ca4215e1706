import type { ServeOptions } from './runner.js';

/** Works for every runner on the queue. Resolves after `signal` aborts; a QueueError if Redis stays away. */
export async function serveQueue(options: ServeOptions): Promise<void> {
  const { serve } = await import('./queue/serve.js');
  await serve(options);
}
