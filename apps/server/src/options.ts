export interface ServerOptions {
  /** 0 takes a free port. */
  port: number;
  /** By default 127.0.0.1. Any address but loopback needs a `token`. */
  host?: string;
  /** What clients must present, as `Authorization: Bearer TOKEN`. */
  token?: string;
  /** The folder that keeps the runs. Only one server may use it at a time. */
  dataDir: string;
  /** What starts the var program, such as `[process.execPath, '/opt/var/main.js']`. No path may be relative. */
  command: string[];
  /** Runs that compute at once; by default 1. */
  maxRuns?: number;
  /** Threads for a run; by default the cores, shared among `maxRuns`. */
  workers?: number;
  /** Compute on the `var worker` processes at this Redis URL. */
  queueUrl?: string;
  /** A folder with a study and its files, for the page's button "Run the example". */
  exampleFolder?: string;
  limits?: Partial<ServerLimits>;
  /** Takes the log, one JSON object to a line. Without it there is none. */
  log?: { write(line: string): void };
}

export interface ServerLimits {
  /** The files of one submission, as they are sent. */
  uploadBytes: number;
  /** The same, with archives unpacked. */
  unpackedBytes: number;
  /** Files in one submission, and entries in one archive. */
  files: number;
  /** Runs that wait, and submissions that are being received or checked. */
  queueLength: number;
  /** How long a run may compute each time that it starts or is resumed. By default there is no limit. */
  runSeconds?: number;
  /** A run's results and its checkpoint together. By default there is no limit. */
  runBytes?: number;
}

export const DEFAULT_LIMITS: ServerLimits = {
  uploadBytes: 100 * 2 ** 20,
  unpackedBytes: 500 * 2 ** 20,
  files: 1000,
  queueLength: 50,
};
