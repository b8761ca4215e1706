import { type AddressInfo, isIPv6 } from 'node:net';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '@var/model';
import { checkExposure } from './http/access.js';
import { createApp } from './http/app.js';
import { eventRoutes } from './http/event-routes.js';
import { exportRoutes } from './http/export-routes.js';
import { fileRoutes } from './http/file-routes.js';
import { generalRoutes } from './http/general-routes.js';
import { inputRoutes } from './http/input-routes.js';
import { runRoutes } from './http/run-routes.js';
import { submitRoutes } from './http/submit-routes.js';
import { DEFAULT_LIMITS, type ServerOptions } from './options.js';
import { Exports } from './runs/exports.js';
import { Program } from './runs/program.js';
import { Runs } from './runs/runs.js';
import { RunStore } from './runs/store.js';
import { Intake } from './uploads/intake.js';

export interface RunningServer {
  /** Such as `http://127.0.0.1:8080`. */
  url: string;
  /** Stops answering and computing. The next server on the same folder resumes the unfinished runs. */
  close(): Promise<void>;
}

/** Serves the page and the API. Rejects with an `InputError` if the address, the token or the folder will not do. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { port, host = '127.0.0.1', token, exampleFolder } = options;
  checkExposure(host, token);
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const store = await RunStore.open(options.dataDir);
  const app = await createApp(options);
  const program = new Program({ ...options, dataDir: store.dataDir });
  const runs = new Runs(store, program, app.log, limits, options.maxRuns);
  const exports = new Exports(store, program, limits);
  const intake = new Intake(store, runs, program, limits);
  for (const addRoutes of [
    generalRoutes,
    submitRoutes,
    runRoutes,
    eventRoutes,
    fileRoutes,
    inputRoutes,
    exportRoutes,
  ])
    addRoutes(app, { store, runs, intake, exports, limits, exampleFolder });

  await runs.load();
  await app.listen({ port, host }).catch((error: NodeJS.ErrnoException) => {
    if (!error.syscall) throw error;
    const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.code;
    throw new InputError({ message: `cannot listen on port ${port} of ${host}: ${cause}` });
  });
  runs.startWork();
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`,
    async close() {
      await Promise.all([app.close(), intake.close(), runs.stopWork()]);
    },
  };
}
