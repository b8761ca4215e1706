import { existsSync } from 'node:fs';
import { startServer } from '@var/server';
import { type Command, Option } from 'commander';
import { EXAMPLE_FOLDER, MAIN_SCRIPT } from '../bundle.js';
import { onInterrupt } from '../interrupt.js';
import {
  examples,
  nonEmpty,
  positiveNumber,
  queueOption,
  type WorkerOptions,
  wholeNumber,
  workersOption,
} from '../options.js';
import { claimFolder } from '../out-folder.js';
import { printResult } from '../terminal/result.js';
import { writeError } from '../terminal/streams.js';

interface Options extends WorkerOptions {
  port: number;
  data: string;
  host?: string;
  token?: string;
  maxRuns: number;
  maxRunMinutes?: number;
  maxRunMib?: number;
  json?: boolean;
}

const MAX_RUNS = 256;

export function define(command: Command): void {
  command
    .description('Serve the web page and the HTTP API, until stopped. The log goes to standard error.')
    .option('--port <n>', 'the port; 0 takes a free one', wholeNumber(0, 65535), 8080)
    .option('--data <dir>', 'the folder that keeps the runs', nonEmpty, 'var-data')
    .option(
      '--host <address>',
      'where to listen; any but loopback needs a token (default: 127.0.0.1)',
      nonEmpty,
    )
    .addOption(
      new Option('--token <secret>', 'what clients must present').env('VAR_TOKEN').argParser(nonEmpty),
    )
    .option('--max-runs <n>', 'runs that compute at once; they share the cores', wholeNumber(1, MAX_RUNS), 1)
    .option(
      '--max-run-minutes <n>',
      'stop a run that has computed this long; it can be resumed',
      positiveNumber,
    )
    .option('--max-run-mib <n>', 'stop a run whose results and checkpoint grow past this', positiveNumber)
    .addOption(workersOption())
    .addOption(queueOption())
    .option('--json', 'print the address as JSON')
    .addHelpText(
      'after',
      examples('var serve --port 8080', 'VAR_TOKEN=$(cat token.txt) var serve --host 0.0.0.0 --data runs'),
    )
    .action(run);
}

async function run(options: Options): Promise<void> {
  const { port, data, host, token, workers, queue, json, maxRuns, maxRunMinutes, maxRunMib } = options;
  await claimFolder(data, '--data');
  const { url, close } = await startServer({
    port,
    host,
    token,
    workers,
    maxRuns,
    limits: {
      runSeconds: maxRunMinutes && Number((60 * maxRunMinutes).toFixed(3)),
      runBytes: maxRunMib && Math.ceil(maxRunMib * 2 ** 20),
    },
    dataDir: data,
    queueUrl: queue,
    command: [process.execPath, MAIN_SCRIPT],
    exampleFolder: existsSync(EXAMPLE_FOLDER) ? EXAMPLE_FOLDER : undefined,
    log: { write: writeError },
  });
  const interrupted = new Promise(onInterrupt);
  printResult({ json }, { url }, () => [[`Serving on ${url}`]]);
  await interrupted;
  await close();
}
