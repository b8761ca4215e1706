import type { SolverName } from '@var/nlp';
import { solveOpf } from '@var/planner';
import type { Command } from 'commander';
import { EXIT } from '../exit-status.js';
import { openNetwork } from '../inputs.js';
import { addOutputOptions, examples, type OutputOptions } from '../options.js';
import { solverOption } from '../solver-option.js';
import { summariseFlow } from '../summaries/flow.js';
import { count, decimal } from '../summaries/numbers.js';
import { printResult } from '../terminal/result.js';

export function define(command: Command): void {
  command
    .description('Solve the least-cost AC optimal power flow, as PGLib-OPF defines it.')
    .argument('<grid>', 'a MATPOWER file with generator costs')
    .addOption(solverOption());
  addOutputOptions(command)
    .addHelpText('after', examples('var opf grid.m', 'var opf grid.m --solver ipopt --json'))
    .action(run);
}

async function run(gridPath: string, options: OutputOptions & { solver: SolverName }): Promise<void> {
  const network = await openNetwork(gridPath);
  const result = await solveOpf(network, { solver: options.solver });
  const { status, objective, iterations } = result;
  const isSolved = status === 'optimal' || status === 'acceptable';
  const verdict = `Status: ${status}, after ${count(iterations, 'iteration')}.`;
  printResult(options, result, () =>
    isSolved
      ? [[verdict, `Cost per hour: ${decimal(objective, 2)}`], ...summariseFlow(result, network)]
      : [[verdict]],
  );
  if (!isSolved) process.exitCode = status === 'infeasible' ? EXIT.insecure : EXIT.failed;
}
