import { appliedControls, compareWithStored, type PowerFlowOptions, solvePowerFlow } from '@var/powerflow';
import type { Command } from 'commander';
import { EXIT } from '../exit-status.js';
import { openGrid } from '../inputs.js';
import { addOutputOptions, examples, type OutputOptions } from '../options.js';
import { summariseFlow } from '../summaries/flow.js';
import { doubtsAbout, summariseMoves, verdictOf } from '../summaries/power-flow.js';
import { messages } from '../terminal/messages.js';
import { printResult } from '../terminal/result.js';

export function define(command: Command): void {
  command
    .description("Solve the AC power flow of a grid at its file's loads, dispatch and set points.")
    .argument('<grid>', 'a MATPOWER .m or PSS/E .raw file, or a CGMES zip or folder')
    .option('--q-limits', 'a PV bus that reaches a reactive limit becomes PQ (never the slack), for good')
    .option(
      '--controls',
      'apply remote regulation, switched shunts, converters, voltage-dependent loads, impedance correction, and reactive limits with return',
    )
    .option('--taps', 'like --controls, and transformers regulate their voltage too')
    .option('--no-q-limits', 'with --controls or --taps: let generators pass their reactive limits');
  addOutputOptions(command)
    .addHelpText('after', examples('var powerflow grid.m', 'var powerflow grid.raw --controls --json'))
    .action(run);
}

async function run(gridPath: string, options: OutputOptions & PowerFlowOptions): Promise<void> {
  const remedy = (control: string) => `use ${control === 'taps' ? '--taps' : '--controls'}`;
  const { grid, network } = await openGrid(gridPath, appliedControls(options), remedy);
  const flow = solvePowerFlow(network, options);
  const storedSolution = compareWithStored(grid, flow);
  messages.warnings(
    doubtsAbout(flow, storedSolution, options, network).map((message) => ({ file: gridPath, message })),
  );
  printResult(options, { ...flow, ...(storedSolution && { storedSolution }) }, () =>
    flow.converged
      ? [
          verdictOf(flow, storedSolution, network),
          ...summariseFlow(flow, network),
          ...summariseMoves(flow, network),
        ]
      : [verdictOf(flow, storedSolution, network)],
  );
  process.exitCode = flow.converged ? EXIT.done : EXIT.failed;
}
