#!/usr/bin/env node
import { reportFailure } from './failure.js';
import { buildProgram } from './program.js';
import { ignoreClosedPipes } from './terminal/streams.js';

ignoreClosedPipes();
process.on('uncaughtException', (error) => process.exit(reportFailure(error)));

// The status is set, not exited with, so that output which a slow pipe still holds back gets through.
try {
  const program = await buildProgram(process.argv.slice(2));
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
