import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { refuseFolders, writeFileAtomically } from '@var/model';
import type { SolverName } from '@var/nlp';
import { findScarcity, type ScarcityResult } from '@var/scarcity';
import type { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { EXIT } from '../exit-status.js';
import { openStudy } from '../inputs.js';
import { interruptible } from '../interrupt.js';
import {
  addComputeOptions,
  type ComputeOptions,
  examples,
  nonEmpty,
  packageOptions,
  studyArgument,
} from '../options.js';
import { claimFolder } from '../out-folder.js';
import { solverOption } from '../solver-option.js';
import { summariseScarcity, undecidedStage } from '../summaries/scarcity.js';
import { messages } from '../terminal/messages.js';
import { printResult } from '../terminal/result.js';

interface Options extends ComputeOptions {
  out?: string;
  solver: SolverName;
}

export function define(command: Command): void {
  command
    .description(
      'Find the first stage that cannot be secured without new assets, and the buses that lack them.',
    )
    .addArgument(studyArgument())
    .option('-o, --out <dir>', 'write scarcity.json and report.html to this folder', nonEmpty)
    .addOption(solverOption());
  addComputeOptions(command)
    .addHelpText('after', examples('var scarcity study.yaml', 'var scarcity study.yaml --out scarcity'))
    .action(run);
}

async function run(studyPath: string, options: Options): Promise<void> {
  const { out, solver } = options;
  const source = await openStudy(studyPath, options);
  if (out !== undefined) await prepareFolder(out);
  const result = await interruptible(options, (signal) =>
    findScarcity(source, { ...packageOptions(options, signal), solver }),
  );
  if (out !== undefined) await writeResult(out, result);

  const { scarcity, study } = result;
  printResult(options, scarcity, () => [
    ...summariseScarcity(scarcity, study),
    out === undefined ? [] : [`The report is ${join(out, 'report.html')}`],
  ]);
  process.exitCode = undecidedStage(scarcity) === undefined ? EXIT.done : EXIT.failed;
}

async function prepareFolder(folder: string): Promise<void> {
  await claimFolder(folder);
  refuseFolders(['scarcity.json', 'report.html'].map((name) => join(folder, name)));
  if (existsSync(join(folder, 'plan.json')))
    messages.warnings([{ file: folder, message: 'holds a plan, whose report.html will be replaced' }]);
}

async function writeResult(folder: string, result: ScarcityResult): Promise<void> {
  await writeFileAtomically(join(folder, 'scarcity.json'), `${JSON.stringify(result.scarcity, null, 2)}\n`);
  const { renderScarcityReport } = await import('@var/report');
  await writeFileAtomically(
    join(folder, 'report.html'),
    renderScarcityReport(result, { release: manifest.version }),
  );
}
