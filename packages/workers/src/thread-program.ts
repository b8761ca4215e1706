import type { ErrorRecord } from './error-record.js';

/** A thread's first message says whether its handler is ready; each later one answers a task. */
export type ThreadReply = { result?: unknown; error?: ErrorRecord };

/**
 * What each thread runs. It is text, not a file, so that a program which bundles this package has no
 * file to ship beside it; and it is valid both as a script and as a module, since threads inherit
 * `--input-type`.
 */
export const threadProgram = `
import('node:worker_threads').then(async ({ parentPort, workerData }) => {
  const report = (thrown) => {
    const { name, message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
    const error = { name, message, stack };
    try {
      parentPort.postMessage({ error: { ...(thrown instanceof Error && thrown), ...error } });
    } catch {
      parentPort.postMessage({ error });
    }
  };
  try {
    const { createHandler } = await import(workerData.module);
    if (typeof createHandler !== 'function')
      throw new TypeError(workerData.module + ' does not export createHandler.');
    const decoder = new (await import('node:v8')).Deserializer(workerData.context);
    decoder.readHeader();
    const handle = await createHandler(decoder.readValue());
    parentPort.on('message', async (task) => {
      try {
        parentPort.postMessage({ result: await handle(task) });
      } catch (thrown) {
        report(thrown);
      }
    });
    parentPort.postMessage({});
  } catch (thrown) {
    report(thrown);
  }
});
`;
