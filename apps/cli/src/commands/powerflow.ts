import { solvePowerFlow } from '@var/powerflow';
import type { Command } from 'commander';
import { EXIT } from '../exit-status.js';
import { openNetwork } from '../inputs.js';
import { addOutputOptions, examples, type OutputOptions } from '../options.js';
import { summariseFlow } from '../summaries/flow.js';
import { count } from '../summaries/numbers.js';
import { printResult } from '../terminal/result.js';

export function define(command: Command): void {
  command
    .description("Solve the AC power flow of a grid at its file's loads, dispatch and set points.")
    .argument('<grid>', 'a MATPOWER .m or PSS/E .raw file')
    .option('--q-limits', 'a PV bus that reaches a reactive limit becomes PQ (never the slack)');
  addOutputOptions(command)
    .addHelpText('after', examples('var powerflow grid.m', 'var powerflow grid.raw --q-limits --json'))
    .action(run);
}

async function run(gridPath: string, options: OutputOptions & { qLimits?: boolean }): Promise<void> {
  const network = await openNetwork(gridPath);
  const flow = solvePowerFlow(network, { qLimits: options.qLimits });
  const steps = count(flow.iterations, 'Newton step');
  printResult(options, flow, () =>
    flow.converged
      ? [[`Converged in ${steps}.`], ...summariseFlow(flow, network)]
      : [[`DIVERGED after ${steps}: the grid may be unable to carry this load at these set points.`]],
  );
  process.exitCode = flow.converged ? EXIT.done : EXIT.failed;
}
